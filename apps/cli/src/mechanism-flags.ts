import type { Instance } from '@roommatch/core';
import { readOrder } from '@roommatch/io';
import { mechanisms, type MechanismName, type SolveOptions } from '@roommatch/solve';
import { Option, type Command } from 'commander';
import { readInput } from './files.js';
import { engineFlag, seedFlag, type CommonFlags } from './flags.js';
import { loadRoomList } from './reading.js';
import { layOutTable } from './terminal/table.js';

export interface MechanismFlags
  extends CommonFlags, Pick<SolveOptions, 'stability' | 'objective' | 'select' | 'arcRule'> {
  readonly mechanism?: MechanismName;
  readonly keep?: string;
  readonly start?: string;
  readonly order?: string;
}

/** Adds the options that set a mechanism up, and the list of mechanisms. */
export function addMechanismFlags(command: Command): Command {
  return command
    .addOption(
      new Option('--stability <kind>', '2ps: no two people may want to swap').choices(['4ps', '2ps']),
    )
    .addOption(
      new Option(
        '--objective <goal>',
        'friends: first, leave as few as possible with nobody they asked for',
      ).choices(['welfare', 'friends']),
    )
    .option('--keep <file>', 'an earlier room list: move as few people as possible')
    .option('--start <file>', 'the room list to start from (default: rooms filled in file order)')
    .option('--order <order>', 'who picks first in sd: file (default), lottery, or a file of names')
    .addOption(
      new Option('--select <rule>', 'which cycle or pair goes next (default: first)').choices([
        'first',
        'last',
        'best',
        'random',
      ]),
    )
    .addOption(
      new Option('--arc-rule <rule>', 'how cttc and cttcr draw arcs').choices([
        'best-first',
        'consent-first',
      ]),
    )
    .addOption(seedFlag())
    .addOption(engineFlag())
    .addHelpText(
      'after',
      () =>
        `\nMechanisms:\n${layOutTable(mechanisms.map(({ name, summary }) => ['', name, summary])).join('\n')}`,
    );
}

export async function loadMechanismOptions(instance: Instance, flags: MechanismFlags): Promise<SolveOptions> {
  const { mechanism, stability, objective, select, arcRule, seed, timeLimit, engine, keep, start, order } =
    flags;
  return {
    mechanism,
    stability,
    objective,
    select,
    arcRule,
    seed,
    timeLimit,
    engine,
    keep: keep === undefined ? keep : await loadRoomList(keep, instance, { keepUnknown: true }),
    start: start === undefined ? start : await loadRoomList(start, instance),
    order:
      order === undefined || order === 'file' || order === 'lottery'
        ? order
        : await readOrder(await readInput(order), instance),
  };
}
