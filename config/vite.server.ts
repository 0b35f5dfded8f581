import { defineConfig } from 'vite';

export default defineConfig({
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/server',
    rolldownOptions: {
      checks: { bundlerTimings: false },
      input: {
        cli: 'server/cli/main.ts',
        'cli-worker': 'server/cli/common/worker.ts',
        'solver-worker': 'server/hosting/solver/worker.ts',
        'search-worker': 'server/runs/code-search-worker.ts',
        'tournament-worker': 'server/runs/tournament/worker.ts',
        'module-runner': 'server/bots/module-runner.ts',
      },
      // One flat folder: any chunk finds a worker or the client beside itself.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
