import {
  InputError,
  LimitError,
  UnsupportedError,
  type Comparison,
  type Instance,
  type Result,
} from '@roommatch/core';
import { quote } from '@roommatch/core/toolkit';
import { withDeadline } from './deadline.js';
import type { CommonOptions, CustomMechanism, MechanismName } from './options.js';
import { solve } from './solve.js';
import { findEntry } from './table.js';

export type Contestant = MechanismName | CustomMechanism;

export type Attempt = { readonly result: Result; readonly seconds: number } | { readonly refusal: string };

export function namesOf(contestants: readonly Contestant[]): string[] {
  const names = contestants.map((contestant) => findEntry(contestant).name);
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated !== undefined)
    throw new InputError('mechanisms', `${quote(repeated)} is listed twice`, 'List each once.');
  return names;
}

/** Runs one mechanism at its default effort, within the time limit, and times it. */
export async function attempt(
  instance: Instance,
  mechanism: Contestant,
  options: CommonOptions,
): Promise<Attempt> {
  const started = performance.now();
  try {
    const result = await (findEntry(mechanism).isSearch === true
      ? withDeadline(options, (signal) =>
          solve(instance, { ...options, mechanism, signal, timeLimit: undefined }),
        )
      : solve(instance, { ...options, mechanism }));
    return { result, seconds: Math.round(performance.now() - started) / 1000 };
  } catch (error) {
    if (error instanceof UnsupportedError || error instanceof LimitError) return { refusal: error.problem };
    throw error;
  }
}

/** The lowest proven bound among results; the optimum if one of them reaches it. Users' mechanisms prove nothing. */
export function findBest(results: readonly Result[]): Comparison['best'] {
  const bounds = results.flatMap(({ upperBound, strategyProof }) =>
    upperBound === null || strategyProof === null ? [] : [upperBound],
  );
  if (bounds.length === 0) return null;
  const lowest = Math.min(...bounds);
  return { kind: results.some(({ welfare }) => welfare === lowest) ? 'optimum' : 'bound', welfare: lowest };
}

export function shareOf(welfare: number | null, best: Comparison['best']): number | null {
  return welfare === null || best === null || best.welfare <= 0 ? null : welfare / best.welfare;
}
