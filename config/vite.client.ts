import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';

/** The build rewrites syntax for these, and test/client/compatibility checks all that it cannot. */
export const OLDEST_BROWSERS = { safari: '15.4', ios: '15.4', chrome: '100', firefox: '115' };
export const BUILD_TARGET = Object.entries(OLDEST_BROWSERS).map(
  ([name, version]) => name + version,
);

export default defineConfig({
  root: 'client',
  // Relative, so that one build works under any path.
  base: './',
  plugins: [svelte({ configFile: false })],
  worker: { format: 'es' },
  build: {
    target: BUILD_TARGET,
    outDir: '../dist/client',
    emptyOutDir: true,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
