import { svelte } from '@sveltejs/vite-plugin-svelte';
import { fileURLToPath } from 'node:url';
import { defineConfig, normalizePath, type Plugin } from 'vite';

/** The build rewrites syntax for these, and test/client/compatibility checks all that it cannot. */
export const OLDEST_BROWSERS = { safari: '15.4', ios: '15.4', chrome: '100', firefox: '115' };
export const BUILD_TARGET = Object.entries(OLDEST_BROWSERS).map(
  ([name, version]) => name + version,
);

/** The functions through which Svelte walks and changes the page. Each takes a node first. */
const DOM_OPERATIONS = [
  'get_first_child',
  'get_last_child',
  'get_next_sibling',
  'get_parent_node',
  'get_node_value',
  'set_node_value',
  'set_text_content',
  'clear_text_content',
  'append_child',
  'insert_before',
  'insert_after',
  'remove_child',
  'remove_node',
  'replace_with',
];

/** Passes those functions through client/app/translation.ts, since Svelte has no hook for it. */
function liveUnderTranslation(): Plugin {
  const file = normalizePath(
    fileURLToPath(new URL('../client/app/translation.ts', import.meta.url)),
  );
  let wrapped = false;
  return {
    name: 'live-under-translation',
    apply: 'build',
    transform(code, id) {
      if (!id.endsWith('/svelte/src/internal/client/dom/operations.js')) return null;
      wrapped = DOM_OPERATIONS.every((name) => code.includes(`export function ${name}(`));
      const wrappers = DOM_OPERATIONS.map((name) => `${name} = onOriginalNodes(${name});`);
      return [code, `import { onOriginalNodes } from ${JSON.stringify(file)};`, ...wrappers].join(
        '\n',
      );
    },
    generateBundle() {
      if (!wrapped) this.error('Svelte’s DOM operations have changed. Update DOM_OPERATIONS.');
    },
  };
}

export default defineConfig({
  root: 'client',
  // Relative, so that one build works under any path.
  base: './',
  plugins: [svelte({ configFile: false }), liveUnderTranslation()],
  worker: {
    format: 'es',
    // Safari runs a worker's entry file a second time if another file imports from it.
    plugins: () => [
      { name: 'bare-entry', options: (given) => ({ ...given, preserveEntrySignatures: 'strict' }) },
    ],
  },
  build: {
    target: BUILD_TARGET,
    outDir: '../dist/client',
    emptyOutDir: true,
    rolldownOptions: {
      checks: { bundlerTimings: false },
      // `batchgame site` reads the last two by name. They run as plain scripts, and import only types.
      input: {
        index: 'client/index.html',
        'static-site/not-found': 'client/static-site/not-found.ts',
        'static-site/service-worker': 'client/static-site/service-worker.ts',
      },
      output: {
        entryFileNames: ({ name }) => (name === 'index' ? 'assets/[name]-[hash].js' : '[name].js'),
      },
    },
  },
});
