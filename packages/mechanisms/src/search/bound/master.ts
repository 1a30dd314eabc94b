import type { Scale } from './scale.js';
import { shareOf } from './supply.js';
import { allowancesOf, type Placement, type Terms } from './terms.js';

/** How hard an overused row pushes back, as a share of one person's stake. */
const STIFFNESS = 0.05;

/** Where a solve starts. Placements and rows past the end of an array start at 0. */
export interface Start {
  readonly placements: readonly Placement[];
  readonly extents: ArrayLike<number>;
  readonly prices: Float64Array;
}

/**
 * The linear programme over some placements: take each to some extent, so that everyone is housed once and no
 * row is overused. It is solved roughly, by coordinate ascent on the augmented Lagrangian. Nothing here needs
 * to be exact, since any prices give a true bound.
 */
export class Master {
  readonly placements: readonly Placement[];
  /** The extent to which each placement is taken. */
  readonly extents: Float64Array;
  /** Each row's anchor, plus its stiffness times the amount by which it is overused. */
  readonly prices: Float64Array;
  readonly people: number;
  private readonly anchors: Float64Array;
  private readonly stiffness: Float64Array;
  /** What each row leaves unused. That costs `unhousedPenalty` for a person and is free otherwise. */
  private readonly slacks: Float64Array;
  private readonly unhousedPenalty: number;
  /** The placements' rows and coefficients, flat. Placement `p` owns entries `starts[p]` up to `starts[p + 1]`. */
  private readonly starts: Int32Array;
  private readonly rows: Int32Array;
  private readonly coefficients: Float64Array;
  private readonly worths: Float64Array;
  private readonly stepSizes: Float64Array;

  constructor(terms: Terms, { stake, extreme }: Scale, { placements, extents, prices }: Start) {
    const allowances = allowancesOf(terms);
    this.people = terms.problem.groupOf.length;
    this.placements = placements;
    this.extents = new Float64Array(placements.length);
    this.extents.set(extents);
    this.prices = new Float64Array(allowances.length);
    this.prices.set(prices);
    this.anchors = this.prices.slice();
    this.stiffness = Float64Array.from(allowances, (allowance) => (STIFFNESS * stake) / allowance);
    this.unhousedPenalty = 4 * stake + extreme;
    this.worths = new Float64Array(placements.length);
    this.stepSizes = new Float64Array(placements.length);
    ({ starts: this.starts, rows: this.rows, coefficients: this.coefficients } = toMatrix(terms, placements));

    const unused = Float64Array.from(allowances);
    for (let index = 0; index < placements.length; index++) {
      let curvature = 0;
      for (let entry = this.starts[index]; entry < this.starts[index + 1]; entry++) {
        const coefficient = this.coefficients[entry];
        unused[this.rows[entry]] -= coefficient * this.extents[index];
        curvature += this.stiffness[this.rows[entry]] * coefficient * coefficient;
      }
      this.worths[index] = placements[index].worth;
      this.stepSizes[index] = 1 / curvature;
    }
    this.slacks = unused.map((amount) => Math.max(0, amount));
    for (let row = 0; row < unused.length; row++)
      this.anchors[row] += this.stiffness[row] * Math.min(0, unused[row]);
  }

  /** What a placement is worth beyond the prices of what it uses. */
  profitOf(index: number): number {
    const { starts, rows, coefficients, prices } = this;
    let profit = this.worths[index];
    for (let entry = starts[index]; entry < starts[index + 1]; entry++)
      profit -= coefficients[entry] * prices[rows[entry]];
    return profit;
  }

  /** The worth of the placements at their present extents. */
  worth(): number {
    return this.worths.reduce((total, worth, index) => total + worth * this.extents[index], 0);
  }

  /**
   * Adjusts the extents, then makes overused rows dearer and the others cheaper. `reinforcement` rewards a
   * placement for the extent that it already has, which drives extents towards 0 and 1.
   */
  iterate(reinforcement: number): void {
    const { prices, anchors } = this;
    for (let row = 0; row < prices.length; row++) {
      const excess = prices[row] - anchors[row];
      anchors[row] = prices[row];
      prices[row] += excess;
    }
    // With a single sweep between steps the prices can swing instead of settling.
    for (let sweep = 0; sweep < 2; sweep++) {
      this.adjustExtents(reinforcement);
      this.adjustSlacks();
    }
  }

  private adjustExtents(reinforcement: number): void {
    const { starts, rows, coefficients, prices, extents, stepSizes, stiffness } = this;
    for (let index = 0; index < extents.length; index++) {
      const extent = extents[index];
      const profit = this.profitOf(index);
      if (extent === 0 && profit <= 0) continue;
      const step = Math.max(-extent, (profit + reinforcement * Math.min(extent, 1)) * stepSizes[index]);
      extents[index] = extent + step;
      for (let entry = starts[index]; entry < starts[index + 1]; entry++)
        prices[rows[entry]] += stiffness[rows[entry]] * coefficients[entry] * step;
    }
  }

  private adjustSlacks(): void {
    const { prices, slacks, stiffness } = this;
    for (let row = 0; row < prices.length; row++) {
      const least = row < this.people ? -this.unhousedPenalty : 0;
      if (slacks[row] === 0 && prices[row] >= least) continue;
      const step = Math.max(-slacks[row], (least - prices[row]) / stiffness[row]);
      slacks[row] += step;
      prices[row] += stiffness[row] * step;
    }
  }
}

function toMatrix(
  { problem, supply, oddSets }: Terms,
  placements: readonly Placement[],
): { starts: Int32Array; rows: Int32Array; coefficients: Float64Array } {
  const firstLimit = problem.groupOf.length;
  const starts = new Int32Array(placements.length + 1);
  const rows: number[] = [];
  const coefficients: number[] = [];
  let start = 0;
  const use = (row: number, coefficient: number): void => {
    const entry = rows.indexOf(row, start);
    if (entry >= 0) coefficients[entry] += coefficient;
    else if (coefficient > 0) coefficients[rows.push(row) - 1] = coefficient;
  };
  const usePair = (set: number): void => {
    use(firstLimit + supply.limits.length + set, 1);
  };
  for (const [index, { people, shelf }] of placements.entries()) {
    for (const person of people) use(person, 1);
    for (const limit of supply.shelves[shelf].limits)
      use(firstLimit + limit, shareOf(supply.limits[limit], people.length));
    oddSets.forEachPair(people, people.length, usePair);
    starts[index + 1] = start = rows.length;
  }
  return { starts, rows: new Int32Array(rows), coefficients: new Float64Array(coefficients) };
}
