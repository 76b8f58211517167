import { defineConfig } from 'vitest/config';

// Generous limits: many tests run the real recognizer, and none of them measures speed.
const limits = { testTimeout: 180_000, hookTimeout: 180_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { ...limits, name: 'core', include: ['test/**/*.test.ts'], exclude: ['test/system/**'] } },
      // These need programs that npm cannot install; `.ci/run` lists them.
      { test: { ...limits, name: 'system', include: ['test/system/**/*.test.ts'], fileParallelism: false } },
    ],
  },
});
