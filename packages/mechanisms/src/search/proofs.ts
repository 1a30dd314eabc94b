import { forEachValue } from '@roommatch/core/toolkit';
import { welfareCeiling, welfareStep } from './bound/ceiling.js';
import { compareScores, isMoved, mayLiveIn, type Problem, type Score } from './problem.js';

/** The people whose own pin or group rules out their earlier room. */
function countDisplaced(problem: Problem): number {
  const isDisplaced = (room: number, person: number): boolean =>
    isMoved(problem, person, -1) && !mayLiveIn(problem, person, room);
  return problem.keep?.filter(isDisplaced).length ?? 0;
}

/** The people who asked only for roommates whom they may not have. */
function countFriendless({ asks, instance, groupOf }: Problem): number {
  const isFriendless = (hasAsked: number, person: number): boolean => {
    let possible = 0;
    forEachValue(instance.roommateValues, person, (other, units) => {
      if (
        units > 0 &&
        groupOf[other] === groupOf[person] &&
        !instance.people[person].apartFrom.includes(other)
      )
        possible++;
    });
    return hasAsked === 1 && possible === 0;
  };
  return asks?.filter(isFriendless).length ?? 0;
}

/** What has been proven about every valid assignment, in units. */
export class Proofs {
  /** The best score there is when stability is set aside, if known. */
  optimum: Score | null = null;
  /** No assignment moves fewer people, and none that moves so few leaves fewer out. */
  readonly leastMoved: number;
  leastLeftOut: number;
  private readonly step: number;
  private readonly isPlain: boolean;
  private bound: number;
  private goalBound = { bound: Infinity, friendWeight: 0 };

  constructor(problem: Problem) {
    this.step = welfareStep(problem);
    this.isPlain = problem.keep === null && problem.asks === null;
    this.leastMoved = countDisplaced(problem);
    this.leastLeftOut = countFriendless(problem);
    this.bound = welfareCeiling(problem);
  }

  addOptimum(score: Score): void {
    this.optimum = score;
    if (this.isPlain) this.addBound(score.welfare);
  }

  /** Notes that no assignment has more welfare. */
  addBound(bound: number): void {
    this.bound = Math.min(this.bound, bound);
  }

  /** Notes that no assignment with the least moves has more welfare, less `friendWeight` per person left out. */
  addGoalBound(bound: number, friendWeight: number): void {
    this.goalBound = { bound, friendWeight };
  }

  /** The most welfare of any assignment that meets the goal at least as well as one with this score. */
  welfareBound({ blocking, moved, leftOut }: Score): number {
    const { optimum, step, goalBound } = this;
    // A rival that is better on one level may be worse on all later ones.
    if (blocking === 0 && moved === optimum?.moved && leftOut === optimum.leftOut) return optimum.welfare;
    const forGoal =
      blocking === 0 && moved === this.leastMoved
        ? goalBound.bound + goalBound.friendWeight * leftOut
        : Infinity;
    return Math.floor(Math.min(this.bound, forGoal) / step) * step + 0;
  }

  /** Whether no assignment at all has more welfare. */
  reachesBound({ welfare }: Score): boolean {
    return welfare + this.step > this.bound;
  }

  isOptimal(score: Score): boolean {
    const { moved, leftOut } = this.optimum ?? { moved: this.leastMoved, leftOut: this.leastLeftOut };
    return compareScores(score, { blocking: 0, moved, leftOut, welfare: this.welfareBound(score) }) >= 0;
  }
}
