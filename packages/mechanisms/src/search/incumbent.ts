import type { Assignment } from '@roommatch/core';
import { Housing, type Run } from '@roommatch/core/toolkit';
import { compareScores, scoreOf, type Problem, type Score } from './problem.js';
import type { Proofs } from './proofs.js';

/** The best assignment so far. It reports itself whenever it or its bound improves. */
export class Incumbent {
  assignment: Assignment = [];
  score: Score = { blocking: Infinity, moved: 0, leftOut: 0, welfare: 0 };

  constructor(
    private readonly problem: Problem,
    readonly proofs: Proofs,
    private readonly run: Run,
  ) {}

  get isOptimal(): boolean {
    return this.proofs.isOptimal(this.score);
  }

  get upperBound(): number {
    return this.proofs.welfareBound(this.score) / this.problem.instance.scale;
  }

  /** A working copy. */
  housing(): Housing {
    return new Housing(this.problem.instance, this.assignment);
  }

  /** Keeps a valid housing with `blocking` pairs against the stability demanded, unless it is worse. */
  offer(housing: Housing, blocking = 0): void {
    const score = scoreOf(this.problem, housing, blocking);
    const advantage = compareScores(score, this.score);
    if (advantage < 0) return;
    this.assignment = housing.toAssignment();
    this.score = score;
    if (advantage > 0) this.report();
  }

  report(): void {
    const welfare = this.score.welfare / this.problem.instance.scale;
    this.run.report({ assignment: this.assignment, welfare, upperBound: this.upperBound });
  }
}
