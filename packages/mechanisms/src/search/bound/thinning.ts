import { buildTable, forEachValue, type Run } from '@roommatch/core/toolkit';
import type { Problem } from '../problem.js';
import { ClusterWalk } from './clusters.js';
import { isListable } from './terms.js';

/** The share of links dropped at first, and the factor by which it grows until the clusters can be listed. */
const FIRST_SHARE = 0.04;
const GROWTH = 1.25;

const MOST_LINKS = 200_000;

/** Two people who gain by sharing. `owner` has at least as many links as `other`. */
interface Link {
  readonly owner: number;
  readonly other: number;
  readonly units: number;
  readonly importance: number;
}

/** A problem with fewer links. No assignment is worth more than `credit` less in it than in the whole problem. */
export interface Thinned {
  readonly problem: Problem;
  readonly credit: number;
}

/** Least important first: weak links between well-linked people with no friends in common make the most clusters. */
function rankLinks({ pairValues, groupOf }: Problem, links: readonly (readonly number[])[]): Link[] {
  const ranked: Link[] = [];
  for (const [owner, own] of links.entries()) {
    const linked = new Set(own);
    forEachValue(pairValues, owner, (other, units) => {
      const isOwner = (own.length - links[other].length || other - owner) > 0;
      if (units <= 0 || !isOwner || groupOf[owner] !== groupOf[other]) return;
      const common = links[other].filter((third) => linked.has(third)).length;
      ranked.push({
        owner,
        other,
        units,
        importance: (units * (1 + 2 * common)) / (own.length * own.length),
      });
    });
  }
  return ranked.sort((first, second) => first.importance - second.importance);
}

/** Each owner is credited with their best dropped links, as many as they can have roommates. */
function without(problem: Problem, dropped: readonly Link[]): Thinned {
  const people = problem.groupOf.length;
  const keys = new Set(
    dropped.flatMap(({ owner, other }) => [owner * people + other, other * people + owner]),
  );
  const pairValues = buildTable(people, people, (person, emit) => {
    forEachValue(problem.pairValues, person, (other, units) => {
      if (!keys.has(person * people + other)) emit(other, units);
    });
  });
  const credited = new Int32Array(people);
  let credit = 0;
  for (const { owner, units } of dropped.toSorted((first, second) => second.units - first.units))
    if (++credited[owner] < problem.largestRoom) credit += units;
  return { problem: { ...problem, pairValues, asks: null, keep: null }, credit };
}

/** Drops links until the clusters of the largest room can be listed in `budget` steps. Null if the values are too dense for that. */
export async function thin(whole: Problem, budget: number, run: Run): Promise<Thinned | null> {
  const { links } = new ClusterWalk({ ...whole, asks: null });
  if (links === null || whole.pairValues.values.length > 2 * MOST_LINKS) return null;
  const ranked = rankLinks(whole, links);
  for (let share = FIRST_SHARE; share < 1 && !run.isStopped(); share *= GROWTH) {
    const thinned = without(whole, ranked.slice(0, Math.ceil(share * ranked.length)));
    if (await isListable(new ClusterWalk(thinned.problem), whole.largestRoom, budget, run)) return thinned;
  }
  return null;
}
