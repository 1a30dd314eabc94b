import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

const CLI = fileURLToPath(new URL('../bundle/roommatch.js', import.meta.url));

/** A scratch folder in which the built command runs. */
export function workplace(copyOf?: string) {
  const folder = mkdtempSync(join(tmpdir(), 'roommatch-'));
  if (copyOf !== undefined) cpSync(copyOf, folder, { recursive: true });
  onTestFinished(() => {
    rmSync(folder, { recursive: true });
  });

  function start(words: string | string[], input = '') {
    const child = spawn(process.execPath, [CLI, ...(Array.isArray(words) ? words : words.split(' '))], {
      cwd: folder,
    });
    const output = { stdout: '', stderr: '' };
    child.stdout.setEncoding('utf8').on('data', (text: string) => (output.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text: string) => (output.stderr += text));
    child.stdin.on('error', () => undefined).end(input);
    const ended = once(child, 'close').then(([code]) => ({
      ...output,
      code: code as number | null,
      json: () => JSON.parse(output.stdout) as unknown,
    }));
    return { child, ended };
  }

  return {
    folder,
    start,
    run: (words: string | string[], input?: string) => start(words, input).ended,
    read: (name: string) => readFileSync(join(folder, name), 'utf8'),
    write: (name: string, contents: string | object) => {
      writeFileSync(join(folder, name), typeof contents === 'string' ? contents : JSON.stringify(contents));
    },
  };
}
