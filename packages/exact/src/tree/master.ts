import type { Budget } from '../budget.js';
import type { Basis, LinearProgram, LinearSolver } from '../engines/engine.js';
import type { Column, Variable } from '../model/columns.js';
import type { CutPool, Share } from '../model/cuts.js';
import { NO_ROW, type Model } from '../model/model.js';
import type { Range } from '../model/range.js';
import type { Restrictions } from '../model/restrictions.js';
import type { Quote } from '../pricing/prices.js';

/** Amounts this close to a whole number are taken for it. That steers the search; no proof relies on it. */
export const NEARLY = 1e-6;
/** Engines' tolerances suit costs up to about this. */
const LARGEST_COST = 2 ** 14;

/** The part of the model that an engine is shown, and where it last stood. */
export interface Layout {
  readonly columns: readonly Column[];
  readonly cutRows: readonly number[];
  /** The cost of leaving a person without a room, which keeps every linear program feasible. */
  readonly penalty: number;
  readonly basis: {
    readonly variables: ReadonlySet<Variable>;
    readonly tightRows: ReadonlySet<number>;
  } | null;
}

export interface MasterSolution {
  readonly value: number;
  readonly shares: readonly Share[];
  /** Whether it pays the penalty. */
  readonly fallsShort: boolean;
  readonly excused: ReadonlyMap<Variable, number>;
  readonly quotes: readonly Quote[];
  readonly basis: Layout['basis'];
}

/** Solves the linear relaxation over some of the columns and cuts. */
export class Master {
  private readonly standingRows: readonly number[];
  /** For each row that the columns may be unable to meet, a variable that makes up the difference. */
  private readonly shortfalls = new Map<number, Variable>();
  private readonly costUnit: number = 1;

  constructor(
    private readonly model: Model,
    { widest }: Range,
    private readonly cuts: CutPool,
    private readonly solver: LinearSolver,
    private readonly budget: Budget,
  ) {
    this.standingRows = [...model.limits.keys()].filter((row) => model.limits[row] < Infinity);
    while (widest / this.costUnit > LARGEST_COST) this.costUnit *= 2;
    for (let row = 0; row < model.people; row++)
      this.shortfalls.set(row, { value: 0, rows: [row], coefficients: [1] });
    for (const { atLeastRow: row } of model.venues) {
      if (row !== NO_ROW) this.shortfalls.set(row, { value: 0, rows: [row], coefficients: [-1] });
    }
  }

  /** Null if time ran out or the engine failed. */
  solve(layout: Layout, restrictions: Restrictions): MasterSolution | null {
    const rows = [...this.standingRows, ...restrictions.limits.keys(), ...layout.cutRows];
    const columns = layout.columns.filter(
      (column) => layout.basis?.variables.has(column) || restrictions.allows(column),
    );
    for (const column of columns) this.budget.spent += 10 * this.cuts.complete(column);
    const excuses = [...this.cuts.excuses.values()];
    const shortfalls = rows.flatMap((row) => this.shortfalls.get(row) ?? []);
    const variables = [...columns, ...excuses, ...shortfalls];
    const firstShortfall = columns.length + excuses.length;
    const program: LinearProgram = {
      ...this.matrixOf(variables, rows),
      costs: variables.map(
        ({ value }, place) => (place < firstShortfall ? value : -layout.penalty) / this.costUnit,
      ),
      barred: variables.map((_, place) => place < columns.length && !restrictions.allows(columns[place])),
      limits: rows.map((row) => restrictions.limits.get(row) ?? this.model.limits[row]),
      equalities: this.model.people,
    };
    const solved = this.solver.solve(program, basisOf(layout, variables, rows), this.budget.run.secondsLeft);
    this.budget.spent += solved?.work ?? program.rows.length * rows.length;
    if (solved === null) return null;
    const { values, duals, basis } = solved;
    const shares: Share[] = [];
    for (const [place, column] of columns.entries())
      if (values[place] > NEARLY) shares.push({ column, amount: values[place] });
    return {
      value: program.costs.reduce((sum, cost, place) => sum + cost * values[place], 0) * this.costUnit,
      shares,
      fallsShort: shortfalls.some((_, place) => values[firstShortfall + place] > NEARLY),
      excused: new Map(excuses.map((excuse, place) => [excuse, values[columns.length + place]])),
      quotes: rows.map((row, place) => ({
        row,
        limit: program.limits[place],
        dual: Number.isFinite(duals[place]) ? duals[place] * this.costUnit : 0,
      })),
      basis: basis && {
        variables: new Set(variables.filter((_, place) => basis.columns[place])),
        tightRows: new Set(rows.filter((_, place) => !basis.rows[place])),
      },
    };
  }

  private matrixOf(
    variables: readonly Variable[],
    shownRows: readonly number[],
  ): Pick<LinearProgram, 'starts' | 'rows' | 'coefficients'> {
    const placeOf = new Int32Array(this.model.limits.length).fill(NO_ROW);
    for (const [place, row] of shownRows.entries()) placeOf[row] = place;
    const [starts, rows, coefficients]: number[][] = [[0], [], []];
    for (const variable of variables) {
      for (let entry = 0; entry < variable.rows.length; entry++) {
        if (placeOf[variable.rows[entry]] === NO_ROW) continue;
        rows.push(placeOf[variable.rows[entry]]);
        coefficients.push(variable.coefficients[entry]);
      }
      starts.push(rows.length);
    }
    return { starts, rows, coefficients };
  }
}

function basisOf({ basis }: Layout, variables: readonly Variable[], rows: readonly number[]): Basis | null {
  return (
    basis && {
      columns: variables.map((variable) => basis.variables.has(variable)),
      rows: rows.map((row) => !basis.tightRows.has(row)),
    }
  );
}

export function isFractional(amount: number): boolean {
  return Math.abs(amount - Math.round(amount)) > NEARLY;
}
