import type { Component } from 'svelte';
import { PAGE_PATHS, type PagePath } from '../../shared/protocol/pages.ts';
import { HAS_SERVER } from '../lib/browser/site.ts';
import { navigate, pathOf, type Params } from '../lib/browser/urls.ts';

/** A page renders one h1 and a `Title`. It may take the values of its path's `:names`. */
type Page = Component<{ params: Params }> | Component<Record<string, never>>;

interface Route {
  readonly path: PagePath;
  /** Its name in the header, if it is listed there. */
  readonly nav?: string;
  /** Whether the header omits its links, so that students do not leave a class by accident. */
  readonly bare?: boolean;
  /** Whether the page has the whole window: no header, and no limit on its width. */
  readonly wholeWindow?: boolean;
  readonly load: () => Promise<{ default: Page }>;
}

const PAGES: Readonly<Record<PagePath, Omit<Route, 'path'>>> = {
  '': { nav: 'Play', load: () => import('../pages/home/HomePage.svelte') },
  play: { load: () => import('../pages/game/LocalGamePage.svelte') },
  learn: { nav: 'Learn', load: () => import('../pages/learn/LearnPage.svelte') },
  puzzles: { nav: 'Puzzles', load: () => import('../pages/puzzles/PuzzlesPage.svelte') },
  'puzzles/:name': { load: () => import('../pages/puzzles/PuzzlesPage.svelte') },
  review: { nav: 'My games', load: () => import('../pages/review/ReviewPage.svelte') },
  lab: { nav: 'Lab', load: () => import('../pages/lab/LabPage.svelte') },
  bots: { nav: 'Bots', load: () => import('../pages/bots/BotsPage.svelte') },
  join: { bare: true, load: () => import('../pages/student/JoinPage.svelte') },
  'join/:code': { bare: true, load: () => import('../pages/student/JoinPage.svelte') },
  'join/:code/homework/:assignment': {
    bare: true,
    load: () => import('../pages/student/JoinPage.svelte'),
  },
  host: { nav: 'Class', load: () => import('../pages/teacher/ClassesPage.svelte') },
  'host/:id': { load: () => import('../pages/teacher/console/ConsolePage.svelte') },
  'host/:id/projector': {
    wholeWindow: true,
    load: () => import('../pages/teacher/ProjectorPage.svelte'),
  },
  'games/:id': { load: () => import('../pages/game/GamePage.svelte') },
};

const ROUTES: readonly Route[] = PAGE_PATHS.map((path) => ({ path, ...PAGES[path] }));

/**
 * Classes and hosted games are kept by a server, so the static site has none. `review?game=ID` is
 * the address of a hosted game too.
 */
export function isAvailable({ path }: Route, query = ''): boolean {
  if (HAS_SERVER) return true;
  if (path === 'review') return !new URLSearchParams(query).has('game');
  return !['join', 'host', 'games'].includes(path.split('/')[0]);
}

/** The pages that the header lists, in order. */
export const NAVIGATION = ROUTES.filter((route) => route.nav && isAvailable(route));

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
