import type { Assignment } from '@roommatch/core';
import type { Random, Run } from '@roommatch/core/toolkit';
import { compareScores, scoreOf, type Score } from '../problem.js';
import { Master } from './master.js';
import type { Relaxation } from './relaxation.js';
import { roundExtents } from './rounding.js';

const ITERATIONS_PER_DIVE = 500;
const ROUNDINGS_PER_DIVE = 10;
/** As shares of a stake: the final reinforcement's range, and the loss past which a placement is left out. */
const LEAST_REINFORCEMENT = 0.1;
const REINFORCEMENT_SPREAD = 0.1;
const HOPELESS_LOSS = 0.3;

/** Pushes the extents towards whole numbers, and returns the best assignment that they round to on the way. */
export async function dive(
  { terms, scale, master: solved }: Relaxation,
  effort: number,
  random: Random,
  run: Run,
): Promise<Assignment | null> {
  const { stake } = scale;
  const order = random
    .permutation(solved.placements.length)
    .filter((index) => solved.extents[index] > 0 || solved.profitOf(index) > -HOPELESS_LOSS * stake);
  const master = new Master(terms, scale, {
    placements: order.map((index) => solved.placements[index]),
    extents: order.map((index) => solved.extents[index]),
    prices: solved.prices,
  });
  const iterations = effort * ITERATIONS_PER_DIVE;
  const strength = stake * (LEAST_REINFORCEMENT + REINFORCEMENT_SPREAD * random.next());
  let best: { assignment: Assignment; score: Score } | null = null;
  for (let done = 0; done <= iterations && (await run.breathe()); done++) {
    const isDue = done % (iterations / ROUNDINGS_PER_DIVE) === 0;
    const housing = isDue ? roundExtents(terms, master, random) : null;
    master.iterate((strength * done) / iterations);
    if (housing === null) continue;
    const score = scoreOf(terms.problem, housing);
    if (best === null || compareScores(score, best.score) > 0)
      best = { assignment: housing.toAssignment(), score };
  }
  return best?.assignment ?? null;
}
