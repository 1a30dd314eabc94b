import { shareOf, type Supply } from './supply.js';

/** A cluster on a shelf, and what it is worth there. */
export interface Placement {
  readonly people: readonly number[];
  readonly shelf: number;
  readonly worth: number;
}

function grown<Numbers extends Int32Array | Float64Array>(
  numbers: Numbers,
  make: new (length: number) => Numbers,
): Numbers {
  const larger = new make(2 * numbers.length);
  larger.set(numbers);
  return larger;
}

/**
 * The linear programme over the placements found so far: take each to some extent, so that everyone is housed
 * once and every limit holds. It is solved roughly, by coordinate ascent on the augmented Lagrangian. Nothing
 * here needs to be exact, since any prices give a true bound.
 */
export class Master {
  readonly placements: Placement[] = [];
  /** The extent to which each placement is taken. */
  extents = new Float64Array(64);
  /** A price per row: people first, then limits. */
  readonly prices: Float64Array;
  /** The prices at the last multiplier step; `prices` adds `stiffness` times each row's excess. */
  private readonly anchors: Float64Array;
  private readonly stiffness: Float64Array;
  /** What each row leaves unused. That is free for a limit and costs `-floor` for a person. */
  private readonly slacks: Float64Array;
  /** The placements' rows and coefficients, flat. Placement `p` owns entries `starts[p]` up to `starts[p + 1]`. */
  private starts = new Int32Array(65);
  private rows = new Int32Array(64);
  private coefficients = new Float64Array(64);
  private worths = new Float64Array(64);
  private stepSizes = new Float64Array(64);

  constructor(
    private readonly supply: Supply,
    openingPrices: Float64Array,
    stiffness: number,
    private readonly floor: number,
  ) {
    const people = openingPrices.length - supply.limits.length;
    this.anchors = openingPrices.slice();
    const sizeOf = (row: number): number => (row < people ? 1 : supply.limits[row - people].rooms);
    this.stiffness = this.anchors.map((_, row) => stiffness / sizeOf(row));
    this.slacks = this.anchors.map((_, row) => sizeOf(row));
    this.prices = this.anchors.slice();
  }

  get people(): number {
    return this.prices.length - this.supply.limits.length;
  }

  add(placement: Placement): void {
    const index = this.placements.push(placement) - 1;
    if (index === this.extents.length) {
      this.extents = grown(this.extents, Float64Array);
      this.worths = grown(this.worths, Float64Array);
      this.stepSizes = grown(this.stepSizes, Float64Array);
      this.starts = grown(this.starts, Int32Array);
    }
    let [entry, curvature] = [this.starts[index], 0];
    const addEntry = (row: number, coefficient: number): void => {
      if (coefficient === 0) return;
      if (entry === this.rows.length) {
        this.rows = grown(this.rows, Int32Array);
        this.coefficients = grown(this.coefficients, Float64Array);
      }
      this.rows[entry] = row;
      this.coefficients[entry++] = coefficient;
      curvature += this.stiffness[row] * coefficient * coefficient;
    };
    for (const person of placement.people) addEntry(person, 1);
    for (const limit of this.supply.shelves[placement.shelf].limits)
      addEntry(this.people + limit, shareOf(this.supply.limits[limit], placement.people.length));
    this.starts[index + 1] = entry;
    this.worths[index] = placement.worth;
    this.stepSizes[index] = 1 / curvature;
  }

  /** What a placement is worth beyond the prices of what it uses. */
  profitOf(index: number): number {
    const { starts, rows, coefficients, prices } = this;
    let profit = this.worths[index];
    for (let entry = starts[index]; entry < starts[index + 1]; entry++)
      profit -= coefficients[entry] * prices[rows[entry]];
    return profit;
  }

  /**
   * Adjusts the extent of each listed placement in turn. `reinforcement` rewards a placement for the extent that
   * it already has, which drives extents towards 0 and 1.
   */
  sweep(order: Int32Array, reinforcement: number): void {
    const { starts, rows, coefficients, prices, extents, stepSizes, stiffness } = this;
    for (let position = 0; position < order.length; position++) {
      const index = order[position];
      const extent = extents[index];
      const profit = this.profitOf(index) + reinforcement * Math.min(extent, 1);
      if (extent === 0 && profit <= 0) continue;
      const step = Math.max(-extent, profit * stepSizes[index]);
      extents[index] = extent + step;
      for (let entry = starts[index]; entry < starts[index + 1]; entry++)
        prices[rows[entry]] += stiffness[rows[entry]] * coefficients[entry] * step;
    }
    const { people, slacks } = this;
    for (let row = 0; row < prices.length; row++) {
      const least = row < people ? this.floor : 0;
      if (slacks[row] === 0 && prices[row] >= least) continue;
      const step = Math.max(-slacks[row], (least - prices[row]) / stiffness[row]);
      slacks[row] += step;
      prices[row] += stiffness[row] * step;
    }
  }

  /** The multiplier step: rows that are overused get dearer, the others cheaper. */
  reprice(): void {
    const { prices, anchors } = this;
    for (let row = 0; row < prices.length; row++) {
      const excess = prices[row] - anchors[row];
      anchors[row] = prices[row];
      prices[row] += excess;
    }
  }

  /** Returns a function that puts the extents and prices back as they are now. */
  checkpoint(): () => void {
    const state = [this.extents, this.prices, this.anchors, this.slacks];
    const copies = state.map((numbers) => numbers.slice());
    return () => {
      for (const [index, numbers] of state.entries()) numbers.set(copies[index]);
    };
  }

  /** The worth of the placements at their present extents. */
  worth(): number {
    return this.placements.reduce((total, { worth }, index) => total + worth * this.extents[index], 0);
  }
}
