/** The name of the build on the pages that `batchgame site` writes, and otherwise null. */
export const STATIC_BUILD =
  globalThis.document?.querySelector<HTMLMetaElement>('meta[name="batchgame-static"]')?.content ??
  null;

/** Whether a batchgame server is behind the pages. */
export const HAS_SERVER = STATIC_BUILD === null;
