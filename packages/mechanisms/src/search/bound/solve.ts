import type { Run } from '@roommatch/core/toolkit';
import type { Problem } from '../problem.js';
import { Relaxation } from './relaxation.js';
import { toTerms } from './terms.js';
import { thin } from './thinning.js';

/** The clusters that one scan may look at by default: in all, or per person if that is more. */
const MOST_CLUSTERS = 1e7;
const MOST_CLUSTERS_EACH = 3000;
/** A thinned problem gets this share of them, since its bound is loose anyway. */
const THINNED_SHARE = 0.25;

export interface Relaxing {
  readonly problem: Problem;
  /** Default 0. */
  readonly friendWeight?: number;
  /** Clusters per scan, where time allows more than the default. */
  readonly clusters?: number;
}

/**
 * Proves ever better bounds on welfare, less `friendWeight` per person left out, for as long as `onBound` says to
 * go on. Resolves to the relaxation if it lists the clusters of every room, and so can guide a search.
 */
export async function solveRelaxation(
  { problem, friendWeight = 0, clusters = 0 }: Relaxing,
  run: Run,
  onBound: (bound: number) => boolean,
): Promise<Relaxation | null> {
  if (run.isStopped()) return null;
  const usual = Math.max(MOST_CLUSTERS, MOST_CLUSTERS_EACH * problem.groupOf.length);
  const whole = new Relaxation(await toTerms(problem, friendWeight, Math.max(usual, clusters), run));
  await whole.converge(run, onBound);
  if (whole.terms.largest >= problem.largestRoom) return whole;

  const thinned =
    friendWeight === 0 ? await thin(problem, Math.max(THINNED_SHARE * usual, clusters), run) : null;
  if (thinned === null || run.isStopped()) return null;
  const partial = new Relaxation(await toTerms(thinned.problem, 0, Infinity, run));
  await partial.converge(
    run,
    (bound) => bound + thinned.credit >= whole.bound || onBound(bound + thinned.credit),
  );
  return null;
}
