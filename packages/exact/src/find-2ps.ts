import { firstBlockingPair, type Instance, type Outcome } from '@roommatch/core';
import { Budget } from './budget.js';
import { maximise } from './maximise.js';
import { findOpening } from './opening.js';
import type { ExactOptions } from './options.js';
import { TOO_LARGE } from './warnings.js';

/**
 * Whether any assignment is 2PS: `feasible` with one that is, or a proven `none`, or `unknown` if stopped. Without a
 * witness, the assignment has the fewest blocking pairs found; it is null if the rules cannot hold.
 */
export async function find2ps(instance: Instance, options: ExactOptions = {}): Promise<Outcome> {
  const budget = new Budget({ ...options, effort: 'full' });
  const opening = await findOpening(instance, { stability: '2ps' }, budget);
  const { assignment } = opening;
  if (assignment === null) return opening;
  if (firstBlockingPair(instance, assignment, '2ps') === null) return { status: 'feasible', assignment };
  // Any objective would do; welfare leads to the assignments that few want to leave.
  const question = { instance, objective: 'welfare', stability: { notion: '2ps', allowed: 0 } } as const;
  const { better, end } = await maximise(question, budget, { start: assignment, until: 'found' });
  if (better !== null) return { status: 'feasible', assignment: better };
  if (end === 'proven') return { status: 'none', assignment };
  return { status: 'unknown', assignment, ...(end === 'too-large' && { warnings: [TOO_LARGE] }) };
}
