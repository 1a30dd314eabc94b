import type { Run } from '@roommatch/core/toolkit';
import { Relaxation } from './bound/relaxation.js';
import { toTerms } from './bound/terms.js';
import type { Incumbent } from './incumbent.js';
import type { Problem } from './problem.js';
import { stageOf } from './stage.js';
import { withoutWelfare, withStayersPinned } from './variants.js';

/** What the relaxation charges for each person left out, in typical losses. */
const FRIEND_WEIGHT = 4;
/** Counting lists every pair in which either likes the other, so it is skipped past this many values. */
const MOST_VALUES_TO_COUNT = 500_000;

/** Solves the relaxations that a goal calls for, each once, and notes what they prove. */
export class Bounding {
  /** The relaxations to dive in: one for the whole goal, and one that only counts the people left out. */
  guide: Relaxation | null = null;
  counter: Relaxation | null = null;
  private hasWelfareBound = false;

  constructor(
    private readonly problem: Problem,
    private readonly best: Incumbent,
  ) {}

  /** The bound that holds whatever the goal. */
  async boundWelfare(run: Run): Promise<Relaxation | null> {
    if (this.hasWelfareBound || run.isStopped() || this.best.proofs.reachesBound(this.best.score))
      return null;
    this.hasWelfareBound = true;
    return this.solve(this.problem, 0, run, (bound) => {
      this.best.proofs.addBound(bound);
      return !this.best.proofs.reachesBound(this.best.score);
    });
  }

  async boundGoal(typicalLoss: number, run: Run): Promise<void> {
    const { problem, best } = this;
    const { proofs } = best;
    if (this.guide !== null) return;
    if (problem.keep === null && problem.asks === null) this.guide = await this.boundWelfare(run);
    // Who must move is known only if those whose own rules displace them are all who move.
    else if (best.score.moved > proofs.leastMoved) await this.boundWelfare(run);
    else await this.boundWithStayersPinned(problem.asks === null ? 0 : FRIEND_WEIGHT * typicalLoss, run);
  }

  private async boundWithStayersPinned(friendWeight: number, run: Run): Promise<void> {
    const { problem, best } = this;
    const { proofs } = best;
    const pinned = withStayersPinned(problem);
    this.guide = await this.solve(pinned, friendWeight, stageOf(run, friendWeight > 0 ? 0.7 : 1), (bound) => {
      proofs.addGoalBound(bound, friendWeight);
      return !best.isOptimal;
    });
    const isShort = (): boolean => best.score.leftOut > proofs.leastLeftOut;
    if (!isShort() || problem.pairValues.values.length > MOST_VALUES_TO_COUNT) return;
    this.counter = await this.solve(withoutWelfare(pinned), 1, run, (bound) => {
      proofs.leastLeftOut = Math.max(proofs.leastLeftOut, Math.ceil(-bound));
      return isShort();
    });
  }

  private async solve(
    problem: Problem,
    friendWeight: number,
    run: Run,
    onBound: (bound: number) => boolean,
  ): Promise<Relaxation | null> {
    if (run.isStopped()) return null;
    const relaxation = new Relaxation(await toTerms(problem, friendWeight, run));
    await relaxation.converge(run, (bound) => {
      const goesOn = onBound(bound);
      this.best.report();
      return goesOn;
    });
    return relaxation;
  }
}
