import type { Run } from '@roommatch/core/toolkit';
import { LargeRooms } from './large-rooms.js';
import { Master } from './master.js';
import { openingPrices } from './opening.js';
import { Pricing } from './pricing.js';
import { scaleOf, type Scale } from './scale.js';
import { Shortlist } from './shortlist.js';
import { allowancesOf, type Terms } from './terms.js';

/** Placements added per person, by the first scan and by later ones. */
const FIRST_SHORTLIST = 6;
const SHORTLIST = 3;
/** A placement that loses less than this share of a stake is kept too: good assignments use some. */
const MARGIN = 0.05;
const ITERATIONS_PER_ROUND = 30;
const MOST_ROUNDS = 30;
const MOST_ROUNDS_SEARCHED = 50;
/** Gaps, as shares of everyone's stakes: below the first, odd sets are sought; below the second, it is solved. */
const SEPARATION_GAP = 0.005;
const TOLERANCE = 0.0001;
/** Far above the error of adding up some 100,000 doubles, as a share of their total size. */
const ROUNDING_ALLOWANCE = 2 ** -33;

/**
 * Solves a relaxation, generating placements as they are needed. It yields a proven bound, and extents that show
 * where good assignments lie.
 */
export class Relaxation {
  /** Proven: no valid assignment's welfare, less `friendWeight` per person left out, is above this. */
  bound = Infinity;
  master: Master;
  readonly scale: Scale;
  private readonly shortlist: Shortlist;
  private readonly pricing: Pricing;
  private readonly largeRooms: LargeRooms | null;

  constructor(readonly terms: Terms) {
    const people = terms.problem.groupOf.length;
    const prices = openingPrices(terms);

    this.scale = scaleOf(terms);
    this.master = new Master(terms, this.scale, { placements: [], extents: [], prices });
    this.shortlist = new Shortlist(people, terms.supply.shelves.length);
    this.pricing = new Pricing(terms, this.shortlist);
    this.largeRooms = terms.searchWork > 0 ? new LargeRooms(terms, this.shortlist, this.scale.stake) : null;
  }

  /** Goes on until the bound stops falling. `onBound` hears each better one and says whether to go on. */
  async converge(run: Run, onBound: (bound: number) => boolean): Promise<void> {
    const stakes = this.scale.stake * this.master.people;
    const rounds = this.largeRooms === null ? MOST_ROUNDS : MOST_ROUNDS_SEARCHED;
    for (let round = 0; round < rounds && this.largeRooms?.isSpent !== true; round++) {
      const isFirst = this.master.placements.length === 0;
      this.shortlist.begin(
        isFirst ? FIRST_SHORTLIST : SHORTLIST,
        isFirst ? Infinity : MARGIN * this.scale.stake,
      );
      const bound = await this.scan(run);
      if (bound === null) return;
      const gain = bound < this.bound ? this.bound - bound : 0;
      this.bound = Math.min(this.bound, bound);
      if (gain > 0 && !onBound(bound)) return;

      const { master } = this;
      const gap = Math.abs(this.bound - master.worth());
      const added = gap < SEPARATION_GAP * stakes ? this.terms.oddSets.addViolated(master) : 0;
      if (added === 0 && Math.max(gap, gain) < TOLERANCE * stakes) return;
      const placements = [...master.placements, ...this.shortlist.take()];
      this.master = new Master(this.terms, this.scale, {
        placements,
        extents: master.extents,
        prices: master.prices,
      });
      for (let done = 0; done < ITERATIONS_PER_ROUND && (await run.breathe()); done++) this.master.iterate(0);
    }
  }

  /**
   * The bound that the present prices prove: Infinity if none, and null if the run ends first. An assignment is worth
   * the prices of what it uses plus its placements' profits. It uses each person once and at most the allowance of
   * every other row, whose price is not negative, and a placement's profit is at most its members' excess.
   */
  private async scan(run: Run): Promise<number | null> {
    if (run.isStopped()) return null;
    const { people } = this.master;
    const prices = this.master.prices.map((price, row) => (row < people ? price : Math.max(0, price)));
    if (!(await this.pricing.scan(prices, run))) return null;
    if ((await this.largeRooms?.scan(prices, run)) === false) return Infinity;
    let [total, size] = [0, people * this.scale.extreme];
    for (const [row, allowance] of allowancesOf(this.terms).entries()) {
      const excess = row < people ? this.shortlist.excess[row] : 0;
      total += allowance * prices[row] + excess;
      size += allowance * Math.abs(prices[row]) + excess;
    }
    return total + size * ROUNDING_ALLOWANCE;
  }
}
