import { addRow, forEachValue, transposed, valueAt } from '@roommatch/core/toolkit';
import type { Problem } from '../problem.js';

/** Pairs of strangers are listed only up to this many people, since their number is quadratic. */
const MOST_STRANGERS = 3000;

/**
 * Where people ask for particular double rooms, one who gets their room alone blocks it for any pair. Counting
 * beds misses that; listing every pair, each of which takes a whole room, does not.
 */
function needsStrangers({ instance: { people, rooms, roomValues }, largestRoom }: Problem): boolean {
  const areRoomsDistinct = roomValues.indices !== null && 4 * roomValues.columns > rooms.length;
  return areRoomsDistinct && largestRoom <= 2 && people.length <= MOST_STRANGERS;
}

/** Whom each person is linked to; null if everyone is linked to everyone, as in a dense table. */
function findLinks(problem: Problem): number[][] | null {
  const { instance, pairValues, asks } = problem;
  if (pairValues.indices === null || needsStrangers(problem)) return null;
  const tables =
    asks === null ? [pairValues] : [instance.roommateValues, transposed(instance.roommateValues)];
  return instance.people.map(({ togetherWith }, person) => {
    const links = new Set(togetherWith);
    for (const table of tables) {
      forEachValue(table, person, (other, units) => {
        if (units > 0) links.add(other);
      });
    }
    return [...links];
  });
}

/**
 * Lists clusters: sets of people who may share a room and are connected by links. People who are not linked
 * add nothing by sharing, so a room is worth at most the clusters that its occupants fall into.
 */
export class ClusterWalk {
  readonly links: readonly (readonly number[])[] | null;
  /** The cluster being visited is the first `size` of these. */
  readonly members: Int32Array;
  /** The members' values for each column, but for those of the last member. */
  readonly columnTotals: Float64Array;
  /** The clusters looked at so far. The walk gives up when it passes `budget`. */
  steps = 0;
  budget = Infinity;
  /** For each person: their pair values with the members, and how many members they must not share with. */
  private readonly attraction: Float64Array;
  private readonly barred: Int32Array;
  /** The people linked to some member, in order of discovery; `isReached` marks them. */
  private readonly frontier: Int32Array;
  private readonly isReached: Uint8Array;

  constructor(private readonly problem: Problem) {
    const people = problem.groupOf.length;
    this.links = findLinks(problem);
    this.members = new Int32Array(people);
    this.columnTotals = new Float64Array(problem.instance.roomValues.columns);
    this.attraction = new Float64Array(people);
    this.barred = new Int32Array(people);
    this.frontier = new Int32Array(people);
    this.isReached = new Uint8Array(people);
  }

  /** Visits once each cluster of up to `largest` people whose first person is `root`. */
  walk(root: number, visitor: ClusterVisitor): void {
    this.members[0] = root;
    if (visitor.outlook[root] > visitor.cutoffs[root]) visitor.visit(1, 0);
    if (visitor.largest > 1) this.grow(visitor, 1, 0, visitor.outlook[root], 0, 0);
  }

  /** A pinned member if there is one, or else the first. Null if pins differ or a party is split. */
  leaderOf(size: number): number | null {
    const { members } = this;
    const { people } = this.problem.instance;
    let leader = members[0];
    for (let index = 0; index < size; index++) {
      const { pin, togetherWith } = people[members[index]];
      if (pin !== null && (people[leader].pin ?? pin) !== pin) return null;
      if (pin !== null) leader = members[index];
      for (const other of togetherWith) if (members.lastIndexOf(other, size - 1) < 0) return null;
    }
    return leader;
  }

  countLeftOut(size: number): number {
    const { members } = this;
    const { asks, instance } = this.problem;
    let leftOut = 0;
    for (let index = 0; index < size; index++) {
      let other = 0;
      while (other < size && valueAt(instance.roommateValues, members[index], members[other]) <= 0) other++;
      if (other === size && asks?.[members[index]]) leftOut++;
    }
    return leftOut;
  }

  /** Each larger cluster adds someone from `from` on in the frontier and none before, so none comes twice. */
  private grow(
    visitor: ClusterVisitor,
    size: number,
    pairs: number,
    outlook: number,
    from: number,
    reached: number,
  ): void {
    const { members, attraction, barred, frontier } = this;
    const newest = members[size - 1];
    const end = this.reachFrom(newest, reached, size);
    this.account(newest, 1);
    let cutoff = Infinity;
    for (let index = 0; index < size; index++) cutoff = Math.min(cutoff, visitor.cutoffs[members[index]]);
    this.steps += 1 + end - from;
    for (let index = from; index < end && this.steps <= this.budget; index++) {
      const person = frontier[index];
      if (barred[person] > 0) continue;
      members[size] = person;
      const grownPairs = pairs + attraction[person];
      const grownOutlook = outlook + visitor.outlook[person];
      if (grownPairs + grownOutlook > Math.min(cutoff, visitor.cutoffs[person]))
        visitor.visit(size + 1, grownPairs);
      if (size + 1 < visitor.largest) this.grow(visitor, size + 1, grownPairs, grownOutlook, index + 1, end);
    }
    this.account(newest, -1);
    for (let index = reached; index < end; index++) this.isReached[frontier[index]] = 0;
  }

  private reachFrom(person: number, reached: number, size: number): number {
    const { frontier, isReached, links } = this;
    const { groupOf } = this.problem;
    const root = this.members[0];
    let end = reached;
    if (links === null) {
      for (let other = root + 1; size === 1 && other < groupOf.length; other++)
        if (groupOf[other] === groupOf[root]) frontier[end++] = other;
      return end;
    }
    for (const other of links[person]) {
      if (other <= root || isReached[other] || groupOf[other] !== groupOf[root]) continue;
      isReached[other] = 1;
      frontier[end++] = other;
    }
    return end;
  }

  private account(member: number, sign: 1 | -1): void {
    addRow(this.problem.pairValues, member, sign, this.attraction);
    addRow(this.problem.instance.roomValues, member, sign, this.columnTotals);
    for (const other of this.problem.instance.people[member].apartFrom) this.barred[other] += sign;
  }
}

/** Sees a cluster only if its pair values and its members' outlooks add up to more than some member's cutoff. */
export interface ClusterVisitor {
  readonly largest: number;
  readonly outlook: Float64Array;
  readonly cutoffs: Float64Array;
  visit(size: number, pairs: number): void;
}
