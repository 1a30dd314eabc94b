import type { Run } from '@roommatch/core/toolkit';
import type { Relaxation } from './bound/relaxation.js';
import { solveRelaxation, type Relaxing } from './bound/solve.js';
import { isListed } from './bound/terms.js';
import type { Incumbent } from './incumbent.js';
import type { Problem } from './problem.js';
import { stageOf } from './stage.js';
import { withoutWelfare, withStayersPinned } from './variants.js';

/** What the relaxation charges for each person left out, in typical losses. */
const FRIEND_WEIGHT = 4;
/** Counting lists every pair in which either likes the other, so it is skipped past this many values. */
const MOST_VALUES_TO_COUNT = 500_000;

/** With spare time, a scan may look at this many clusters for each second: a solve takes a dozen scans or so. */
const CLUSTERS_PER_SECOND = 1e6;
const LEAST_SECONDS_TO_TRY_HARDER = 5;
const MOST_SECONDS_TO_TRY_HARDER = 600;

/** Solves the relaxations that a goal calls for, each once, and notes what they prove. */
export class Bounding {
  /** The relaxations to dive in: one for the whole goal, and one that only counts the people left out. */
  guide: Relaxation | null = null;
  counter: Relaxation | null = null;
  private hasWelfareBound = false;
  private hasGoalBound = false;
  private hasTriedHarder = false;
  /** Whether the clusters of every room could be listed. */
  private isListed = false;

  constructor(
    private readonly problem: Problem,
    private readonly best: Incumbent,
  ) {}

  /** The bound that holds whatever the goal. */
  async boundWelfare(run: Run): Promise<void> {
    if (this.hasWelfareBound || run.isStopped()) return;
    this.hasWelfareBound = true;
    await this.solveForWelfare(0, run);
  }

  /** Spends a run with a time limit on looking at more clusters, if the rooms were too large to list them all. */
  async boundHarder(run: Run): Promise<void> {
    if (this.isListed || this.hasTriedHarder || run.secondsLeft < LEAST_SECONDS_TO_TRY_HARDER) return;
    this.hasTriedHarder = true;
    await this.solveForWelfare(
      CLUSTERS_PER_SECOND * Math.min(run.secondsLeft, MOST_SECONDS_TO_TRY_HARDER),
      run,
    );
  }

  async boundGoal(typicalLoss: number, run: Run): Promise<void> {
    const { problem, best } = this;
    const { proofs } = best;
    if (this.hasGoalBound || run.isStopped()) return;
    this.hasGoalBound = best.score.moved <= proofs.leastMoved;
    const isPlain = problem.keep === null && problem.asks === null;
    // Who must move is known only if those whose own rules displace them are all who move.
    if (isPlain || !this.hasGoalBound) await this.boundWelfare(run);
    else await this.boundWithStayersPinned(problem.asks === null ? 0 : FRIEND_WEIGHT * typicalLoss, run);
  }

  private async solveForWelfare(clusters: number, run: Run): Promise<void> {
    const { problem, best } = this;
    const goesOn = (): boolean => !best.proofs.reachesBound(best.score);
    if (!goesOn()) return;
    const relaxation = await this.solve({ problem, clusters }, run, (bound) => {
      best.proofs.addBound(bound);
      return goesOn();
    });
    if (problem.keep === null && problem.asks === null) this.guide = relaxation ?? this.guide;
  }

  private async boundWithStayersPinned(friendWeight: number, run: Run): Promise<void> {
    const { problem, best } = this;
    const { proofs } = best;
    const pinned = withStayersPinned(problem);
    this.guide = await this.solve(
      { problem: pinned, friendWeight },
      stageOf(run, friendWeight > 0 ? 0.7 : 1),
      (bound) => {
        proofs.addGoalBound(bound, friendWeight);
        return !best.isOptimal;
      },
    );
    const isShort = (): boolean => best.score.leftOut > proofs.leastLeftOut;
    if (!this.isListed && friendWeight > 0) await this.boundWelfare(run);
    if (!this.isListed || !isShort() || problem.pairValues.values.length > MOST_VALUES_TO_COUNT) return;
    this.counter = await this.solve({ problem: withoutWelfare(pinned), friendWeight: 1 }, run, (bound) => {
      proofs.leastLeftOut = Math.max(proofs.leastLeftOut, Math.ceil(-bound));
      return isShort();
    });
  }

  private async solve(
    relaxing: Relaxing,
    run: Run,
    onBound: (bound: number) => boolean,
  ): Promise<Relaxation | null> {
    const relaxation = await solveRelaxation(relaxing, run, (bound) => {
      const goesOn = onBound(bound);
      this.best.report();
      return goesOn;
    });
    this.isListed ||= relaxation !== null && isListed(relaxation.terms);
    return relaxation;
  }
}
