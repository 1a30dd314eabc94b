import type { Assignment } from '@roommatch/core';
import { Housing, type Random, type Run } from '@roommatch/core/toolkit';
import { Exchange } from './exchange.js';
import type { Problem } from './problem.js';
import { Proposer } from './proposals.js';

/** One cooling. Temperatures are in units of welfare. */
export interface Schedule {
  readonly steps: number;
  readonly hot: number;
  readonly cold: number;
}

/** A stake in an annealing beyond the exchange's own gain. */
export interface Referee {
  /** Hears how far the cooling has come, from 0 to 1, and says whether to go on. */
  advance(progress: number): boolean;
  /** Who to move next, if not the person whose turn it is. */
  pick(): number | null;
  /** Applies the exchange if `surplus`, its gain above what the temperature demands, covers the stake. */
  judge(exchange: Exchange, surplus: number): void;
}

const HALVINGS = 6;
const STAGES = 2 ** HALVINGS;
/** The last stages accept no loss at all. */
const FROZEN_STAGES = 3;
const BATCH = 512;

/** The 2^times-th root. Square roots, unlike powers, are the same on every machine. */
function root(value: number, times: number): number {
  return times === 0 ? value : root(Math.sqrt(value), times - 1);
}

/** Evenly spaced quantiles of the exponential distribution: the losses tolerated at temperature 1. */
const TOLERANCES = Float64Array.from(
  { length: 1024 },
  (_, index) => 1024 * (1 - root((index + 0.5) / 1024, 10)),
);

/** Simulated annealing over exchanges. Every state that it passes through is valid. */
export class Annealer {
  readonly proposer: Proposer;
  /** The welfare lost by a typical exchange, and by a small one, near a good assignment. */
  typicalLoss = 1;
  smallLoss = 1;
  /** What one person fewer left out, and one fewer moved, count for against welfare. */
  friendWeight = 0;
  keepWeight = 0;

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {
    this.proposer = new Proposer(problem, random);
  }

  /** Measures the scale of the values by sampling exchanges. */
  calibrate(assignment: Assignment): void {
    const exchange = new Exchange(this.problem, new Housing(this.problem.instance, assignment));
    const changes: number[] = [];
    for (let sample = Math.min(2000, 30 * assignment.length); sample > 0; sample--) {
      const isValid = this.proposer.propose(exchange, this.proposer.below(assignment.length));
      if (isValid) changes.push(Math.abs(exchange.welfareGain()));
    }
    const losses = Float64Array.from(changes.filter((change) => change > 0)).sort();
    this.typicalLoss = losses.at(losses.length / 2) ?? 1;
    this.smallLoss = losses.at(losses.length / 20) ?? 1;
    this.friendWeight = 4 * (losses.at(-1) ?? 1);
    this.keepWeight = this.friendWeight * (this.problem.asks === null ? 1 : 2 * this.problem.largestRoom + 1);
  }

  /** Takes `steps` steps that accept no loss, whatever the time. */
  descend(housing: Housing, steps: number): void {
    this.proposer.findUnsettled(housing);
    this.walk(new Exchange(this.problem, housing), steps, 0);
  }

  /** Cools `housing` in place, faster if `run` would otherwise end first. */
  async anneal(housing: Housing, { steps, hot, cold }: Schedule, run: Run, referee?: Referee): Promise<void> {
    const exchange = new Exchange(this.problem, housing);
    const cooling = root(Math.min(1, cold / hot), HALVINGS);
    const stages = STAGES + FROZEN_STAGES;
    const seconds = run.secondsLeft;
    for (let stage = 0, temperature = hot; stage < stages; stage++, temperature *= cooling) {
      if (referee?.advance(stage / stages) === false) return;
      this.proposer.findUnsettled(housing);
      const reserved = seconds === Infinity ? 0 : (seconds * (stages - 1 - stage)) / stages;
      for (let left = Math.ceil(steps / stages); left > 0 && run.secondsLeft > reserved; left -= BATCH) {
        this.walk(exchange, Math.min(left, BATCH), stage < STAGES ? temperature : 0, referee);
        if (!(await run.breathe())) return;
      }
    }
  }

  private walk(exchange: Exchange, steps: number, temperature: number, referee?: Referee): void {
    const { proposer } = this;

    for (let step = 0; step < steps; step++) {
      if (!proposer.propose(exchange, referee?.pick() ?? proposer.nextPerson(exchange.housing))) continue;
      const surplus =
        exchange.welfareGain() +
        this.keepWeight * exchange.keptGain() +
        this.friendWeight * exchange.friendsGain() +
        temperature * TOLERANCES[this.random.bits() & 1023];
      if (referee !== undefined) referee.judge(exchange, surplus);
      else if (surplus >= 0) exchange.apply();
    }
  }
}
