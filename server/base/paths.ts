import envPaths from 'env-paths';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const self = fileURLToPath(import.meta.url);
/** Built, this module is part of a chunk in dist/server. Tests run it from the source. */
const dist = join(dirname(self), self.endsWith('.ts') ? '../../dist' : '..');

export const CLIENT_FOLDER = join(dist, 'client');
export const SOLVER_WORKER = join(dist, 'server', 'solver-worker.js');
export const SEARCH_WORKER = join(dist, 'server', 'search-worker.js');
export const TOURNAMENT_WORKER = join(dist, 'server', 'tournament-worker.js');
export const MODULE_RUNNER = join(dist, 'server', 'module-runner.js');

/** In the user's data directory, so that games outlive an update of the package. */
export function defaultDataFile(): string {
  return join(envPaths('batchgame', { suffix: '' }).data, 'games.db');
}
