import type { Assignment } from '@roommatch/core';
import { Housing, Run, type Random } from '@roommatch/core/toolkit';
import type { Annealer } from './anneal.js';
import { Relaxation } from './bound/relaxation.js';
import { dive } from './bound/dive.js';
import { toTerms } from './bound/terms.js';
import type { Incumbent } from './incumbent.js';
import { Packing } from './packing.js';
import type { Problem } from './problem.js';
import { rehouseExactly, rehousingWork } from './rehouse.js';
import { settle } from './settle.js';

const OPENING_STEPS = 60;
const POLISHING_STEPS = 300;
const POLISHING_HEAT = 0.03;
const UNGUIDED_STEPS = 2000;
const FRIEND_WEIGHT = 4;

/** Instances that take no more steps than this are solved outright. */
const MOST_EXACT_WORK = 5e6;

/** Searches for the best assignment with no demand of stability. */
export class WelfareSearch {
  private relaxation: Relaxation | null = null;

  constructor(
    private readonly problem: Problem,
    private readonly annealer: Annealer,
    private readonly best: Incumbent,
    private readonly random: Random,
  ) {}

  /** Takes the first assignments, proves a bound, and solves the instance if it is tiny. */
  async begin(valid: Assignment, run: Run): Promise<void> {
    const { problem, annealer, best, random } = this;
    const { instance, parties, keep } = problem;
    const housing = new Housing(instance, valid);
    if (rehousingWork(parties.length, instance.rooms.length) <= MOST_EXACT_WORK) {
      rehouseExactly(problem, housing, [...instance.rooms.keys()]);
      this.offer(housing);
      best.proofs.optimum = best.score;
      annealer.calibrate(best.assignment);
      return;
    }
    this.offer(housing);
    if (keep !== null) this.offer(new Packing(problem, random).follow(keep).complete());
    annealer.calibrate(best.assignment);
    await this.anneal(best.housing(), OPENING_STEPS, 0.1, new Run(run.stage(0.3)));
    annealer.calibrate(best.assignment);
    if (!best.isOptimal) await this.relax(new Run(run.stage(0.7)));
  }

  /** One more attempt. Attempts differ, so more of them find more. */
  async attempt(round: number, run: Run): Promise<void> {
    const { relaxation, problem, best } = this;
    const isGuided =
      relaxation !== null && problem.keep === null && relaxation.terms.largest >= problem.largestRoom;
    const guess = isGuided ? await dive(relaxation, this.random, new Run(run.stage(0.6))) : null;
    if (guess !== null) await this.anneal(guess, POLISHING_STEPS, POLISHING_HEAT, run);
    else await this.anneal(best.housing(), UNGUIDED_STEPS, round % 2 === 0 ? 0.15 : 0.06, run);
  }

  private offer(housing: Housing | null): void {
    if (housing === null) return;
    settle(this.problem, housing, false);
    this.best.offer(housing);
  }

  private async anneal(housing: Housing, stepsEach: number, heat: number, run: Run): Promise<void> {
    const { typicalLoss, smallLoss } = this.annealer;
    const cold = Math.min(0.01 * typicalLoss, 0.1 * smallLoss);
    await this.annealer.anneal(
      housing,
      { steps: stepsEach * housing.roomOf.length, hot: heat * typicalLoss, cold },
      run,
    );
    this.offer(housing);
  }

  private async relax(run: Run): Promise<void> {
    const { problem, best } = this;
    if (run.isStopped()) return;
    const friendWeight =
      problem.asks === null || problem.keep !== null
        ? 0
        : Math.round(FRIEND_WEIGHT * this.annealer.typicalLoss);
    const relaxation = new Relaxation(await toTerms(problem, friendWeight, run));
    await relaxation.converge(run, (bound) => {
      best.proofs.addBound(friendWeight, bound);
      best.report();
      return !best.isOptimal;
    });
    this.relaxation = relaxation;
  }
}
