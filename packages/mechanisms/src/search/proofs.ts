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
  private readonly step: number;
  private readonly leastMoved: number;
  private readonly leastLeftOut: number;
  /** By weight: a bound on welfare less that weight per person left out. */
  private readonly bounds = new Map<number, number>();

  constructor(problem: Problem) {
    this.step = welfareStep(problem);
    this.leastMoved = countDisplaced(problem);
    this.leastLeftOut = countFriendless(problem);
    this.addBound(0, welfareCeiling(problem));
  }

  addBound(friendWeight: number, bound: number): void {
    this.bounds.set(friendWeight, Math.min(bound, this.bounds.get(friendWeight) ?? Infinity));
  }

  /** The most welfare of any assignment that meets the goal at least as well as one with this score. */
  welfareBound(score: Score): number {
    const { optimum, step } = this;
    const isStable = score.blocking === 0;
    if (optimum !== null && isStable && compareScores({ ...score, welfare: optimum.welfare }, optimum) === 0)
      return optimum.welfare;
    // A rival that is better on an earlier level may leave any number of people out.
    const capsLeftOut = isStable && score.moved === this.leastMoved;
    let least = Infinity;
    for (const [weight, bound] of this.bounds)
      if (weight === 0 || capsLeftOut) least = Math.min(least, bound + weight * score.leftOut);
    return Math.floor(least / step) * step + 0;
  }

  isOptimal(score: Score): boolean {
    const { moved, leftOut } = this.optimum ?? { moved: this.leastMoved, leftOut: this.leastLeftOut };
    return compareScores(score, { blocking: 0, moved, leftOut, welfare: this.welfareBound(score) }) >= 0;
  }
}
