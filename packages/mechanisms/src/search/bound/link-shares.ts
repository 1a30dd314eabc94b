import { forEachValue, valueAt } from '@roommatch/core/toolkit';
import type { Problem } from '../problem.js';

/** Shares and gains are whole multiples of this, so that adding one and taking it away again is exact. */
const GRID = 2 ** -8;

export function roundUp(units: number): number {
  return Math.ceil(units / GRID) * GRID;
}

/**
 * Splits what two people gain by sharing into a share for each. However it is split, nobody adds more to a set of
 * people than their own value and their shares, so an even spread of those hopes gives the tightest bound.
 */
export class LinkShares {
  /** Person `p` owns the entries from `starts[p]` up to `starts[p + 1]`: one for each link and each dislike. */
  readonly starts: Int32Array;
  readonly others: Int32Array;
  readonly units: Float64Array;
  /** The share of the entry's other person. The two shares add up to the link's units, or to 0 for a dislike. */
  readonly theirs: Float64Array;
  private readonly mirrors: Int32Array;

  /** With null for `links`, everyone in a group is linked. */
  constructor({ pairValues, groupOf }: Problem, links: readonly (readonly number[])[] | null) {
    const rows = Array.from(groupOf, (_, person) => {
      const row = new Set(links?.[person] ?? groupOf.keys());
      forEachValue(pairValues, person, (other) => row.add(other));
      row.delete(person);
      return [...row].filter((other) => groupOf[other] === groupOf[person]).sort((one, other) => one - other);
    });
    this.starts = new Int32Array(rows.length + 1);
    for (const [person, row] of rows.entries()) this.starts[person + 1] = this.starts[person] + row.length;
    this.others = Int32Array.from(rows.flat());
    this.units = Float64Array.from(
      rows.flatMap((row, person) => row.map((other) => valueAt(pairValues, person, other))),
    );
    this.theirs = this.units.map((units) => Math.max(0, units) / 2);
    // Rows are sorted and symmetric, so each row's entries are met from the other side in their own order.
    const next = this.starts.slice();
    this.mirrors = this.others.map((other) => next[other]++);
  }

  /** For each count below `counts`: half of each person's best links, so many of them. */
  bestHalves(counts: number): Float64Array[] {
    const { starts, units } = this;
    const halves = Array.from({ length: counts }, () => new Float64Array(starts.length - 1));
    for (const person of halves[0].keys()) {
      const ascending = units.slice(starts[person], starts[person + 1]).sort();
      for (let count = 1; count < counts; count++)
        halves[count][person] = halves[count - 1][person] + Math.max(0, ascending.at(-count) ?? 0) / 2;
    }
    return halves;
  }

  /** A person's shares in their links to those who are open. */
  held(person: number, isOpen: Uint8Array): number {
    let sum = 0;
    for (let entry = this.starts[person]; entry < this.starts[person + 1]; entry++)
      if (isOpen[this.others[entry]]) sum += this.theirs[this.mirrors[entry]];
    return sum;
  }

  /** One pass that moves shares, among `people`, from higher `hopes` to lower ones. Returns its work. */
  balance(people: readonly number[], isOpen: Uint8Array, hopes: Float64Array): number {
    const { starts, others, theirs, mirrors } = this;
    let work = 0;
    for (const person of people) {
      work += 10 + 2 * (starts[person + 1] - starts[person]);
      for (let entry = starts[person]; entry < starts[person + 1]; entry++) {
        const other = others[entry];
        if (!isOpen[other] || hopes[person] <= hopes[other]) continue;
        const moved = Math.min(theirs[mirrors[entry]], roundUp((hopes[person] - hopes[other]) / 2));
        theirs[entry] += moved;
        theirs[mirrors[entry]] -= moved;
        hopes[other] += moved;
        hopes[person] -= moved;
      }
    }
    return work;
  }
}
