import type { Run } from '@roommatch/core/toolkit';
import type { Problem } from '../problem.js';
import { ClusterWalk } from './clusters.js';
import { OddSets } from './odd-sets.js';
import { Supply } from './supply.js';

/** The most clusters that one scan may look at. */
const MOST_CLUSTERS = 1e7;

/**
 * The relaxation of a problem: place clusters on shelves. Its rows are the people, each housed once, then the
 * supply's limits, then the odd sets.
 */
export interface Terms {
  readonly problem: Problem;
  readonly supply: Supply;
  readonly oddSets: OddSets;
  readonly walk: ClusterWalk;
  /** Clusters are listed for rooms of up to this many beds. In larger ones each person gets their best company. */
  readonly largest: number;
  /** What a placement loses for each person that it leaves out. */
  readonly friendWeight: number;
}

/** A cluster on a shelf, and what it is worth there. */
export interface Placement {
  readonly people: readonly number[];
  readonly shelf: number;
  readonly worth: number;
}

/** The largest room whose clusters can all be listed. Pairs always are. */
async function largestListable(problem: Problem, walk: ClusterWalk, run: Run): Promise<number> {
  const people = problem.groupOf.length;
  const outlook = new Float64Array(people);
  const cutoffs = outlook.map(() => Infinity);
  let listable = Math.min(2, problem.largestRoom);
  for (const largest of new Set(problem.capacities.toSorted().filter((capacity) => capacity > 2))) {
    walk.budget = walk.steps + MOST_CLUSTERS;
    const counter = { outlook, cutoffs, largest, visit: () => undefined };
    for (let root = 0; root < people && walk.steps <= walk.budget && (await run.breathe()); root++)
      walk.walk(root, counter);
    if (walk.steps > walk.budget || run.isStopped()) break;
    listable = largest;
  }
  walk.budget = Infinity;
  return listable;
}

export async function toTerms(problem: Problem, friendWeight: number, run: Run): Promise<Terms> {
  const walk = new ClusterWalk(problem);
  const largest = await largestListable(problem, walk, run);
  const supply = new Supply(problem, (capacity) => walk.links === null && capacity <= largest);
  return { problem, supply, oddSets: new OddSets(problem.groupOf.length), walk, largest, friendWeight };
}

/** How much of each row there is to use. */
export function allowancesOf({ problem, supply, oddSets }: Terms): number[] {
  return [
    ...problem.instance.people.map(() => 1),
    ...supply.limits.map(({ rooms }) => rooms),
    ...oddSets.allowances,
  ];
}
