import {
  createInstance,
  generate,
  type ExperimentRow,
  type GenerateOptions,
  type Instance,
  type Result,
} from '@roommatch/core';
import { find2ps } from '@roommatch/exact';
import { attempt, findBest, namesOf, shareOf, type Attempt, type Contestant } from './contest.js';
import type { CommonOptions } from './options.js';

/** One generated instance, and the mechanisms still to run on it. */
export interface Trial extends Required<GenerateOptions> {
  readonly mechanisms: readonly Contestant[];
}

async function settle2ps(
  instance: Instance,
  results: readonly Result[],
  options: CommonOptions,
): Promise<boolean | null> {
  if (results.some(({ blocking }) => blocking?.['2ps'] === 0)) return true;
  const { status } = await find2ps(instance, options);
  return status === 'unknown' ? null : status !== 'none';
}

/** A row per mechanism, or none if the run is aborted: a resumed experiment must not inherit cut-off figures. */
export async function runTrial(
  { family, people, seed, mechanisms }: Trial,
  options: CommonOptions,
): Promise<ExperimentRow[]> {
  const instance = createInstance(generate({ family, people, seed }));
  const attempts: Attempt[] = [];
  for (const mechanism of mechanisms.includes('exact') ? mechanisms : [...mechanisms, 'exact' as const]) {
    attempts.push(await attempt(instance, mechanism, { ...options, seed }));
  }
  const results = attempts.flatMap((tried) => ('result' in tried ? [tried.result] : []));
  const best = findBest(results);
  const exists2ps = await settle2ps(instance, results, options);
  if (options.signal?.aborted === true) return [];
  return namesOf(mechanisms).map((mechanism, index) => {
    const tried = attempts[index];
    const { result, seconds } = 'result' in tried ? tried : { result: null, seconds: null };
    return {
      family,
      people,
      seed,
      mechanism,
      status: result?.status ?? 'unsupported',
      welfare: result?.welfare ?? null,
      best: best?.welfare ?? null,
      bestKind: best?.kind ?? null,
      share: shareOf(result?.welfare ?? null, best),
      blocking2ps: result?.blocking?.['2ps'] ?? null,
      blocking4ps: result?.blocking?.['4ps'] ?? null,
      exists2ps,
      seconds,
    };
  });
}
