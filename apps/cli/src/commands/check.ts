import { check, type ParetoCheckResult } from '@roommatch/core';
import { describeCheck } from '@roommatch/io';
import { Command } from 'commander';
import { background } from '../background.js';
import { addExamples, engineFlag, jsonFlag, timeLimitFlag, type CommonFlags } from '../flags.js';
import { addReading, loadInstance, loadRoomList, type ReadingFlags } from '../reading.js';
import { print, printDescription, printJson } from '../terminal/print.js';
import { withProgress } from '../terminal/progress.js';
import { printRooms } from '../terminal/table.js';

interface CheckFlags extends ReadingFlags, CommonFlags {
  readonly pareto?: boolean;
}

async function runCheck(path: string, roomListPath: string, flags: CheckFlags): Promise<void> {
  const { pareto = false, timeLimit, engine } = flags;
  const { instance, warnings } = await loadInstance(path, flags);
  const rooms = await loadRoomList(roomListPath, instance);
  const checked = pareto
    ? await withProgress((signal) =>
        background.checkWithPareto(instance, rooms, { timeLimit, engine, signal }),
      )
    : check(instance, rooms);
  const full: ParetoCheckResult = { paretoOptimal: null, dominatedBy: null, ...checked };
  process.exitCode = checked.valid ? 0 : 1;
  if (flags.json === true) {
    printJson({ ...checked, ...full, warnings });
    return;
  }
  printDescription(describeCheck(checked));
  if (full.dominatedBy === null) return;
  print(['']);
  printRooms(full.dominatedBy);
}

export function checkCommand(): Command {
  const command = new Command('check')
    .description('judge a room list: broken rules, welfare and who would swap')
    .option('--pareto', 'also look for a room list that is better for someone and worse for nobody')
    .addOption(timeLimitFlag('give up on --pareto by then'))
    .addOption(engineFlag())
    .addOption(jsonFlag())
    .action(runCheck);
  addReading(command).argument('<assignment>', 'a file that solve wrote, or a table of person and room');
  return addExamples(command, [
    'check responses.xlsx edited.xlsx --rooms rooms.csv',
    'check instance.json result.json --pareto',
  ]);
}
