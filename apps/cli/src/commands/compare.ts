import { describeComparison } from '@roommatch/io';
import type { MechanismName } from '@roommatch/solve';
import { Command } from 'commander';
import { background } from '../background.js';
import {
  addExamples,
  engineFlag,
  jsonFlag,
  mechanismsFlag,
  seedFlag,
  timeLimitFlag,
  type CommonFlags,
} from '../flags.js';
import { addReading, loadInstance, type ReadingFlags } from '../reading.js';
import { print, printJson, warn } from '../terminal/print.js';
import { withProgress } from '../terminal/progress.js';
import { printTable } from '../terminal/table.js';

interface CompareFlags extends ReadingFlags, CommonFlags {
  readonly mechanisms?: readonly MechanismName[];
}

const NUMERIC_COLUMNS = [2, 3, 4, 5, 7, 8];

async function runCompare(path: string, flags: CompareFlags): Promise<void> {
  const { mechanisms, seed, timeLimit, engine } = flags;
  const { instance, warnings } = await loadInstance(path, flags);
  const comparison = await withProgress((signal, show) =>
    background.compare(instance, {
      ...{ mechanisms, seed, timeLimit, engine, signal },
      onUpdate: ({ results }) => {
        show(`${results.length} finished`);
      },
    }),
  );
  warn(
    comparison.results.flatMap((result) =>
      result.warnings.map((warning) => `${result.mechanism}: ${warning}`),
    ),
  );
  if (flags.json === true) {
    printJson({ ...comparison, warnings });
    return;
  }
  const { header, rows, notes } = describeComparison(comparison);
  printTable(header, rows, NUMERIC_COLUMNS);
  print(notes);
}

export function compareCommand(): Command {
  const command = new Command('compare')
    .description('run every applicable mechanism and the exact solver on one instance')
    .addOption(mechanismsFlag())
    .addOption(seedFlag())
    .addOption(timeLimitFlag('for the whole comparison (default: up to 60 for each mechanism)'))
    .addOption(engineFlag())
    .addOption(jsonFlag())
    .action(runCompare);
  return addExamples(addReading(command), [
    'compare instance.json',
    'compare instance.json --mechanisms sd,cttcr --time-limit 30',
  ]);
}
