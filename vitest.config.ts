import { configDefaults, defineConfig } from 'vitest/config';

const SLOW = 'test/**/*.slow.test.ts';

// `npm run test:full` sets the mode to `slow`.
export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === 'slow' ? SLOW : 'test/**/*.test.ts'],
    exclude: [...configDefaults.exclude, ...(mode === 'slow' ? [] : [SLOW])],
    globalSetup: 'config/test-setup.js',
    // vitest would leave one core idle, but these tests often wait for other processes.
    maxWorkers: '100%',
    // No command that a test starts may find the developer's own database.
    env: { DATABASE_URL: '' },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
