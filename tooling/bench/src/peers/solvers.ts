import { createRequire } from 'node:module';
import type { Highs } from 'highs';
import type { Model } from './models.js';

export interface Answer {
  readonly status: 'optimal' | 'feasible' | 'unknown';
  readonly welfare: number | null;
}

export async function solveWithGlpk({ rows, columns }: Model, timeLimit: number): Promise<Answer> {
  const glpk = await (await import('glpk.js/node')).default();
  const subjectTo = rows.map(({ lower, upper }, row) => ({
    name: `r${row}`,
    vars: [] as { name: string; coef: number }[],
    bnds: { type: lower === upper ? glpk.GLP_FX : glpk.GLP_DB, lb: lower, ub: upper },
  }));
  const vars = columns.map((column, index) => {
    for (const [entry, row] of column.rows.entries())
      subjectTo[row].vars.push({ name: `x${index}`, coef: column.entries[entry] });
    return { name: `x${index}`, coef: column.worth };
  });
  const objective = { name: 'welfare', direction: glpk.GLP_MAX, vars };
  const { result } = glpk.solve(
    { name: 'peer', objective, subjectTo, binaries: vars.map(({ name }) => name) },
    { msglev: glpk.GLP_MSG_OFF, tmlim: timeLimit },
  );
  if (result.status !== glpk.GLP_OPT && result.status !== glpk.GLP_FEAS)
    return { status: 'unknown', welfare: null };
  return { status: result.status === glpk.GLP_OPT ? 'optimal' : 'feasible', welfare: Math.round(result.z) };
}

export async function solveWithHighs({ rows, columns }: Model, timeLimit: number): Promise<Answer> {
  const highs = await (createRequire(import.meta.url)('highs') as () => Promise<Highs>)();
  const starts = [0];
  for (const column of columns) starts.push(starts[starts.length - 1] + column.rows.length);
  const size = { numRows: rows.length, numCols: columns.length };
  const model = highs.createModel({
    ...size,
    sense: highs.constants.objectiveSense.maximize,
    colCost: columns.map(({ worth }) => worth),
    colLower: columns.map(() => 0),
    colUpper: columns.map(() => 1),
    integrality: columns.map(() => highs.constants.variableType.integer),
    rowLower: rows.map(({ lower }) => lower),
    rowUpper: rows.map(({ upper }) => upper),
    matrix: {
      ...size,
      format: 'csc',
      starts,
      indices: columns.flatMap((column) => column.rows),
      values: columns.flatMap(({ entries }) => entries),
    },
  });
  model.options.set({ output_flag: false, time_limit: timeLimit, mip_rel_gap: 0 });
  const { modelStatus } = model.run();
  const welfare = Math.round(model.getObjectiveValue());
  if (!Number.isFinite(welfare)) return { status: 'unknown', welfare: null };
  return { status: modelStatus === highs.constants.modelStatus.optimal ? 'optimal' : 'feasible', welfare };
}
