import { readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const { version } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));

rmSync(new URL('bundle', import.meta.url), { recursive: true, force: true });
await build({
  absWorkingDir: import.meta.dirname,
  entryPoints: { roommatch: 'src/main.ts', worker: 'src/worker.ts' },
  outdir: 'bundle',
  bundle: true,
  splitting: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  conditions: ['roommatch-source'],
  // The solvers load their WebAssembly from beside their own files.
  external: ['glpk.js', 'highs'],
  define: { ROOMMATCH_VERSION: JSON.stringify(version) },
  // Bundled CommonJS libraries still call require() for Node's own modules.
  banner: {
    js: "const require = (await import('node:module')).createRequire(import.meta.url);",
  },
  logLevel: 'warning',
});
