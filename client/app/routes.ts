import type { Component } from 'svelte';
import { navigate, pathOf, type Params } from '../lib/browser/urls.ts';

/** A page renders one h1 and a `Title`. It may take the values of its path's `:names`. */
export type Page = Component<{ params: Params }> | Component<Record<string, never>>;

export interface Route {
  /** Relative to the site's root. A part that starts with a colon matches anything. */
  readonly path: string;
  /** Its name in the header, if it is listed there. */
  readonly nav?: string;
  /** Whether the header keeps its links away, so that nothing leads out of a lesson. */
  readonly bare?: boolean;
  /** Whether the page has the whole window: no header, and no limit on its width. */
  readonly wholeWindow?: boolean;
  readonly load: () => Promise<{ default: Page }>;
}

export const ROUTES: readonly Route[] = [
  { path: '', nav: 'Play', load: () => import('../pages/home/HomePage.svelte') },
  { path: 'learn', nav: 'Learn', load: () => import('../pages/learn/LearnPage.svelte') },
  { path: 'puzzles', nav: 'Puzzles', load: () => import('../pages/puzzles/PuzzlesPage.svelte') },
  { path: 'puzzles/:name', load: () => import('../pages/puzzles/PuzzlesPage.svelte') },
  { path: 'review', nav: 'Review', load: () => import('../pages/review/ReviewPage.svelte') },
  { path: 'lab', nav: 'Lab', load: () => import('../pages/lab/LabPage.svelte') },
  { path: 'bots', nav: 'Bots', load: () => import('../pages/bots/BotsPage.svelte') },
  { path: 'join', bare: true, load: () => import('../pages/student/JoinPage.svelte') },
  { path: 'join/:code', bare: true, load: () => import('../pages/student/JoinPage.svelte') },
  { path: 'host', nav: 'Class', load: () => import('../pages/teacher/ClassesPage.svelte') },
  { path: 'host/:id', load: () => import('../pages/teacher/ConsolePage.svelte') },
  {
    path: 'host/:id/projector',
    wholeWindow: true,
    load: () => import('../pages/teacher/ProjectorPage.svelte'),
  },
  { path: 'games/:id', load: () => import('../pages/game/GamePage.svelte') },
];

export function matchRoute(path: string): { route: Route; params: Params } | null {
  const parts = path.split('/');
  for (const route of ROUTES) {
    const pattern = route.path.split('/');
    const fits = (part: string, i: number): boolean => part.startsWith(':') || part === parts[i];
    if (pattern.length !== parts.length || !pattern.every(fits)) continue;
    const named = pattern.flatMap((part, i) =>
      part.startsWith(':') ? [[part.slice(1), parts[i]]] : [],
    );
    return { route, params: Object.fromEntries(named) };
  }
  return null;
}

/** Takes over plain clicks on links to the site's own pages. */
export function followLink(event: MouseEvent): void {
  const link = event.target instanceof Element ? event.target.closest('a') : null;
  const modified = event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
  if (!link?.href || link.target || link.hasAttribute('download')) return;
  if (modified || event.defaultPrevented) return;
  const path = pathOf(new URL(link.href));
  if (path === null || !matchRoute(path)) return;
  event.preventDefault();
  navigate(link.href);
}
