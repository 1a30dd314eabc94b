import { isValid, type Goal, type Instance, type Outcome } from '@roommatch/core';
import { search, type SearchOptions } from '@roommatch/mechanisms';
import type { Budget } from './budget.js';
import { isWithinReach } from './model/reach.js';
import { settleValidity } from './validity.js';

/** The search's share of a time limit where a proof is to follow. */
const SEARCH_SHARE = 0.6;

/** The stability that a goal adds to the model. The most welfare is 4PS by itself. */
export function demandedStability({ stability, keep, objective }: Goal): Goal['stability'] {
  return stability === '4ps' && keep === undefined && objective !== 'friends' ? undefined : stability;
}

export function canProve(instance: Instance, goal: Goal, budget: Budget): boolean {
  return isWithinReach({ instance, keep: goal.keep, stability: demandedStability(goal) }, budget.isQuick);
}

/**
 * A good assignment and a first bound from the solver-free search; or `none` with a clash, or `unknown`. A quick run
 * takes a given start as it is.
 */
export async function findOpening(
  instance: Instance,
  options: SearchOptions,
  budget: Budget,
): Promise<Outcome> {
  const { stability, objective, keep, seed, start } = options;
  const { run, isQuick } = budget;
  const isProofNext = canProve(instance, options, budget);
  if (isQuick && isProofNext && start !== undefined && isValid(instance, start))
    return { status: 'feasible', assignment: start };
  const searchFrom = (from: SearchOptions['start']): Promise<Outcome> => {
    const stage = run.stage(isProofNext ? SEARCH_SHARE : 1, (progress) => {
      run.report(progress);
    });
    return search(instance, { ...stage, stability, objective, keep, seed, start: from, effort: 'quick' });
  };
  const found = await searchFrom(start);
  if (found.assignment !== null) return found;
  const settled = await settleValidity(instance, found, budget);
  return settled.assignment === null ? settled : searchFrom(settled.assignment);
}
