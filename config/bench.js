import { buildOrExit, ensureInstalled, handOver, ROOT, staleEnds } from './project.js';

const OUT = 'node_modules/.cache/bench';

ensureInstalled({ dev: true });
buildOrExit(staleEnds());
process.chdir(ROOT);
// Bundled like the product, so that the two are timed on equal terms.
const { build } = await import('vite');
await build({
  configFile: false,
  logLevel: 'error',
  build: {
    ssr: 'test/bench/main.ts',
    target: 'node20',
    outDir: OUT,
    rolldownOptions: { output: { entryFileNames: 'main.mjs', chunkFileNames: '[name].mjs' } },
  },
});
await handOver(`${OUT}/main.mjs`, []);
