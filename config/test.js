import { ensureInstalled, handOver } from './project.js';

ensureInstalled({ dev: true });
await handOver('node_modules/vitest/vitest.mjs', ['run']);
