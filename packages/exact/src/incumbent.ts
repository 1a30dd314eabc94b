import {
  blockingPairs,
  countBlockingPairs,
  type Assignment,
  type Goal,
  type Instance,
} from '@roommatch/core';
import { Housing, type Run } from '@roommatch/core/toolkit';
import { COUNTS, headCount, type Count } from './model/question.js';

/** The levels of a goal, in order of importance. A level that is not asked for is 0. */
interface Score extends Readonly<Record<Count, number>> {
  readonly blocking: number;
  readonly units: number;
}

function isBetter(challenger: Score, holder: Score): boolean {
  const advantage =
    holder.blocking - challenger.blocking ||
    holder.moved - challenger.moved ||
    holder.leftOut - challenger.leftOut ||
    challenger.units - holder.units;
  return advantage > 0;
}

/** The best valid assignment so far by a goal, and the bound that goes with it. It reports every change. */
export class Incumbent {
  assignment: Assignment | null = null;
  score: Score = { blocking: Infinity, moved: Infinity, leftOut: Infinity, units: -Infinity };
  /** The counts that the goal wants low, most important first. */
  readonly counts: readonly Count[];

  constructor(
    private readonly instance: Instance,
    private readonly goal: Goal,
    private readonly run: Run,
    /** In units: nothing that meets the goal at least as well has more welfare. */
    public bound: number,
  ) {
    this.counts = COUNTS.filter((count) =>
      count === 'moved' ? goal.keep !== undefined : goal.objective === 'friends',
    );
  }

  /** In the user's decimals. */
  get upperBound(): number | null {
    return this.bound === Infinity ? null : this.bound / this.instance.scale + 0;
  }

  /** Keeps a valid assignment if it is better, and then takes every 4PS swap that costs the goal nothing. */
  offer(assignment: Assignment): void {
    if (!this.takeIfBetter(assignment)) return;
    let current = assignment;
    const trySwap = ([first, second]: readonly [number, number]): boolean => {
      const swapped = current.with(first, current[second]).with(second, current[first]);
      if (!this.takeIfBetter(swapped)) return false;
      current = swapped;
      return true;
    };
    while (blockingPairs(this.instance, current, '4ps').some(trySwap));
    this.report();
  }

  lowerBoundTo(units: number): void {
    if (units >= this.bound) return;
    this.bound = units;
    this.report();
  }

  private report(): void {
    const { assignment, upperBound } = this;
    this.run.report({
      assignment,
      welfare: assignment && this.score.units / this.instance.scale,
      upperBound,
    });
  }

  private takeIfBetter(assignment: Assignment): boolean {
    const { instance, goal } = this;
    const [moved, leftOut] = COUNTS.map((count) =>
      this.counts.includes(count) ? headCount({ instance, keep: goal.keep }, count, assignment) : 0,
    );
    const blocking =
      goal.stability === undefined ? 0 : countBlockingPairs(instance, assignment)[goal.stability];
    const score = { blocking, moved, leftOut, units: new Housing(instance, assignment).welfareUnits() };
    if (!isBetter(score, this.score)) return false;
    [this.assignment, this.score] = [assignment, score];
    return true;
  }
}
