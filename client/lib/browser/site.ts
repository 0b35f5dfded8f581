/** Whether a batchgame server is behind the pages. `batchgame site` marks the pages that have none. */
export const HAS_SERVER = !document.querySelector('meta[name="batchgame-static"]');
