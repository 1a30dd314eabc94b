import type { Assignment } from '@roommatch/core';
import type { Budget } from './budget.js';
import { loadSolver } from './engines/choose.js';
import { toColumns } from './model/columns.js';
import { Model } from './model/model.js';
import { judge, type Question } from './model/question.js';
import { findRange } from './model/range.js';
import { isWithinReach } from './model/reach.js';
import { Best } from './tree/best.js';
import { Tree } from './tree/tree.js';

export interface MaximiseOptions {
  /** A valid assignment to start from. If it meets the question's conditions, only better ones are sought. */
  readonly start: Assignment | null;
  /** A bound on the objective that is already proven, in units. */
  readonly ceiling?: number;
  /** Stop at the first assignment found, or after the first node. Default: at the proof. */
  readonly until?: 'found' | 'bounded';
  readonly onBetter?: (assignment: Assignment) => void;
  /** Called with each lower proven bound, in units. */
  readonly onBound?: (units: number) => void;
}

export interface Maximum {
  /** The best assignment found that improves on the start. */
  readonly better: Assignment | null;
  /** `proven`: there is no better one than that, or than the start. */
  readonly end: 'proven' | 'stopped' | 'too-large';
}

/** Answers one question. Everything that this package proves, it proves here. */
export async function maximise(
  question: Question,
  budget: Budget,
  options: MaximiseOptions,
): Promise<Maximum> {
  const { start, ceiling = Infinity, until, onBetter = () => undefined, onBound } = options;
  const startUnits = start && judge(question, start);
  if (startUnits !== null && startUnits >= ceiling) return { better: null, end: 'proven' };
  if (!isWithinReach(question, budget.isQuick)) return { better: null, end: 'too-large' };
  if (!(await budget.breathe())) return { better: null, end: 'stopped' };

  const model = new Model(question);
  const range = findRange(model);
  const { step } = model.values;
  const best = new Best(model, startUnits === null ? range.lowest : startUnits / step + 1, onBetter);
  let bound = Math.min(range.highest, Math.floor(ceiling / step));
  if (bound < best.target) return { better: null, end: 'proven' };

  const solver = await loadSolver(budget.engine, model);
  const tree = new Tree(model, range, solver, budget, best, start === null ? [] : toColumns(model, start));
  const noteBound = (): void => {
    if (tree.bound >= bound) return;
    bound = tree.bound;
    onBound?.(bound * step);
  };
  const hasEnough = (): boolean => until === 'bounded' || (until === 'found' && best.assignment !== null);
  do {
    await tree.step(noteBound);
    noteBound();
  } while (bound >= best.target && !hasEnough() && (await budget.breathe()));
  return { better: best.assignment, end: bound < best.target ? 'proven' : 'stopped' };
}
