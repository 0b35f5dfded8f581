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
  'host',
  'host/:id',
  'host/:id/projector',
  'games/:id',
] as const;

export type PagePath = (typeof PAGE_PATHS)[number];
