import type { GLPK, LP, Result } from 'glpk.js/node';
import { mostIterations, type LinearProgram, type LinearSolution, type LinearSolver } from './engine.js';

/** glpk.js takes milliseconds as a 32-bit number. */
const LONGEST_SECONDS = 2_000_000;

function toGlpk(glpk: GLPK, program: LinearProgram): LP {
  const subjectTo = program.limits.map((limit, row): LP['subjectTo'][number] => ({
    name: String(row),
    vars: [],
    bnds: { type: row < program.equalities ? glpk.GLP_FX : glpk.GLP_UP, lb: limit, ub: limit },
  }));
  const vars: LP['objective']['vars'] = [];
  for (const [column, cost] of program.costs.entries()) {
    if (program.barred[column]) continue;
    const name = String(column);
    vars.push({ name, coef: cost });
    for (let entry = program.starts[column]; entry < program.starts[column + 1]; entry++) {
      subjectTo[program.rows[entry]].vars.push({ name, coef: program.coefficients[entry] });
    }
  }
  return { name: 'rooms', objective: { direction: glpk.GLP_MAX, name: 'value', vars }, subjectTo };
}

class Unfinished extends Error {}

/** glpk.js limits iterations only between calls of a callback, and only a throw from there ends its loop. */
function runSimplex(glpk: GLPK, program: LinearProgram, seconds: number): Result['result'] | null {
  // The callback is given the inner result, whatever the package's types say.
  const call = (result: unknown): void => {
    if ((result as Result['result']).status !== glpk.GLP_OPT) throw new Unfinished();
  };
  const limits = { tmlim: Math.min(seconds, LONGEST_SECONDS), cb: { call, each: mostIterations(program) } };
  try {
    return glpk.solve(toGlpk(glpk, program), { msglev: glpk.GLP_MSG_OFF, ...limits }).result;
  } catch (error) {
    if (error instanceof Unfinished) return null;
    throw error;
  }
}

function solve(glpk: GLPK, program: LinearProgram, seconds: number): LinearSolution | null {
  const { vars, dual } = runSimplex(glpk, program, seconds) ?? {};
  if (vars === undefined || dual === undefined) return null;
  return {
    values: program.barred.map((isBarred, column) => (isBarred ? 0 : vars[column])),
    duals: program.limits.map((_limit, row) => dual[row]),
    basis: null,
    // glpk.js does not count its iterations; from a cold start they grow with the rows.
    work: 20_000 + program.rows.length * (100 + 2 * program.limits.length),
  };
}

export async function loadGlpk(): Promise<LinearSolver> {
  // The package's root entry starts a worker of its own. This one also runs inside a browser's worker.
  const { default: load } = await import('glpk.js/node');
  const glpk = await load();
  return { startsWarm: false, solve: (program, _basis, seconds) => solve(glpk, program, seconds) };
}
