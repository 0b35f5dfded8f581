import type { Component } from 'svelte';

export type Params = Readonly<Record<string, string>>;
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
  { path: '', nav: 'Play', load: () => import('../home/Home.svelte') },
  { path: 'learn', nav: 'Learn', load: () => import('../learn/LearnPage.svelte') },
  { path: 'puzzles', nav: 'Puzzles', load: () => import('../puzzles/PuzzlesPage.svelte') },
  { path: 'puzzles/:name', load: () => import('../puzzles/PuzzlesPage.svelte') },
  { path: 'review', nav: 'Review', load: () => import('../review/ReviewPage.svelte') },
  { path: 'lab', nav: 'Lab', load: () => import('../lab/LabPage.svelte') },
  { path: 'bots', nav: 'Bots', load: () => import('../bots/BotsPage.svelte') },
  { path: 'join', bare: true, load: () => import('../join/JoinPage.svelte') },
  { path: 'join/:code', bare: true, load: () => import('../join/JoinPage.svelte') },
  { path: 'host', nav: 'Class', load: () => import('../host/HostPage.svelte') },
  { path: 'host/:id', load: () => import('../host/ConsolePage.svelte') },
  {
    path: 'host/:id/projector',
    wholeWindow: true,
    load: () => import('../host/ProjectorPage.svelte'),
  },
  { path: 'games/:id', load: () => import('../game/GamePage.svelte') },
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
