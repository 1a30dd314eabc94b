import { forEachValue, valueAt, type Run } from '@roommatch/core/toolkit';
import { bestCompany } from './ceiling.js';
import { oddSetCharge, shelfCharge } from './charges.js';
import type { ClusterVisitor } from './clusters.js';
import type { Shortlist } from './shortlist.js';
import { ANY_COLUMN } from './supply.js';
import { isSearched, type Terms } from './terms.js';

/** The shelves worth trying for each person. A cluster need only try those of its members. */
function listShelves({ problem, supply }: Terms): number[][] {
  const { people, roomValues } = problem.instance;
  const ofColumn = Array.from({ length: roomValues.columns }, (): number[] => []);
  const general: number[] = [];
  for (const [index, { column }] of supply.shelves.entries())
    (column === ANY_COLUMN || roomValues.indices === null ? general : ofColumn[column]).push(index);
  return people.map(({ pin }, person) => {
    if (pin !== null) return [supply.shelfOfRoom[pin]];
    if (roomValues.indices === null) return general;
    const shelves = [...general];
    forEachValue(roomValues, person, (column, units) => {
      if (units > 0) shelves.push(...ofColumn[column]);
    });
    return shelves;
  });
}

/** Goes through every listed placement at given prices, and hands the promising ones to a shortlist. */
export class Pricing implements ClusterVisitor {
  readonly largest: number;
  /** The most that each person can add to a placement's profit, pair values aside. */
  readonly outlook: Float64Array;
  readonly cutoffs: Float64Array;
  private readonly shelvesOf: number[][];
  /** The price of a cluster on a shelf, at `shelf * (largest + 1) + size`. */
  private readonly shelfPrices: Float64Array;
  /** Whether any `with` or `pin` rule can rule a cluster out. */
  private readonly hasBonds: boolean;
  private prices: Float64Array = new Float64Array();

  constructor(
    private readonly terms: Terms,
    private readonly shortlist: Shortlist,
  ) {
    this.largest = terms.largest;
    this.cutoffs = shortlist.cutoffs;
    this.outlook = new Float64Array(terms.problem.groupOf.length);
    this.shelvesOf = listShelves(terms);
    this.hasBonds = terms.problem.instance.people.some(
      ({ pin, togetherWith }) => pin !== null || togetherWith.length > 0,
    );
    this.shelfPrices = new Float64Array(terms.supply.shelves.length * (terms.largest + 1));
  }

  /** Resolves to false if the run ended before every placement was seen. */
  async scan(prices: Float64Array, run: Run): Promise<boolean> {
    const { walk } = this.terms;
    this.prices = prices;
    const bedPrices = this.priceShelves();
    for (let person = 0; person < this.outlook.length; person++) this.appraise(person, bedPrices);
    for (let root = 0, checked = -Infinity; root < this.outlook.length; root++) {
      walk.walk(root, this);
      if (walk.steps < checked + 2000) continue;
      checked = walk.steps;
      if (!(await run.breathe())) return false;
    }
    return true;
  }

  visit(size: number, pairs: number): void {
    const { problem, walk } = this.terms;
    const { members } = walk;
    const { people, roomValues } = problem.instance;
    const leader = this.hasBonds ? walk.leaderOf(size) : members[0];
    if (leader === null) return;
    let [profit, cutoff] = [pairs, Infinity];
    for (let index = 0; index < size; index++) {
      profit -= this.prices[members[index]];
      cutoff = Math.min(cutoff, this.cutoffs[members[index]]);
    }
    if (roomValues.indices === null || people[leader].pin !== null)
      this.tryShelves(leader, size, pairs, profit, cutoff);
    else
      for (let index = 0; index < size; index++) this.tryShelves(members[index], size, pairs, profit, cutoff);
  }

  /** `profit` is the cluster's before its shelf, its odd sets and those it leaves out are counted. */
  private tryShelves(member: number, size: number, pairs: number, profit: number, cutoff: number): void {
    const { problem, supply, walk, friendWeight } = this.terms;
    const { members, columnTotals } = walk;
    const { roomValues } = problem.instance;
    let [forLeftOut, forSets] = [-1, 0];
    for (const shelf of this.shelvesOf[member]) {
      const { column } = supply.shelves[shelf];
      const units =
        column === ANY_COLUMN ? 0 : columnTotals[column] + valueAt(roomValues, members[size - 1], column);
      const gross = profit + units - this.shelfPrices[shelf * (this.largest + 1) + size];
      if (gross <= cutoff || !supply.admits(member, shelf)) continue;
      // Few clusters get this far, so the rest is worked out only now.
      if (forLeftOut < 0) {
        forLeftOut = friendWeight === 0 ? 0 : friendWeight * walk.countLeftOut(size);
        forSets = oddSetCharge(this.terms, this.prices, size);
      }
      const net = gross - forLeftOut - forSets;
      if (net > cutoff) this.shortlist.offer(members, size, shelf, pairs + units - forLeftOut, net);
    }
  }

  /** Fills `shelfPrices`, with Infinity where no cluster is listed, and gives each shelf's least price per bed. */
  private priceShelves(): number[] {
    this.shelfPrices.fill(Infinity);
    return this.terms.supply.shelves.map(({ capacity }, shelf) => {
      let perBed = Infinity;
      for (let size = 1; size <= capacity && capacity <= this.largest; size++) {
        const price = shelfCharge(this.terms, this.prices, shelf, size);
        this.shelfPrices[shelf * (this.largest + 1) + size] = price;
        perBed = Math.min(perBed, price / size);
      }
      return perBed;
    });
  }

  /** Sets a person's outlook, and offers them to the rooms whose clusters are neither listed nor searched. */
  private appraise(person: number, bedPrices: readonly number[]): void {
    const { problem, supply } = this.terms;
    let best = -Infinity;
    let company = { capacity: 0, units: 0 };
    for (const shelf of this.shelvesOf[person]) {
      if (!supply.admits(person, shelf)) continue;
      const { capacity } = supply.shelves[shelf];
      const units = supply.unitsFor(person, shelf);
      best = Math.max(best, units - bedPrices[shelf]);
      if (capacity <= this.largest || isSearched(this.terms, capacity)) continue;
      if (capacity !== company.capacity)
        company = { capacity, units: bestCompany(problem, problem.pairValues, person, capacity - 1) / 2 };
      const worth = units + company.units;
      this.shortlist.offer(
        [person],
        1,
        shelf,
        worth,
        worth - this.prices[person] - shelfCharge(this.terms, this.prices, shelf, 1),
      );
    }
    this.outlook[person] = best - this.prices[person];
  }
}
