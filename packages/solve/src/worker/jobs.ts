import type { Instance, RoomList } from '@roommatch/core';
import { compare } from '../compare.js';
import { manipulate } from '../manipulate.js';
import type { CommonOptions, MechanismName } from '../options.js';
import { checkWithPareto } from '../pareto.js';
import { findEntry, type FullOutcome, type Settings } from '../table.js';
import { runTrial } from '../trial.js';

/** What a worker can be asked to do. Each job takes its input, then its options. */
export const jobs = {
  // The caller gathers the evidence, so that a time limit cannot cut off a finished outcome.
  outcome: async (
    input: { instance: Instance; mechanism?: MechanismName },
    settings: Settings,
  ): Promise<FullOutcome> => findEntry(input.mechanism).run(input.instance, settings),
  pareto: (
    input: { instance: Instance; roomList: RoomList },
    options: CommonOptions,
  ): ReturnType<typeof checkWithPareto> => checkWithPareto(input.instance, input.roomList, options),
  compare,
  manipulate,
  trial: runTrial,
};

export type Jobs = typeof jobs;
