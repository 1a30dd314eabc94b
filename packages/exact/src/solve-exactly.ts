import { toRoomList, type Assignment, type Goal, type Instance, type Outcome } from '@roommatch/core';
import { checkChoice } from '@roommatch/core/toolkit';
import { relaxationBound } from '@roommatch/mechanisms/toolkit';
import { Budget } from './budget.js';
import { Incumbent } from './incumbent.js';
import { maximise, type Maximum } from './maximise.js';
import type { Count, Question } from './model/question.js';
import { canProve, demandedStability, findOpening } from './opening.js';
import type { Effort, ExactOptions } from './options.js';
import { FEWEST_UNPROVEN, TOO_LARGE } from './warnings.js';

export interface SolveExactlyOptions extends Goal, ExactOptions {
  /** A valid assignment to start from. The result meets the goal at least as well. */
  readonly start?: Assignment;
  /** For the search that finds the first assignment. It may decide between equally good answers. Default 1. */
  readonly seed?: number;
  /** Default `full`. */
  readonly effort?: Effort;
}

/** Optimises the levels of the goal in turn, among the assignments that meet the conditions of `base`. */
async function climb(
  base: Omit<Question, 'objective'>,
  incumbent: Incumbent,
  budget: Budget,
): Promise<Maximum['end']> {
  const isAdmissible = (): boolean => incumbent.score.blocking <= (base.stability?.allowed ?? Infinity);
  const onBetter = (assignment: Assignment): void => {
    incumbent.offer(assignment);
  };
  const limits: Partial<Record<Count, number>> = {};
  for (const count of incumbent.counts) {
    const question = { ...base, objective: count, limits: { ...limits } };
    const { end } = await maximise(question, budget, { start: incumbent.assignment, ceiling: 0, onBetter });
    if (end !== 'proven' || !isAdmissible()) return end;
    limits[count] = incumbent.score[count];
  }
  // A bound on the admissible assignments says nothing of an incumbent that is not one of them.
  const onBound = (units: number): void => {
    if (isAdmissible()) incumbent.lowerBoundTo(Math.max(units, incumbent.score.units));
  };
  const options = { start: incumbent.assignment, ceiling: incumbent.bound, onBetter, onBound };
  const { end } = await maximise({ ...base, objective: 'welfare', limits }, budget, options);
  if (end === 'proven') onBound(incumbent.score.units);
  return end;
}

/** For when no assignment is stable: lowers the incumbent's blocking pairs to the fewest possible. */
async function minimiseBlocking(
  instance: Instance,
  notion: '2ps' | '4ps',
  incumbent: Incumbent,
  budget: Budget,
): Promise<Maximum['end']> {
  while (incumbent.score.blocking > 1) {
    const stability = { notion, allowed: incumbent.score.blocking - 1 };
    const options = { start: incumbent.assignment, until: 'found' } as const;
    const { better, end } = await maximise({ instance, objective: 'welfare', stability }, budget, options);
    if (better === null) return end;
    incumbent.offer(better);
  }
  return 'proven';
}

/** `isUnstable` says that no assignment has the stability demanded, which is proven before the rest is. */
async function prove(
  instance: Instance,
  goal: Goal,
  incumbent: Incumbent,
  budget: Budget,
): Promise<{ isProven: boolean; isUnstable: boolean }> {
  const notion = goal.stability;
  const climbWith = async (allowed: number): Promise<boolean> => {
    const base = { instance, keep: goal.keep, stability: notion && { notion, allowed } };
    return (await climb(base, incumbent, budget)) === 'proven';
  };
  const isProven = await climbWith(0);
  if (!isProven || notion === undefined || incumbent.score.blocking === 0)
    return { isProven, isUnstable: false };
  const isFewest = (await minimiseBlocking(instance, notion, incumbent, budget)) === 'proven';
  return { isProven: isFewest && (await climbWith(incumbent.score.blocking)), isUnstable: true };
}

/**
 * The best assignment by a goal (default: the most welfare), with a proof. Stopped early, or on an instance too large
 * to model, it returns the best found and a proven bound. If no assignment is 2PS as demanded, the status is `none`
 * and the assignment has the fewest blocking pairs. If the rules cannot hold, it is `none` with a `clash`.
 */
export async function solveExactly(instance: Instance, options: SolveExactlyOptions = {}): Promise<Outcome> {
  checkChoice('stability', options.stability, ['4ps', '2ps']);
  checkChoice('objective', options.objective, ['welfare', 'friends']);
  // This refuses what is not an assignment at all.
  if (options.keep !== undefined) toRoomList(instance, options.keep);
  const budget = new Budget(options);
  const opening = await findOpening(instance, options, budget);
  if (opening.assignment === null) return opening;
  if (opening.status === 'optimal' || !canProve(instance, options, budget)) {
    const { status, assignment, upperBound } = opening;
    return {
      status,
      assignment,
      upperBound,
      ...(status !== 'optimal' && !budget.isQuick && { warnings: [TOO_LARGE] }),
    };
  }

  const toUnits = (welfare: number): number => Math.round(welfare * instance.scale);
  const goal = { ...options, stability: demandedStability(options) };
  const incumbent = new Incumbent(instance, goal, budget.run, toUnits(opening.upperBound ?? Infinity));
  incumbent.offer(opening.assignment);
  const { isProven, isUnstable } = await prove(instance, goal, incumbent, budget);
  if (incumbent.upperBound === null)
    incumbent.lowerBoundTo(toUnits(await relaxationBound(instance, budget.run.stage())));

  const { assignment, upperBound, score } = incumbent;
  if (isUnstable)
    return {
      status: 'none',
      assignment,
      upperBound,
      ...(!isProven && { warnings: [FEWEST_UNPROVEN] }),
    };
  if (isProven) return { status: 'optimal', assignment, upperBound };
  return { status: score.blocking === 0 ? 'feasible' : 'unknown', assignment, upperBound };
}
