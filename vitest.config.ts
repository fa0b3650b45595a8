import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { 'hidden-bit': fileURLToPath(new URL('src/index.ts', import.meta.url)) } },
  test: {
    include: ['tests/{unit,content}/**/*.test.ts'],
    setupFiles: ['tests/support/seed.ts'],
    testTimeout: 120_000,
    // The default leaves a core idle, and starts a process for each file. No test changes a module.
    maxWorkers: '100%',
    isolate: false,
  },
});
