import { buildOrExit, ensureInstalled, handOver, staleEnds } from './project.js';

buildOrExit(staleEnds());
ensureInstalled({ dev: false });
await handOver('dist/server/cli.js', ['serve']);
