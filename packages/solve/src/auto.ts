import { welfare, type Instance, type Progress, type RunOptions } from '@roommatch/core';
import { Run } from '@roommatch/core/toolkit';
import { solveExactly, type Engine } from '@roommatch/exact';
import { search, type SearchOptions, type SearchOutcome } from '@roommatch/mechanisms';

export interface AutoOptions extends Omit<SearchOptions, 'effort'> {
  /** The solver for the exact proof. Default `auto`. */
  readonly engine?: Engine;
}

/** The most people for whom a proof is tried: always, for a survey in small rooms, and with time to spare. */
const MOST_PEOPLE_PROVEN_QUICKLY = 64;
const MOST_SURVEYED_PROVEN_QUICKLY = 300;
const MOST_PEOPLE_PROVEN = 2000;
/** In a survey, people name no more roommates than this on average. */
const MOST_CHOICES = 5;
/** A solver can overrun by about a second, so it is not given a shorter time than this to spend in full. */
const LEAST_SECONDS_TO_PROVE = 3;
/** The proof's share of the spare time. The search gets the rest, in case the proof does not end. */
const PROOF_SHARE = 0.7;

type Stage = (instance: Instance, options: SearchOptions) => Promise<SearchOutcome>;

function isProofCheap({ people, rooms, roommateValues, roomValues }: Instance): boolean {
  if (people.length <= MOST_PEOPLE_PROVEN_QUICKLY) return true;
  const isSurvey =
    roommateValues.values.length <= MOST_CHOICES * people.length && roomValues.indices === null;
  return (
    isSurvey && people.length <= MOST_SURVEYED_PROVEN_QUICKLY && rooms.every(({ capacity }) => capacity <= 3)
  );
}

/** Runs stages in turn. Each starts from the best so far, so every earlier bound holds for its answer too. */
class Relay {
  outcome: SearchOutcome = { status: 'unknown', assignment: null };
  readonly run: Run;
  private bound = Infinity;

  constructor(
    private readonly instance: Instance,
    private readonly options: AutoOptions,
  ) {
    this.run = new Run(options);
  }

  get isOver(): boolean {
    return this.outcome.status === 'optimal' || this.outcome.status === 'none' || this.run.isStopped();
  }

  async pass(stage: Stage, effort: 'quick' | 'full', share = 1): Promise<void> {
    const start = this.outcome.assignment ?? this.options.start;
    const runOptions: RunOptions = this.run.stage(share, (progress) => {
      this.report(progress);
    });
    const next = await stage(this.instance, { ...this.options, ...runOptions, start, effort });
    this.bound = Math.min(this.bound, next.upperBound ?? Infinity);
    this.outcome = this.merged(next);
  }

  private report({ assignment, welfare, upperBound }: Progress): void {
    const bound = Math.min(this.bound, upperBound ?? Infinity);
    this.run.report(
      assignment === null ? {} : { assignment, welfare, upperBound: bound === Infinity ? null : bound },
    );
  }

  private merged({
    status,
    assignment,
    clash,
    warnings,
    welfareWithoutStability,
  }: SearchOutcome): SearchOutcome {
    // A solver's remark that it gave up is no news here, since the status says so.
    const remarks = warnings !== undefined && (assignment === null || status === 'none') && { warnings };
    if (assignment === null) return { status, assignment, ...(clash && { clash }), ...remarks };
    const { keep, objective } = this.options;
    const isPlain = keep === undefined && objective !== 'friends';
    const achieved = welfare(this.instance, assignment);
    const earlier = this.outcome.welfareWithoutStability;
    const free = earlier ?? welfareWithoutStability;
    return {
      status: isPlain && status === 'feasible' && achieved === this.bound ? 'optimal' : status,
      assignment,
      upperBound: this.bound,
      ...remarks,
      ...(free !== undefined && {
        welfareWithoutStability: isPlain ? Math.max(free, welfareWithoutStability ?? free, achieved) : free,
      }),
    };
  }
}

/**
 * The best assignment that can be found quickly, with a proven upper bound: the search, then the exact solver
 * where a proof is cheap or a time limit leaves room for one. It is not strategy-proof; `sd` is.
 */
export async function auto(instance: Instance, options: AutoOptions = {}): Promise<SearchOutcome> {
  const relay = new Relay(instance, options);
  const people = instance.people.length;
  const secondsSpare = (): number =>
    relay.isOver || relay.run.secondsLeft === Infinity ? 0 : relay.run.secondsLeft;
  await relay.pass(search, people > MOST_PEOPLE_PROVEN ? 'full' : 'quick');
  if (!relay.isOver && (isProofCheap(instance) || relay.outcome.assignment === null))
    await relay.pass(solveExactly, 'quick');
  const isUnhoused = relay.outcome.assignment === null;
  if (secondsSpare() >= (isUnhoused ? Number.MIN_VALUE : LEAST_SECONDS_TO_PROVE))
    await relay.pass(solveExactly, 'full', isUnhoused ? 1 : PROOF_SHARE);
  if (secondsSpare() > 0 && relay.outcome.assignment !== null) await relay.pass(search, 'full');
  return relay.outcome;
}
