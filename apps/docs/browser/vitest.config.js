import { defineConfig } from 'vitest/config';

export default defineConfig({
  root: import.meta.dirname,
  // The downloads are read back with the packages' source.
  ssr: { resolve: { conditions: ['roommatch-source', 'node', 'import', 'default'] } },
  cacheDir: '../node_modules/.vite',
  test: {
    isolate: false,
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
