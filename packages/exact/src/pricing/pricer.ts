import type { Budget } from '../budget.js';
import { allFloaters, fewestMembers, household, type Column } from '../model/columns.js';
import type { CutPool } from '../model/cuts.js';
import type { Model, Venue } from '../model/model.js';
import type { Restrictions } from '../model/restrictions.js';
import { HouseholdSearch } from './household-search.js';
import type { Prices } from './prices.js';

/** The columns that can still be part of a better assignment. */
export interface Catalogue {
  readonly listed: readonly Column[];
  /** If not, households with members are not listed and must be searched for. */
  readonly isComplete: boolean;
}

export interface Offer {
  readonly column: Column;
  readonly profit: number;
}

export interface Pricing {
  /** Proven for every assignment made of the catalogue's columns that meets the restrictions. */
  readonly bound: number;
  /** Columns with a profit; none only if there are none. */
  readonly offers: readonly Offer[];
}

const STEPS_PER_BREATH = 1_000_000;
/** Once some column has a profit, a venue is searched for only this long per room. */
const STEPS_ONCE_FOUND = 300_000;
const OFFERS_PER_ROOM = 8;
const STEPS_PER_HOUSEHOLD = 100;
const MOST_LISTED = 60_000;
const MOST_LISTING_STEPS = 40_000_000;

/** Finds the columns that prices make profitable, and the bound that follows. */
export class Pricer {
  constructor(
    private readonly model: Model,
    private readonly cuts: CutPool,
    private readonly budget: Budget,
  ) {}

  firstCatalogue(): Catalogue {
    const { model } = this;
    const empty = model.venues.flatMap(
      (venue) => (fewestMembers(model, venue) === 0 && household(model, venue, [])) || [],
    );
    const listed = [...empty, ...allFloaters(model)];
    this.budget.spent += listed.length * STEPS_PER_HOUSEHOLD;
    return { listed, isComplete: false };
  }

  /** Null if the budget ran out. */
  async price(catalogue: Catalogue, prices: Prices, restrictions: Restrictions): Promise<Pricing | null> {
    const { model } = this;
    const offers = this.sift(catalogue.listed, prices, restrictions, prices.tolerance)
      .map((column) => ({ column, profit: this.fullProfit(column, prices) }))
      .filter(({ profit }) => profit > prices.tolerance);
    // An assignment has at most one household per room, and at most one floater per person.
    const perRoom = model.kinds.map(() => prices.tolerance);
    const perPerson = model.isEasygoing.map((isEasygoing) => (isEasygoing ? prices.tolerance : 0));
    for (const { column, profit } of offers) {
      const [best, place] = column.isFloater ? [perPerson, column.members[0]] : [perRoom, column.venue.kind];
      best[place] = Math.max(best[place], profit);
    }
    for (const venue of catalogue.isComplete ? [] : model.venues) {
      const ceiling = await this.searchVenue(venue, prices, restrictions, offers);
      if (!(await this.budget.breathe())) return null;
      perRoom[venue.kind] = Math.max(perRoom[venue.kind], ceiling);
    }
    let surplus = perPerson.reduce((sum, profit) => sum + profit, 0);
    for (const [kind, rooms] of model.kinds.entries())
      surplus += perRoom[kind] * Math.min(rooms.length, model.people);
    for (const excuse of this.cuts.excuses.values()) surplus += Math.max(0, prices.profit(excuse));
    return { bound: prices.bound(surplus), offers };
  }

  /** The columns that the restrictions allow and whose profit, by the cuts they have met, exceeds `threshold`. */
  sift(columns: readonly Column[], prices: Prices, restrictions: Restrictions, threshold: number): Column[] {
    this.budget.spent += 4 * columns.length;
    return columns.filter((column) => prices.profit(column) > threshold && restrictions.allows(column));
  }

  /** Every household with members whose profit exceeds `threshold`, or null if they are too many. */
  async listHouseholds(
    prices: Prices,
    restrictions: Restrictions,
    threshold: number,
  ): Promise<Column[] | null> {
    const listed: Column[] = [];
    const giveUpAt = this.budget.spent + Math.min(MOST_LISTING_STEPS, this.budget.spent);
    for (const venue of this.model.venues) {
      const visit = (members: readonly number[]): void => {
        const offer = this.offerFor(venue, members, prices);
        if (offer !== null && offer.profit > threshold) listed.push(offer.column);
      };
      const search = new HouseholdSearch(this.model, venue, prices, restrictions, visit, threshold);
      const goOn = (): boolean => listed.length <= MOST_LISTED && this.budget.spent <= giveUpAt;
      if (!(await this.walk(search, goOn))) return null;
    }
    return listed;
  }

  private fullProfit(column: Column, prices: Prices): number {
    this.budget.spent += 10 * this.cuts.complete(column);
    return prices.profit(column);
  }

  private offerFor(venue: Venue, members: readonly number[], prices: Prices): Offer | null {
    const column = household(this.model, venue, members);
    this.budget.spent += column === null ? 10 : STEPS_PER_HOUSEHOLD;
    return column && { column, profit: this.fullProfit(column, prices) };
  }

  /** Adds profitable households to `offers`, and returns a profit that none exceeds. */
  private async searchVenue(
    venue: Venue,
    prices: Prices,
    restrictions: Restrictions,
    offers: Offer[],
  ): Promise<number> {
    const wanted = offers.length + OFFERS_PER_ROOM * this.model.kinds[venue.kind].length;

    let best = prices.tolerance;
    let bestOfBranch: Offer | null = null;
    const visit = (members: readonly number[]): void => {
      const offer = this.offerFor(venue, members, prices);
      if (offer === null || offer.profit <= search.threshold) return;
      if (bestOfBranch !== null) offers.pop();
      offers.push((bestOfBranch = offer));
      search.threshold = offer.profit;
      best = Math.max(best, offer.profit);
    };
    const search = new HouseholdSearch(this.model, venue, prices, restrictions, visit, prices.tolerance);
    const finished = await this.walk(search, () => {
      // The best household for each of several first members makes for more varied columns than the best overall.
      if (search.isAtTop)
        [bestOfBranch, search.threshold] = [null, offers.length < wanted ? prices.tolerance : best];
      return offers.length === 0 || search.steps < STEPS_ONCE_FOUND * this.model.kinds[venue.kind].length;
    });
    return finished ? best : search.ceiling;
  }

  /** Resolves to whether the search reached its end. */
  private async walk(search: HouseholdSearch, goOn: () => boolean): Promise<boolean> {
    let breathAt = this.budget.spent + STEPS_PER_BREATH;
    let counted = 0;
    while (goOn()) {
      const isGoing = search.advance();
      this.budget.spent += search.steps - counted;
      counted = search.steps;
      if (!isGoing) return true;
      if (this.budget.spent < breathAt) continue;
      if (!(await this.budget.breathe())) break;
      breathAt = this.budget.spent + STEPS_PER_BREATH;
    }
    return false;
  }
}
