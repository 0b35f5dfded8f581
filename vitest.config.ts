import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'config/test-setup.js',
    // No command that a test starts may find the developer's own database.
    env: { DATABASE_URL: '' },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
