import type { Assignment } from '@roommatch/core';
import { Housing } from '@roommatch/core/toolkit';
import { compareScores, scoreOf, type Problem, type Score } from './problem.js';
import type { Proofs } from './proofs.js';

/** The best assignment so far, and what is proven about it. */
export class Incumbent {
  /** Empty until the first offer. */
  assignment: Assignment = [];
  score: Score = { blocking: Infinity, moved: 0, leftOut: 0, welfare: 0 };

  /** `report` is called whenever the assignment or a bound improves. */
  constructor(
    private readonly problem: Problem,
    readonly proofs: Proofs,
    readonly report: () => void,
  ) {}

  get isOptimal(): boolean {
    return this.proofs.isOptimal(this.score);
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
}
