import { addRow } from '@roommatch/core/toolkit';
import { fewestMembers } from '../model/columns.js';
import type { Model, Venue } from '../model/model.js';
import { isMoved } from '../model/question.js';
import { remainderCoefficient } from '../model/remainder.js';
import type { Restrictions } from '../model/restrictions.js';
import type { Ranking } from '../model/values.js';
import type { Prices } from './prices.js';

/** The choice of one more member. Each candidate is tried with only those after it, so no set is met twice. */
interface Level {
  /** By falling promise, which is the most that a candidate can add to the profit. */
  readonly candidates: number[];
  readonly promises: number[];
  /** The members' profit so far, before what they pay for their number or for being left out. */
  readonly profit: number;
  /** What they pay for being left out, where no candidate can spare them that. */
  readonly charge: number;
  next: number;
}

/** Walks through the households of one venue whose profit, cuts aside, may exceed `threshold`. It can be paused. */
export class HouseholdSearch {
  /** May be changed as the search goes. */
  threshold: number;
  steps = 0;
  /** No household of the venue has more profit. */
  readonly ceiling: number;
  private readonly members: number[] = [];
  private readonly levels: Level[] = [];
  /** What each person would add to the members' profit. */
  private readonly gains: Float64Array;
  /** Members hold Infinity, and the candidates being weighed hold `stamp`. */
  private readonly marks: Float64Array;
  private stamp = 0;
  private readonly leftOutPrice: number;
  /** What a household pays for its size; Infinity if it is too small. */
  private readonly sizePrices: number[];

  constructor(
    private readonly model: Model,
    private readonly venue: Venue,
    prices: Prices,
    private readonly restrictions: Restrictions,
    private readonly visit: (members: readonly number[]) => void,
    threshold: number,
  ) {
    const { objective, keep } = model.question;
    this.threshold = threshold;
    this.gains = new Float64Array(model.people);
    this.marks = new Float64Array(model.people);
    this.leftOutPrice = prices.of(model.countRows.leftOut) + Number(objective === 'leftOut');
    this.sizePrices = Array.from({ length: venue.capacity + 1 }, (_, size) =>
      size < fewestMembers(model, venue)
        ? Infinity
        : prices.of(venue.remainder.row) * remainderCoefficient(venue.remainder, size),
    );
    const bedPrice = prices.of(venue.bedRow);
    const people = venue.people.filter((person) => restrictions.isOpen(person, venue.kind));
    for (const person of people) {
      const movePrice = isMoved(keep, person, venue.room) ? prices.of(model.countRows.moved) : 0;
      this.gains[person] = model.ownValue(person, venue.room) - prices.of(person) - bedPrice - movePrice;
    }
    const roomPrice =
      prices.of(model.people + venue.kind) + prices.of(venue.atMostRow) - prices.of(venue.atLeastRow);
    const empty = bedPrice * venue.capacity - roomPrice;
    this.levels.push(this.weigh(people, empty));
    this.ceiling = Math.max(empty, threshold, this.outlook(this.levels[0]));
  }

  /** Whether the next household will start from a new first member. */
  get isAtTop(): boolean {
    return this.members.length === 0;
  }

  /** Takes one step. Returns false when the walk is over. */
  advance(): boolean {
    const level = this.levels.at(-1);
    if (level === undefined) return false;
    if (this.outlook(level) <= this.threshold) {
      this.levels.pop();
      if (!this.isAtTop) this.leave();
      return true;
    }
    const person = level.candidates[level.next++];
    const profit = level.profit + this.gains[person];
    const isLast = this.members.length + 1 === this.venue.capacity;
    this.members.push(person);
    const awaited = this.awaited();
    if (awaited.length === 0 && profit - this.sizePrices[this.members.length] > this.threshold)
      this.visit(this.members);
    this.steps += 10;
    if (isLast) {
      this.members.pop();
      return true;
    }
    this.marks[person] = Infinity;
    addRow(this.model.values.pairs, person, 1, this.gains);
    const apart = this.restrictions.apart[person];
    const rest = level.candidates.slice(level.next);
    const candidates = apart.length === 0 ? rest : rest.filter((other) => !apart.includes(other));
    const canComplete =
      awaited.length <= this.venue.capacity - this.members.length &&
      awaited.every((other) => candidates.includes(other));
    this.levels.push(this.weigh(canComplete ? candidates : [], profit));
    return true;
  }

  private leave(): void {
    const [person] = this.members.splice(-1);
    this.marks[person] = 0;
    addRow(this.model.values.pairs, person, -1, this.gains);
  }

  /** Those who must share with a member and are not members yet. */
  private awaited(): number[] {
    const awaited: number[] = [];
    for (const person of this.members) {
      for (const other of this.restrictions.together[person]) {
        if (!this.members.includes(other) && !awaited.includes(other)) awaited.push(other);
      }
    }
    return awaited;
  }

  /** The most profit of any household that the level has yet to reach. */
  private outlook({ promises, profit, charge, next }: Level): number {
    let [total, outlook] = [profit - charge, -Infinity];
    let size = this.members.length;
    for (let place = next; place < promises.length && size < this.venue.capacity; place++) {
      total += promises[place];
      outlook = Math.max(outlook, total - this.sizePrices[++size]);
    }
    return outlook;
  }

  /** The sum of a ranking's amounts for the members, if `withMembers`, and for its best `seats` candidates. */
  private reach({ people, amounts }: Ranking, seats: number, withMembers: boolean): number {
    let sum = 0;
    let place = 0;
    for (let left = seats; place < people.length && (left > 0 || withMembers); place++) {
      const mark = this.marks[people[place]];
      if (mark === this.stamp ? left-- > 0 : withMembers && mark === Infinity) sum += amounts[place];
    }
    this.steps += place;
    return sum;
  }

  private mustFloat(person: number, seats: number): boolean {
    if (!this.model.isEasygoing[person]) return false;
    const leastMark = seats > 0 ? this.stamp : Infinity;
    for (const other of this.model.values.ties[person]) if (this.marks[other] >= leastMark) return false;
    return true;
  }

  /** What a person is sure to cost with `seats` more to fill: a price if left out, Infinity if they cannot be a member. */
  private chargeFor(person: number, seats: number): number {
    if (this.mustFloat(person, seats)) return Infinity;
    const { floors } = this.model.question;
    if (floors === undefined && this.leftOutPrice === 0) return 0;
    const friends = this.model.values.friends[person];
    const company = this.reach(friends, seats, true);
    if (floors !== undefined && this.model.roomUnits(person, this.venue.room) + company < floors[person])
      return Infinity;
    return company === 0 && friends.people.length > 0 ? this.leftOutPrice : 0;
  }

  private weigh(people: readonly number[], profit: number): Level {
    const seats = this.venue.capacity - this.members.length;
    this.stamp++;
    for (const person of people) this.marks[person] = this.stamp;
    let charge = 0;
    for (const person of this.members) charge += this.chargeFor(person, seats);
    const level: Level = { candidates: [], promises: [], profit, charge, next: 0 };
    if (charge === Infinity) return level;
    // Two newcomers' value for each other is promised half by each.
    const promises = people.map(
      (person) =>
        this.gains[person] +
        this.reach(this.model.values.partners[person], seats - 1, false) / 2 -
        this.chargeFor(person, seats - 1),
    );
    const best = promises.reduce((most, promise) => Math.max(most, promise), 0);
    let fromOthers = -Infinity;
    for (let others = 0; others < seats; others++) {
      fromOthers = Math.max(fromOthers, others * best - this.sizePrices[this.members.length + 1 + others]);
    }
    const least = this.threshold - (profit - charge) - fromOthers;
    const order: number[] = [];
    for (let place = 0; place < people.length; place++) if (promises[place] > least) order.push(place);
    order.sort((first, second) => promises[second] - promises[first]);
    for (const place of order) {
      level.candidates.push(people[place]);
      level.promises.push(promises[place]);
    }
    this.steps += 30 + 4 * people.length + 12 * order.length;
    return level;
  }
}
