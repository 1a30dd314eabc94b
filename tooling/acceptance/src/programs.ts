import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { root } from './snippets.js';

/** Runs a program and resolves to its standard output. A failure carries everything it printed. */
export async function run(
  program: string,
  words: readonly string[],
  cwd: string,
  env = process.env,
): Promise<string> {
  try {
    return (
      await promisify(execFile)(program, words, {
        cwd,
        env: { ...env, FORCE_COLOR: '0' },
        maxBuffer: 2 ** 26,
      })
    ).stdout;
  } catch (error) {
    throw new Error(`${String(error)}\n${String((error as { stdout?: string }).stdout)}`, { cause: error });
  }
}

/** Type-checks programs in `folder` as a strict user's project would, and compiles them to `0.js`, `1.js`, … */
export async function compile(folder: string, programs: readonly string[]): Promise<void> {
  for (const [index, code] of programs.entries()) writeFileSync(join(folder, `${index}.ts`), code);
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2023',
    types: ['node'],
    typeRoots: [join(root, 'node_modules/@types')],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['*.ts'] }));
  await run(process.execPath, [join(root, 'node_modules/typescript/bin/tsc')], folder);
}
