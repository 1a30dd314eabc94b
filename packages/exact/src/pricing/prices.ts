import type { Variable } from '../model/columns.js';
import { NO_ROW, type Model } from '../model/model.js';
import type { Range } from '../model/range.js';

/** Whole multiples of one power of two add and subtract exactly up to 2^53 of it; this leaves room to spare. */
const EXACT_MULTIPLES = 2 ** 50;
const FINEST_GRID = 2 ** -24;
const LEAST_PROFIT = 2 ** -19;

/** A row of the linear program and the price that an engine suggests for it. */
export interface Quote {
  readonly row: number;
  readonly limit: number;
  readonly dual: number;
}

/**
 * A price per row. Whatever the prices are, no assignment is worth more than the limits at those prices plus the
 * profits of its columns, so a bound never depends on an engine's accuracy. The prices are rounded to a grid on which
 * every such sum is exact.
 */
export class Prices {
  /** A profit up to this is not worth a column. It lies on the grid. */
  readonly tolerance: number;
  private readonly byRow: Float64Array;
  private readonly worthOfLimits: number = 0;
  private readonly largestExact: number;

  constructor(model: Model, { widest, largestCapacity }: Range, quotes: readonly Quote[]) {
    const magnitude = quotes.reduce(
      (sum, { limit, dual }) => sum + Math.abs(dual) * (Math.abs(limit) + largestCapacity),
      widest * (model.people + largestCapacity),
    );
    let grid = FINEST_GRID;
    while (grid * EXACT_MULTIPLES < magnitude) grid *= 2;
    this.tolerance = Math.max(grid, LEAST_PROFIT);
    // Values are whole numbers, so they lie on no grid coarser than 1.
    this.largestExact = grid <= 1 ? grid * EXACT_MULTIPLES : -Infinity;
    this.byRow = new Float64Array(model.limits.length);
    for (const { row, limit, dual } of quotes) {
      const rounded = Math.round(dual / grid) * grid;
      this.byRow[row] = row < model.people ? rounded : Math.max(0, rounded);
      this.worthOfLimits += this.byRow[row] * limit;
    }
  }

  /** Cuts found since have no price. */
  of(row: number): number {
    return row === NO_ROW || row >= this.byRow.length ? 0 : this.byRow[row];
  }

  /** A variable's value less the price of the entries that it has so far. */
  profit({ value, rows, coefficients }: Variable): number {
    const { byRow } = this;
    let profit = value;
    for (let entry = 0; entry < rows.length; entry++) {
      if (rows[entry] < byRow.length) profit -= byRow[rows[entry]] * coefficients[entry];
    }
    return profit;
  }

  /** The bound that holds if the profits of an assignment's variables add up to at most `surplus`. */
  bound(surplus: number): number {
    return surplus <= this.largestExact ? this.worthOfLimits + surplus : Infinity;
  }
}
