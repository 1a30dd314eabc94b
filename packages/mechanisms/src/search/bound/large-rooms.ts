import type { Run } from '@roommatch/core/toolkit';
import { oddSetCharge, shelfCharge } from './charges.js';
import { ClusterSearch, type Quest } from './cluster-search.js';
import { roundUp } from './link-shares.js';
import type { Shortlist } from './shortlist.js';
import { isSearched, type Terms } from './terms.js';

/** Until prices have settled, a proof would be costly and loose, so the first scans only sample. */
const SAMPLING_SCANS = 5;
/** As shares of a stake: the first leniency, and the least that is not taken for none. */
const FIRST_LENIENCY = 0.3;
const LEAST_LENIENCY = 0.005;
/** As shares of all the work: leniency falls while a scan takes less than the first. None may pass the second. */
const USUAL_SHARE = 0.1;
const MOST_SHARE = 0.3;
const FASTEST_FALL = 0.6;
const WORK_PER_MEMBER_OFFERED = 20;

/**
 * Prices the placements in rooms whose clusters are too many to list. It passes over those whose profit per head is
 * within a leniency, which the bound then grants to everyone. The leniency falls for as long as the work allows.
 */
export class LargeRooms {
  private leniency: number;
  private scans = 0;
  private lastWork = 0;
  private readonly search: ClusterSearch;

  constructor(
    private readonly terms: Terms,
    private readonly shortlist: Shortlist,
    private readonly stake: number,
  ) {
    this.leniency = FIRST_LENIENCY * stake;
    this.search = new ClusterSearch(terms.problem, terms.walk);
  }

  /** Whether too little work is left for another scan to get through. */
  get isSpent(): boolean {
    return this.terms.searchWork - this.search.work < this.lastWork;
  }

  /** Resolves to whether the shortlist's excesses now cover every placement in these rooms. */
  async scan(prices: Float64Array, run: Run): Promise<boolean> {
    const { terms, search, shortlist, leniency } = this;
    const workBefore = search.work;
    const isProof = ++this.scans > SAMPLING_SCANS;
    search.budget = Math.min(terms.searchWork, workBefore + MOST_SHARE * terms.searchWork);
    let isWhole = true;
    for (const [shelf, { capacity }] of terms.supply.shelves.entries()) {
      if (!isWhole || !isSearched(terms, capacity)) continue;
      const quest = this.questFor(shelf, prices);
      isWhole =
        (await search.sample(quest, this.scans, run)) && (!isProof || (await search.exhaust(quest, run)));
    }
    this.lastWork = search.work - workBefore;
    if (!isProof) return false;
    for (const [person, excess] of shortlist.excess.entries())
      shortlist.excess[person] = Math.max(excess, leniency);
    this.adjustLeniency(isWhole ? this.lastWork / terms.searchWork : MOST_SHARE);
    return isWhole;
  }

  /** Work grows with about the fourth power as leniency falls. Square roots, unlike powers, agree on any machine. */
  private adjustLeniency(shareOfWork: number): void {
    const load = shareOfWork / USUAL_SHARE;
    const least = LEAST_LENIENCY * this.stake;
    const next = Math.max(this.leniency, least) * Math.max(FASTEST_FALL, Math.sqrt(Math.sqrt(load)));
    this.leniency = next < least ? 0 : next;
  }

  private questFor(shelf: number, prices: Float64Array): Quest {
    const { terms, shortlist, leniency } = this;
    const { problem, supply, walk, friendWeight } = terms;
    const { capacity } = supply.shelves[shelf];
    const roomUnits = Float64Array.from(problem.groupOf, (_, person) => supply.unitsFor(person, shelf));
    const gains = roomUnits.map((units, person) =>
      supply.admits(person, shelf) ? roundUp(units - prices[person] - leniency) : -Infinity,
    );
    const costs = Float64Array.from({ length: capacity + 1 }, (_, size) =>
      shelfCharge(terms, prices, shelf, size),
    );
    const { members } = walk;
    const show = (size: number, pairs: number, surplus: number): void => {
      let cutoff = Infinity;
      for (let index = 0; index < size; index++) cutoff = Math.min(cutoff, shortlist.cutoffs[members[index]]);
      if (surplus + size * leniency <= cutoff) return;
      this.search.work += WORK_PER_MEMBER_OFFERED * size;
      if (walk.leaderOf(size) === null) return;
      let worth = friendWeight === 0 ? pairs : pairs - friendWeight * walk.countLeftOut(size);
      let price = costs[size] + oddSetCharge(terms, prices, size);
      for (let index = 0; index < size; index++) {
        worth += roomUnits[members[index]];
        price += prices[members[index]];
      }
      shortlist.offer(members, size, shelf, worth, worth - price);
    };
    return { gains, costs, show };
  }
}
