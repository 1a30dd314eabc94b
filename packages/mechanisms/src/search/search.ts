import {
  InputError,
  violations,
  type Assignment,
  type Goal,
  type Instance,
  type Outcome,
  type RunOptions,
} from '@roommatch/core';
import { quote, Random, Run } from '@roommatch/core/toolkit';
import { findValidAssignment } from '../valid-assignment.js';
import { Annealer } from './anneal.js';
import { Incumbent } from './incumbent.js';
import { toProblem } from './problem.js';
import { Proofs } from './proofs.js';
import { Stabiliser } from './stabilise.js';
import { WelfareSearch } from './welfare-search.js';

const STABLE_ATTEMPTS = 4;
const STABLE_STEPS = 1000;
const SEVERITY = 0.5;
const STABLE_HEAT = 0.05;

export interface SearchOptions extends Goal, RunOptions {
  /** Default 1. */
  readonly seed?: number;
  /** A valid assignment to start from. The result meets the goal at least as well. */
  readonly start?: Assignment;
  /** `full` (default) spends all of a time limit, unless it proves its answer first. `quick` only stops at it. */
  readonly effort?: 'quick' | 'full';
}

export interface SearchOutcome extends Outcome {
  /** Where a stability is demanded that may cost welfare: that of the best assignment found without the demand. */
  readonly welfareWithoutStability?: number;
}

function checkChoice(place: string, given: unknown, allowed: readonly unknown[]): void {
  if (given === undefined || allowed.includes(given)) return;
  throw new InputError(
    place,
    `${quote(given)} is unknown`,
    `Use ${allowed.map((each) => quote(each)).join(' or ')}.`,
  );
}

function firstValid(instance: Instance, { start, signal }: SearchOptions, run: Run): Outcome {
  // Even a limit of 0 should give a room list where one is easy to find.
  const timeLimit = run.secondsLeft === Infinity ? undefined : Math.max(run.secondsLeft, 0.25);
  if (start === undefined) return findValidAssignment(instance, { timeLimit, signal });
  const broken = violations(instance, start).at(0);
  if (broken === undefined) return { status: 'feasible', assignment: start };
  throw new InputError(
    'start',
    'it breaks a rule',
    `${broken.message} Start from a valid assignment, or from none.`,
  );
}

/** Attempts at default effort. Each takes time in proportion to the people, so large instances get fewer. */
function countAttempts(people: number): number {
  return Math.max(2, Math.ceil(Math.min(people / 3, 3000 / people)));
}

/**
 * Searches for the assignment with the most welfare, without a solver, and proves an upper bound. It handles any
 * capacities and all rules. The result is 4PS, unless `keep` or `friends` is asked for without a `stability`.
 * It is not strategy-proof; `sd` is.
 */
export async function search(instance: Instance, options: SearchOptions = {}): Promise<SearchOutcome> {
  const { stability, seed = 1, timeLimit, effort } = options;
  checkChoice('stability', stability, ['4ps', '2ps']);
  checkChoice('objective', options.objective, ['welfare', 'friends']);
  const run = new Run(options);
  const random = new Random(seed);
  const problem = toProblem(instance, options);
  const first = firstValid(instance, options, run);
  if (first.assignment === null) return first;

  const demand =
    stability === '4ps' && problem.keep === null && problem.asks === null ? undefined : stability;
  const isPersistent = timeLimit !== undefined && timeLimit < Infinity && effort !== 'quick';
  const attempts = countAttempts(instance.people.length);
  const annealer = new Annealer(problem, random);
  const proofs = new Proofs(problem);
  const free = new Incumbent(problem, proofs, run);
  const welfareSearch = new WelfareSearch(problem, annealer, free, random);
  const freeRun = new Run(run.stage(demand === undefined ? 1 : 0.4));
  await welfareSearch.begin(first.assignment, freeRun);
  const freeAttempts = demand !== undefined ? Math.ceil(attempts / 3) : isPersistent ? Infinity : attempts;
  for (let round = 0; round < freeAttempts && !free.isOptimal && (await freeRun.breathe()); round++)
    await welfareSearch.attempt(round, freeRun);
  if (demand === undefined) return toOutcome(free);

  const stable = new Incumbent(problem, proofs, run);
  const stabiliser = new Stabiliser(problem, demand, annealer, stable);
  stabiliser.offer(free.housing());
  for (
    let round = 0;
    (isPersistent || round < STABLE_ATTEMPTS) && !stable.isOptimal && (await run.breathe());
    round++
  )
    await stabiliser.attempt(
      free.housing(),
      STABLE_STEPS * instance.people.length,
      SEVERITY,
      STABLE_HEAT,
      run,
    );
  return { ...toOutcome(stable), welfareWithoutStability: free.score.welfare / instance.scale };
}

function toOutcome({ assignment, upperBound, isOptimal, score }: Incumbent): Outcome {
  return {
    status: isOptimal ? 'optimal' : score.blocking > 0 ? 'unknown' : 'feasible',
    assignment,
    upperBound,
  };
}
