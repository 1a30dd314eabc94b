import type { Run } from '@roommatch/core/toolkit';
import type { Problem } from '../problem.js';
import { Relaxation } from './relaxation.js';
import { isListed, isSearched, toTerms } from './terms.js';

/** The clusters that one scan may list by default: in all, or per person if that is more. */
const MOST_CLUSTERS = 1e7;
const MOST_CLUSTERS_EACH = 3000;
/** The work of all scans that search clusters: in all, per person, or per cluster that time allows, whichever is most. */
const MOST_WORK = 2.5e8;
const MOST_WORK_EACH = 3e5;
const WORK_PER_CLUSTER = 50;
const MOST_VALUES_SEARCHED = 400_000;

export interface Relaxing {
  readonly problem: Problem;
  /** Default 0. */
  readonly friendWeight?: number;
  /** Clusters per scan, where time allows more than the default. */
  readonly clusters?: number;
}

/**
 * Proves ever better bounds on welfare, less `friendWeight` per person left out, for as long as `onBound` says to
 * go on. Resolves to the relaxation if it knows clusters for every room, and so can guide a search.
 */
export async function solveRelaxation(
  { problem, friendWeight = 0, clusters = 0 }: Relaxing,
  run: Run,
  onBound: (bound: number) => boolean,
): Promise<Relaxation | null> {
  if (run.isStopped()) return null;
  const people = problem.groupOf.length;
  const budget = Math.max(clusters, MOST_CLUSTERS, MOST_CLUSTERS_EACH * people);
  const listed = new Relaxation(await toTerms(problem, friendWeight, budget, run));
  await listed.converge(run, onBound);
  if (isListed(listed.terms)) return listed;

  const searchWork = Math.max(MOST_WORK, MOST_WORK_EACH * people, WORK_PER_CLUSTER * clusters);
  const terms = { ...listed.terms, searchWork };
  const isSearchable =
    problem.pairValues.values.length <= MOST_VALUES_SEARCHED &&
    problem.capacities.some((capacity) => isSearched(terms, capacity));
  if (!isSearchable || run.isStopped()) return null;
  const searched = new Relaxation(terms);
  await searched.converge(run, (bound) => bound >= listed.bound || onBound(bound));
  return searched.bound < listed.bound && isSearched(terms, problem.largestRoom) ? searched : null;
}
