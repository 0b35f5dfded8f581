// What `batchgame site` tells the scripts of client/static-site. It writes each script's data in
// front of the script, as the constant `SITE`.

/** In the site's root, since a service worker can answer only for its own folder. */
export const SERVICE_WORKER = 'service-worker.js';

/** The HTML of every page, cut where the address of the site's root belongs. */
export type PageTemplate = readonly [before: string, after: string];

export interface ServiceWorkerData {
  /** Changes whenever any file of the site does. */
  readonly build: string;
  readonly page: PageTemplate;
  /** As in `PAGE_PATHS`. */
  readonly paths: readonly string[];
  /** The integrity hash of each file that the pages load, by its path. */
  readonly files: Readonly<Record<string, string>>;
}

export interface NotFoundData {
  readonly page: PageTemplate;
  /** The name of a file that is found only in the site's root. */
  readonly rootFile: string;
}
