import { extname } from 'node:path';
import { InputError, type Instance, type Result } from '@roommatch/core';
import {
  describeResult,
  describeStep,
  resultFormats,
  writeResult,
  type Audience,
  type WriteOptions,
} from '@roommatch/io';
import { Command, Option } from 'commander';
import { background, warmUp } from '../background.js';
import { checkOutput, writeOutput } from '../files.js';
import { addExamples, jsonFlag, repeated, timeLimitFlag } from '../flags.js';
import { addMechanismFlags, loadMechanismOptions, type MechanismFlags } from '../mechanism-flags.js';
import { addReading, loadInstance, type ReadingFlags } from '../reading.js';
import { print, printDescription, printJson, tell, warn } from '../terminal/print.js';
import { describeProgress, withProgress } from '../terminal/progress.js';
import { printRooms } from '../terminal/table.js';

interface SolveFlags extends ReadingFlags, MechanismFlags {
  readonly trace?: boolean;
  readonly out?: readonly string[];
  readonly audience?: Audience;
}

function formatOf(path: string): WriteOptions['format'] {
  const format = resultFormats.find((each) => extname(path).toLowerCase() === `.${each}`);
  if (format !== undefined) return format;
  throw new InputError(
    path,
    'the name does not say which format to write',
    `End it in one of .${resultFormats.join(', .')}.`,
  );
}

function printResult(result: Result, showRooms: boolean): void {
  if (result.trace !== undefined)
    print([...result.trace.map((step, index) => `${index + 1}. ${describeStep(step)}`), '']);
  if (showRooms) printRooms(result.rooms);
  printDescription(describeResult(result));
}

async function writeFiles(
  instance: Instance,
  result: Result,
  { out = [], audience }: SolveFlags,
): Promise<void> {
  for (const path of out) {
    const format = formatOf(path);
    // An empty list must not replace a good one. A result file records the refusal itself.
    const isWritten = result.rooms.length > 0 || format === 'json';
    if (isWritten) writeOutput(path, await writeResult(instance, result, { format, audience }));
    tell([isWritten ? `Wrote ${path}.` : `Did not write ${path}, since there is no room list.`]);
  }
}

async function runSolve(path: string, flags: SolveFlags): Promise<void> {
  const { out = [] } = flags;
  out.forEach(formatOf);
  if (flags.audience !== undefined && out.length === 0) {
    throw new InputError('--audience', 'it applies to files only', 'Add --out with the file to write.');
  }
  warmUp();
  const { instance, warnings } = await loadInstance(path, flags);
  const options = { ...(await loadMechanismOptions(instance, flags)), trace: flags.trace };
  out.forEach(checkOutput);
  const solved = await withProgress((signal, show) =>
    background.solve(instance, {
      ...options,
      signal,
      onProgress: (progress) => {
        show(describeProgress(progress));
      },
    }),
  );
  const result = { ...solved, warnings: [...warnings, ...solved.warnings] };
  warn(solved.warnings);
  if (flags.json === true) {
    printJson(result);
    tell((result.clash ?? []).map(({ message }) => `Clash: ${message}`));
  } else printResult(result, out.length === 0);
  await writeFiles(instance, result, flags);
  process.exitCode = result.status === 'optimal' || result.status === 'feasible' ? 0 : 1;
}

export function solveCommand(): Command {
  const command = new Command('solve')
    .description('assign rooms, and say how good the answer is')
    .option('--mechanism <name>', 'see below (default: auto)')
    .addOption(timeLimitFlag('stop by then with the best so far; auto and search use it all'))
    .option('--trace', "show the mechanism's steps")
    .option('--out <file>', 'write .csv, .xlsx, .json or .html; repeatable', repeated)
    .addOption(
      new Option('--audience <who>', 'participants: files hold the room list and no wishes').choices([
        'organiser',
        'participants',
      ]),
    )
    .addOption(jsonFlag())
    .action(runSolve);
  return addExamples(addReading(addMechanismFlags(command)), [
    'solve responses.xlsx --rooms rooms.csv --out result.xlsx',
    'solve responses.csv --room-size 4 --objective friends',
    'solve responses.csv --rooms rooms.csv --mechanism sd --order lottery --seed 2026',
    'solve instance.json --mechanism exact --time-limit 60 --json',
  ]);
}
