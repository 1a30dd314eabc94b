import { dominates, InputError, isValid, violations, type Assignment, type Instance } from '@roommatch/core';
import { Housing } from '@roommatch/core/toolkit';
import { Budget } from '../budget.js';
import { maximise } from '../maximise.js';
import type { Effort, ExactOptions } from '../options.js';
import { findCheapWitness } from './cheap-witness.js';

export interface CheckParetoOptions extends ExactOptions {
  /** Default `full`. */
  readonly effort?: Effort;
}

export interface ParetoVerdict {
  /** Null if the run was stopped, or the instance is too large to model, before either answer was proven. */
  readonly paretoOptimal: boolean | null;
  /** With `false`: a valid assignment that leaves someone better off and nobody worse off. */
  readonly dominatedBy: Assignment | null;
}

/**
 * Whether no valid assignment leaves someone better off and nobody worse off.
 *
 * @throws {@link InputError} if the assignment breaks a rule.
 */
export async function checkPareto(
  instance: Instance,
  assignment: Assignment,
  options: CheckParetoOptions = {},
): Promise<ParetoVerdict> {
  const budget = new Budget(options);
  const broken = violations(instance, assignment).at(0);
  if (broken !== undefined) {
    throw new InputError(
      'assignment',
      'it breaks a rule',
      `${broken.message} Only a valid assignment can be Pareto optimal.`,
    );
  }
  const cheap = await findCheapWitness(instance, assignment, budget);
  if (cheap !== null && isValid(instance, cheap) && dominates(instance, cheap, assignment)) {
    return { paretoOptimal: false, dominatedBy: cheap };
  }
  // While nobody loses, any gain in welfare is someone's gain.
  const housing = new Housing(instance, assignment);
  const floors = assignment.map((_room, person) => housing.units(person));
  const { better, end } = await maximise({ instance, objective: 'welfare', floors }, budget, {
    start: assignment,
    until: 'found',
  });
  if (better !== null) return { paretoOptimal: false, dominatedBy: better };
  return { paretoOptimal: end === 'proven' ? true : null, dominatedBy: null };
}
