import type { Instance } from '@roommatch/core';
import { Run } from '@roommatch/core/toolkit';
import { solveExactly, type Engine } from '@roommatch/exact';
import { search, type SearchOptions, type SearchOutcome } from '@roommatch/mechanisms';

export interface AutoOptions extends Omit<SearchOptions, 'effort'> {
  readonly engine?: Engine;
}

const MOST_PEOPLE_TO_PROVE = 64;

/** The search, then the exact solver where that is cheap. It is not strategy-proof; `sd` is. */
export async function auto(instance: Instance, options: AutoOptions = {}): Promise<SearchOutcome> {
  const run = new Run(options);
  const isSmall = instance.people.length <= MOST_PEOPLE_TO_PROVE;
  const found = await search(instance, { ...options, effort: isSmall ? 'quick' : 'full' });
  const isSettled = found.status === 'optimal' || found.status === 'none';
  if (isSettled || run.isStopped() || (!isSmall && found.assignment !== null)) return found;
  const effort = options.timeLimit === undefined && found.assignment !== null ? 'quick' : 'full';
  const start = found.assignment ?? undefined;
  const proven = await solveExactly(instance, {
    ...options,
    ...run.stage(1, options.onProgress),
    start,
    effort,
  });
  return proven.status === 'optimal' || proven.status === 'none' || start === undefined
    ? { ...found, ...proven }
    : found;
}
