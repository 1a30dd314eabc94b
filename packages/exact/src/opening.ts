import { isValid, type Instance, type Outcome } from '@roommatch/core';
import { search, type SearchOptions } from '@roommatch/mechanisms';
import type { Budget } from './budget.js';
import { isWithinReach } from './model/reach.js';
import { settleValidity } from './validity.js';

/** The search's share of a time limit where a proof is to follow. */
const SEARCH_SHARE = 0.6;

/** A good assignment and a first bound from the solver-free search; or `none` with a clash, or `unknown`. */
export async function findOpening(
  instance: Instance,
  options: SearchOptions,
  budget: Budget,
): Promise<Outcome> {
  const { stability, objective, keep, seed, start } = options;
  const { run, isQuick } = budget;
  const canProve = isWithinReach({ instance, keep }, isQuick);
  if (isQuick && canProve && start !== undefined && isValid(instance, start))
    return { status: 'feasible', assignment: start };
  const searchFrom = (from: SearchOptions['start']): Promise<Outcome> => {
    const stage = run.stage(canProve ? SEARCH_SHARE : 1, (progress) => {
      run.report(progress);
    });
    return search(instance, { ...stage, stability, objective, keep, seed, start: from, effort: 'quick' });
  };
  const found = await searchFrom(start);
  if (found.assignment !== null) return found;
  const settled = await settleValidity(instance, found, budget);
  return settled.assignment === null ? settled : searchFrom(settled.assignment);
}
