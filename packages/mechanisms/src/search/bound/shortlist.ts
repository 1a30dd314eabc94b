import { Random } from '@roommatch/core/toolkit';
import type { Placement } from './terms.js';

interface Candidate extends Placement {
  readonly key: number;
  readonly profit: number;
}

/** Keeps, through one scan, each person's few most profitable new placements and their greatest profit. */
export class Shortlist {
  /** A placement matters only if its profit is above some member's cutoff. No cutoff is above 0. */
  readonly cutoffs: Float64Array;
  /** For each person, the most profit per head of any placement that holds them, or 0. */
  readonly excess: Float64Array;
  private readonly best: Candidate[][];
  /** A placement's key is the sum of its people's and its shelf's. A collision only costs a candidate. */
  private readonly keys: Float64Array;
  private readonly taken = new Set<number>();
  private length = 0;

  constructor(people: number, shelves: number) {
    const random = new Random(0);
    this.keys = Float64Array.from({ length: people + shelves }, () => random.below(2 ** 44));
    this.cutoffs = new Float64Array(people);
    this.excess = new Float64Array(people);
    this.best = Array.from({ length: people }, () => []);
  }

  /** Starts a scan that keeps up to `length` placements per person, none of which loses `margin` or more. */
  begin(length: number, margin: number): void {
    this.length = length;
    this.cutoffs.fill(-margin);
    this.excess.fill(0);
    for (const list of this.best) list.length = 0;
  }

  offer(
    members: Int32Array | readonly number[],
    size: number,
    shelf: number,
    worth: number,
    profit: number,
  ): void {
    let key = this.keys[this.best.length + shelf];
    let isWanted = false;
    for (let index = 0; index < size; index++) {
      const person = members[index];
      key += this.keys[person];
      if (profit > size * this.excess[person]) this.excess[person] = profit / size;
      isWanted ||= profit > this.leastKept(person);
    }
    if (!isWanted || this.taken.has(key)) return;
    const people: number[] = [];
    for (let index = 0; index < size; index++) people.push(members[index]);
    const candidate = { people, shelf, worth, key, profit };
    for (const person of people) if (profit > this.leastKept(person)) this.insert(person, candidate);
  }

  /** The placements kept by this scan. They are never kept again. */
  take(): Placement[] {
    const fresh: Placement[] = [];
    for (const list of this.best) {
      for (const candidate of list) {
        if (!this.taken.has(candidate.key)) fresh.push(candidate);
        this.taken.add(candidate.key);
      }
    }
    return fresh;
  }

  private leastKept(person: number): number {
    const list = this.best[person];
    return list.length < this.length ? this.cutoffs[person] : list[list.length - 1].profit;
  }

  private insert(person: number, candidate: Candidate): void {
    const list = this.best[person];
    for (const { key } of list) if (key === candidate.key) return;
    let place = Math.min(list.length, this.length - 1);
    for (; place > 0 && list[place - 1].profit < candidate.profit; place--) list[place] = list[place - 1];
    list[place] = candidate;
    this.cutoffs[person] = Math.min(0, this.leastKept(person));
  }
}
