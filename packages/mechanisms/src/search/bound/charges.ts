import { shareOf } from './supply.js';
import type { Terms } from './terms.js';

/** The price of the limits that a cluster of `size` uses on a shelf. */
export function shelfCharge(
  { problem, supply }: Terms,
  prices: Float64Array,
  shelf: number,
  size: number,
): number {
  const people = problem.groupOf.length;
  return supply.shelves[shelf].limits.reduce(
    (sum, limit) => sum + shareOf(supply.limits[limit], size) * prices[people + limit],
    0,
  );
}

/** The price of the odd sets that the first `size` of the walk's members use. */
export function oddSetCharge(
  { problem, supply, oddSets, walk }: Terms,
  prices: Float64Array,
  size: number,
): number {
  const firstSet = problem.groupOf.length + supply.limits.length;
  let charge = 0;
  oddSets.forEachPair(walk.members, size, (set) => (charge += prices[firstSet + set]));
  return charge;
}
