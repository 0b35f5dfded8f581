/**
 * The address of every page, relative to the site's root. A part that starts with a colon matches
 * anything. The server answers each of these with the client app, and client/app/routes.ts picks
 * the page.
 */
export const PAGE_PATHS = [
  '',
  'play',
  'learn',
  'puzzles',
  'puzzles/:name',
  'review',
  'lab',
  'bots',
  'join',
  'join/:code',
  'join/:code/homework/:assignment',
  'host',
  'host/:id',
  'host/:id/projector',
  'games/:id',
] as const;

export type PagePath = (typeof PAGE_PATHS)[number];

/** The pages that a file host can answer for, each from a folder with an index.html. */
export const FIXED_PATHS: readonly string[] = PAGE_PATHS.filter((path) => !path.includes(':'));

/** The name of the solver's worker in any build. */
export const WORKER_NAME = /^worker-[\w-]+\.js$/;
/** No build has this file. The server and the static site answer with their own build's worker. */
export const SERVED_WORKER = 'assets/worker-served.js';
