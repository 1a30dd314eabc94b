import type { Assignment } from '@roommatch/core';
import { Housing, type Random, type Run } from '@roommatch/core/toolkit';
import type { Annealer } from './anneal.js';
import { dive } from './bound/dive.js';
import { isListed } from './bound/terms.js';
import { Bounding } from './bounding.js';
import type { Incumbent } from './incumbent.js';
import { Packing } from './packing.js';
import { compareScores, scoreOf, type Problem } from './problem.js';
import { rehouseExactly, rehousingWork } from './rehouse.js';
import { settle } from './settle.js';
import { stageOf } from './stage.js';

/** Instances that take no more steps than this are solved outright. */
const MOST_EXACT_WORK = 5e6;
/** Annealing steps per person: before any time limit applies, before the relaxation, and after a dive. */
const FIRST_STEPS = 8;
const OPENING_STEPS = 40;
const POLISHING_STEPS = 200;
/** An attempt that no dive guides has this many steps per person, and costs as much as this many that one does. */
const UNGUIDED_STEPS = 2000;
const UNGUIDED_COST = 4;
/** Past this many people, an annealing gets no more steps. */
const MOST_PEOPLE_ANNEALED = 5000;
/** Starting temperatures, as shares of a typical loss or of the weight of a goal's level. */
const POLISHING_HEAT = 0.03;
const UNGUIDED_HEAT = 0.15;
const LEVEL_HEAT = 0.25;

/** Searches for the best assignment with no demand of stability. */
export class WelfareSearch {
  private readonly bounding: Bounding;

  constructor(
    private readonly problem: Problem,
    private readonly annealer: Annealer,
    private readonly best: Incumbent,
    private readonly random: Random,
  ) {
    this.bounding = new Bounding(problem, best);
  }

  /** Finds a first decent assignment, or the best one if the instance is tiny. */
  async begin(valid: Assignment, run: Run): Promise<void> {
    const { problem, annealer, best } = this;
    const { instance, parties, keep } = problem;
    const housing = new Housing(instance, valid);
    annealer.calibrate(valid);
    if (rehousingWork(parties.length, instance.rooms.length) <= MOST_EXACT_WORK) {
      rehouseExactly(problem, housing, [...instance.rooms.keys()]);
      best.proofs.addOptimum(scoreOf(problem, housing));
      best.offer(housing);
      return;
    }
    const kept = keep === null ? null : new Packing(problem, this.random).follow(keep).complete();
    const improved = kept ?? new Housing(instance, valid);
    annealer.descend(improved, this.stepsFor(FIRST_STEPS));
    this.offer(compareScores(scoreOf(problem, improved), scoreOf(problem, housing)) > 0 ? improved : housing);
    if (best.isOptimal) return;
    await this.anneal(best.housing(), OPENING_STEPS, UNGUIDED_HEAT, stageOf(run, 0.3));
    annealer.calibrate(best.assignment);
  }

  /** One more attempt, `effort` times as long as the shortest. Resolves to its cost, in guided attempts. */
  async attempt(round: number, effort: number, run: Run): Promise<number> {
    const { best, bounding, problem } = this;
    await bounding.boundGoal(this.annealer.typicalLoss, stageOf(run, 0.7));
    if (effort > 1) await bounding.boundHarder(stageOf(run, 0.7));
    if (best.isOptimal || run.isStopped()) return 1;
    const isShort = best.score.leftOut > best.proofs.leastLeftOut;
    const guide = (isShort && round % 4 === 1 ? bounding.counter : null) ?? bounding.guide;

    const guess = guide === null ? null : await dive(guide, effort, this.random, stageOf(run, 0.6));
    const heat = guide === bounding.guide ? POLISHING_HEAT : UNGUIDED_HEAT;
    if (guess !== null)
      await this.anneal(new Housing(problem.instance, guess), effort * POLISHING_STEPS, heat, run);
    // In large rooms the relaxation knows few of the clusters, and annealing alone wins as often as a dive.
    if (guide === null || guess === null || !isListed(guide.terms)) {
      await this.reheat(round, effort * UNGUIDED_STEPS, run);
      return UNGUIDED_COST;
    }
    if (round % 4 === 3) await this.reheat(round, effort * POLISHING_STEPS, run);
    return 1;
  }

  /** Proves the bound that holds whatever the goal, unless that is done. */
  async boundWelfare(run: Run): Promise<void> {
    await this.bounding.boundWelfare(run);
  }

  /** Anneals the best assignment again, at times hot enough to give up a move or a friend on the way. */
  private async reheat(round: number, stepsEach: number, run: Run): Promise<void> {
    const { annealer, best } = this;
    if (best.isOptimal) return;
    const { score, proofs } = best;
    const housing = best.housing();
    const friendWeight = score.leftOut > proofs.leastLeftOut ? annealer.friendWeight : 0;
    const hot = LEVEL_HEAT * (score.moved > proofs.leastMoved ? annealer.keepWeight : friendWeight);
    const isLevelled = hot > 0 && round % 2 === 1;
    if (isLevelled)
      await annealer.anneal(
        housing,
        { steps: this.stepsFor(stepsEach / 2), hot, cold: hot / 5 },
        stageOf(run, 0.5),
      );
    const heat = round % 3 === 2 ? 2 * POLISHING_HEAT : UNGUIDED_HEAT;
    await this.anneal(housing, isLevelled ? stepsEach / 2 : stepsEach, heat, run);
  }

  private stepsFor(stepsEach: number): number {
    return stepsEach * Math.min(this.problem.groupOf.length, MOST_PEOPLE_ANNEALED);
  }

  private offer(housing: Housing): void {
    settle(this.problem, housing, false);
    this.best.offer(housing);
  }

  private async anneal(housing: Housing, stepsEach: number, heat: number, run: Run): Promise<void> {
    const { typicalLoss, smallLoss } = this.annealer;
    const cold = Math.min(typicalLoss / 100, smallLoss / 10);
    await this.annealer.anneal(
      housing,
      { steps: this.stepsFor(stepsEach), hot: heat * typicalLoss, cold },
      run,
    );
    this.offer(housing);
  }
}
