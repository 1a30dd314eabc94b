import type { Master } from './master.js';

/** Extents closer than this to 0 or 1 count as whole. */
const NEARLY = 0.02;
const LEAST_VIOLATION = 0.1;
const LARGEST_SET = 15;

/**
 * Sets of 2k + 1 people, among whom disjoint clusters hold at most k disjoint pairs. Fractions can break that:
 * three friends can each be half with the other two. Ruling it out closes most of the relaxation's gap.
 */
export class OddSets {
  /** The most pairs that each set can hold. */
  readonly allowances: number[] = [];
  private readonly setsOf: number[][];
  private readonly known = new Set<string>();
  /** Whether each set has an unpaired member in the cluster being counted. */
  private readonly hasOddOne: boolean[] = [];

  constructor(people: number) {
    this.setsOf = Array.from({ length: people }, () => []);
  }

  /** Visits a set once for each disjoint pair that a cluster holds within it. */
  forEachPair(members: ArrayLike<number>, size: number, visit: (set: number) => void): void {
    const { setsOf, hasOddOne } = this;
    for (let index = 0; index < size; index++) {
      for (const set of setsOf[members[index]]) {
        if (hasOddOne[set]) visit(set);
        hasOddOne[set] = !hasOddOne[set];
      }
    }
    for (let index = 0; index < size; index++)
      for (const set of setsOf[members[index]]) hasOddOne[set] = false;
  }

  /** Adds sets that the master's extents overfill, and says how many. */
  addViolated({ placements, extents }: Master): number {
    const sharesOf = this.setsOf.map((): Share[] => []);
    for (const [index, { people }] of placements.entries()) {
      if (people.length < 2 || extents[index] < NEARLY || extents[index] > 1 - NEARLY) continue;
      const share = { people, extent: extents[index] };
      for (const person of people) sharesOf[person].push(share);
    }
    const before = this.allowances.length;
    for (let seed = 0; seed < sharesOf.length; seed++) {
      const members = sharesOf[seed].length > 1 ? growViolatedSet(seed, sharesOf) : null;
      if (members === null || this.known.has(members.join())) continue;
      this.known.add(members.join());
      for (const member of members) this.setsOf[member].push(this.allowances.length);
      this.allowances.push((members.length - 1) / 2);
      this.hasOddOne.push(false);
    }
    return this.allowances.length - before;
  }
}

interface Share {
  readonly people: readonly number[];
  readonly extent: number;
}

/** Adds to `seed` whoever completes the most pairs, until an odd set is overfilled. Its members come sorted. */
function growViolatedSet(seed: number, sharesOf: readonly (readonly Share[])[]): number[] | null {
  const members: number[] = [];
  const hasOddOne = new Set<Share>();
  const gains = new Map([[seed, 0]]);
  let pairs = 0;
  while (members.length < LARGEST_SET) {
    let [next, most] = [-1, -Infinity];
    for (const [person, gain] of gains) {
      // Two people who are always together leave no room for a third to overfill anything.
      const isUseful = members.length !== 1 || gain < 1 - LEAST_VIOLATION;
      if (gain > most && isUseful && !members.includes(person)) [next, most] = [person, gain];
    }
    if (next < 0) break;
    members.push(next);
    pairs += most;
    const allowance = (members.length - 1) / 2;
    if (members.length % 2 === 1 && pairs > allowance + LEAST_VIOLATION)
      return members.sort((one, other) => one - other);
    if (pairs < allowance - 1) break;
    for (const share of sharesOf[next]) {
      const sign = hasOddOne.delete(share) ? -1 : 1;
      if (sign === 1) hasOddOne.add(share);
      for (const person of share.people) gains.set(person, (gains.get(person) ?? 0) + sign * share.extent);
    }
  }
  return null;
}
