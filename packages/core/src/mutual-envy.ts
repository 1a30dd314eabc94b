import type { Housing } from './housing.js';
import { UNHOUSED } from './model.js';
import { addRow, forEachValue, transposed } from './value-table.js';

/** Finds who would gladly swap beds with a person, rules aside, in one pass over flat arrays. */
export class MutualEnvy {
  private readonly columnOf: Int32Array;
  /** For the person in question: their value for each room column, and for the company in each person's bed. */
  private readonly forColumn: Float64Array;
  private readonly forCompany: Float64Array;
  /** Everyone's value for the company in that person's bed, less their utility now. */
  private readonly gainFromCompany: Float64Array;
  /** Everyone's value for that person's room, where the table is too sparse to read in place. */
  private readonly spreadColumn: Int32Array;
  private readonly partners: Int32Array;

  constructor(private readonly housing: Housing) {
    const { roomOf, instance } = housing;
    this.columnOf = new Int32Array(roomOf.length);
    this.forColumn = new Float64Array(instance.roomValues.columns);
    this.forCompany = new Float64Array(roomOf.length);
    this.gainFromCompany = new Float64Array(roomOf.length);
    this.spreadColumn = new Int32Array(roomOf.length);
    this.partners = new Int32Array(roomOf.length + 1);
    this.refresh(roomOf.keys());
  }

  /** To be told of everyone whose room or roommates have changed. */
  refresh(people: Iterable<number>): void {
    const { housing } = this;
    for (const person of people) {
      const room = housing.roomOf[person];
      this.columnOf[person] = room === UNHOUSED ? 0 : housing.instance.rooms[room].column;
      // The unhoused have no bed to offer, so they never gain.
      this.gainFromCompany[person] = room === UNHOUSED ? -Infinity : -housing.units(person);
    }
  }

  /** The people from index `from` on who gain, as `person` does, by swapping. Valid until the next call. */
  partnersOf(person: number, from: number): Int32Array {
    if (this.housing.roomOf[person] === UNHOUSED) return this.partners.subarray(0, 0);
    this.spread(person, 1);
    const count = this.collect(from, this.housing.units(person), this.valuesForRoomOf(person));
    this.spread(person, -1);
    return this.partners.subarray(0, count);
  }

  private collect(from: number, current: number, forRoom: Int32Array): number {
    const { columnOf, forColumn, forCompany, gainFromCompany, partners } = this;
    let count = 0;
    // No branch: whether two people envy each other is too unpredictable for one.
    for (let other = from; other < columnOf.length; other++) {
      partners[count] = other;
      count +=
        Number(forColumn[columnOf[other]] + forCompany[other] > current) &
        Number(forRoom[other] + gainFromCompany[other] > 0);
    }
    return count;
  }

  private spread(person: number, sign: 1 | -1): void {
    const { roomOf, occupants, instance } = this.housing;
    const { forCompany } = this;
    addRow(instance.roomValues, person, sign, this.forColumn);
    forEachValue(instance.roommateValues, person, (other, units) => {
      if (roomOf[other] === UNHOUSED) return;
      for (const leaver of occupants[roomOf[other]]) if (leaver !== other) forCompany[leaver] += sign * units;
    });
    for (const stayer of occupants[roomOf[person]]) {
      // Swapping within a room changes nothing.
      forCompany[stayer] = sign === 1 ? -Infinity : 0;
      if (stayer !== person) addRow(transposed(instance.roommateValues), stayer, sign, this.gainFromCompany);
    }
  }

  private valuesForRoomOf(person: number): Int32Array {
    const byColumn = transposed(this.housing.instance.roomValues);
    const column = this.columnOf[person];
    if (byColumn.indices === null) return byColumn.values.subarray(byColumn.starts[column]);
    this.spreadColumn.fill(0);
    forEachValue(byColumn, column, (other, units) => (this.spreadColumn[other] = units));
    return this.spreadColumn;
  }
}
