import type { Run } from '@roommatch/core/toolkit';
import type { Problem } from '../problem.js';
import { MOST_BEDS_SEARCHED } from './cluster-search.js';
import { ClusterWalk } from './clusters.js';
import { OddSets } from './odd-sets.js';
import { Supply } from './supply.js';

/** Past this, searching the clusters of linked people is quicker than listing them, unless those left out count. */
const MOST_BEDS_LISTED = 6;

/**
 * The relaxation of a problem: place clusters on shelves. Its rows are the people, each housed once, then the
 * supply's limits, then the odd sets.
 */
export interface Terms {
  readonly problem: Problem;
  readonly supply: Supply;
  readonly oddSets: OddSets;
  readonly walk: ClusterWalk;
  /** Clusters are listed for rooms of up to this many beds. */
  readonly largest: number;
  /** The work allowed for searching those of larger rooms. Where neither is done, each person gets their best company. */
  readonly searchWork: number;
  /** What a placement loses for each person that it leaves out. */
  readonly friendWeight: number;
}

/** A cluster on a shelf, and what it is worth there. */
export interface Placement {
  readonly people: readonly number[];
  readonly shelf: number;
  readonly worth: number;
}

/** Whether the clusters of every room are listed. */
export function isListed({ problem, largest }: Terms): boolean {
  return largest >= problem.largestRoom;
}

/** Whether the clusters of a room are found by `LargeRooms`. */
export function isSearched({ largest, searchWork }: Terms, capacity: number): boolean {
  return searchWork > 0 && capacity > largest && capacity <= MOST_BEDS_SEARCHED;
}

/** Whether all clusters of up to `largest` people can be listed in `budget` steps, before the run ends. */
async function isListable(walk: ClusterWalk, largest: number, budget: number, run: Run): Promise<boolean> {
  const outlook = new Float64Array(walk.members.length);
  const counter = { outlook, cutoffs: outlook.map(() => Infinity), largest, visit: () => undefined };
  const last = (walk.budget = walk.steps + budget);
  for (let root = 0; root < outlook.length && walk.steps <= last && (await run.breathe()); root++)
    walk.walk(root, counter);
  walk.budget = Infinity;
  return walk.steps <= last && !run.isStopped();
}

/** The largest room, up to `mostBeds`, whose clusters can all be listed. Pairs always are. */
async function largestListable(
  { capacities, largestRoom }: Problem,
  walk: ClusterWalk,
  mostBeds: number,
  budget: number,
  run: Run,
): Promise<number> {
  let listable = Math.min(2, largestRoom);
  for (const capacity of new Set(capacities.toSorted().filter((beds) => beds > 2))) {
    if (capacity > mostBeds || !(await isListable(walk, capacity, budget, run))) break;
    listable = capacity;
  }
  return listable;
}

/** `budget` is the most clusters that one scan may look at. */
export async function toTerms(
  problem: Problem,
  friendWeight: number,
  budget: number,
  run: Run,
): Promise<Terms> {
  const walk = new ClusterWalk(problem);
  const mostBeds = walk.links !== null && friendWeight === 0 ? MOST_BEDS_LISTED : Infinity;
  const largest = await largestListable(problem, walk, mostBeds, budget, run);
  const supply = new Supply(problem, (capacity) => walk.links === null && capacity <= largest);
  return {
    problem,
    supply,
    oddSets: new OddSets(problem.groupOf.length),
    walk,
    largest,
    searchWork: 0,
    friendWeight,
  };
}

/** How much of each row there is to use. */
export function allowancesOf({ problem, supply, oddSets }: Terms): number[] {
  return [
    ...problem.instance.people.map(() => 1),
    ...supply.limits.map(({ rooms }) => rooms),
    ...oddSets.allowances,
  ];
}
