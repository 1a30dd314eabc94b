import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { compile, run } from '../src/programs.js';
import { findPages, readPage, root, shownAs } from '../src/snippets.js';

const pages = findPages().map(readPage);

function copyOfExamples() {
  const folder = mkdtempSync(join(tmpdir(), 'roommatch-manual-'));
  cpSync(join(root, 'apps/cli/examples'), folder, { recursive: true });
  onTestFinished(() => {
    rmSync(folder, { recursive: true });
  });
  return folder;
}

describe('programs', () => {
  const programs = pages.flatMap(({ path, programs }) => programs.map((program) => ({ path, ...program })));
  // Here, imports of the workspace's packages resolve to their builds.
  const folder = join(root, 'tooling/acceptance/dist');
  beforeAll(async () => {
    mkdirSync(folder, { recursive: true });
    await compile(
      folder,
      programs.map(({ code }) => code),
    );
  });
  afterAll(() => {
    rmSync(folder, { recursive: true });
  });

  test.each(programs.map((program, index) => ({ ...program, index })))(
    '$index, in $path',
    async ({ index, output }) => {
      const printed = await run(process.execPath, [join(folder, `${index}.js`)], copyOfExamples());
      expect(printed).toBe(output ?? '');
    },
  );
});

test.each(pages.filter(({ steps }) => steps.length > 0))('commands in $path', ({ steps }) => {
  const cwd = copyOfExamples();
  const cli = `"${process.execPath}" "${join(root, 'apps/cli/bundle/roommatch.js')}"`;
  for (const { command, output } of steps) {
    const { stdout, stderr, status } = spawnSync(command.replace(/(^|\| )roommatch/g, `$1${cli}`), {
      cwd,
      shell: true,
      encoding: 'utf8',
    });
    const shown = shownAs(output).test(stdout) ? output : stdout;
    expect(shown, command).toBe(output);
    if (output.trim() === '') expect(status, stderr).toBe(0);
  }
});
