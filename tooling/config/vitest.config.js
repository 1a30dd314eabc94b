import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  // Tests read sibling packages from source, so they need no build.
  ssr: { resolve: { conditions: ['roommatch-source', 'node', 'import', 'default'] } },
  test: {
    include: ['{packages,apps,tooling}/*/test/**/*.test.ts'],
    setupFiles: ['tooling/testing/src/seed.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: '100%',
  },
});
