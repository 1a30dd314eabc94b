import type { Instance, RunOptions } from '@roommatch/core';
import { Run } from '@roommatch/core/toolkit';
import { toProblem } from '../problem.js';
import { welfareCeiling, welfareStep } from './ceiling.js';
import { solveRelaxation } from './solve.js';

/**
 * A proven upper bound, in the user's decimals, on the welfare of every valid assignment. It needs no solver.
 * A run that is stopped early gives a looser bound that is still true.
 */
export async function relaxationBound(instance: Instance, options: RunOptions = {}): Promise<number> {
  const run = new Run(options);
  const problem = toProblem(instance);
  const step = welfareStep(problem);
  let least = welfareCeiling(problem);
  await solveRelaxation({ problem }, run, (bound) => {
    least = Math.min(least, Math.floor(bound / step) * step + 0);
    run.report({ upperBound: least / instance.scale });
    return true;
  });
  return least / instance.scale;
}
