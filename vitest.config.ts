import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'config/test-setup.js',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
