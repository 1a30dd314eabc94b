import type { Stability } from '@roommatch/core';
import {
  addRow,
  forEachValue,
  leastRoommateGain,
  strongestBlock,
  transposed,
  valueAt,
  type Housing,
} from '@roommatch/core/toolkit';
import type { Work } from '../work.js';

/** Finds everyone who blocks with one person, in a housing that keeps changing. */
export class Partners {
  /** Per person: their utility, and the column of their room. */
  private readonly units: Float64Array;
  private readonly column: Int32Array;
  /** Scratch, all zero between calls. */
  private readonly ownForColumn: Float64Array;
  private readonly ownForCompany: Float64Array;
  private readonly theirsForBed: Float64Array;
  private readonly found: Int32Array;

  constructor(
    private readonly housing: Housing,
    private readonly stability: Exclude<Stability, 'weak-4ps'>,
    private readonly work: Work,
  ) {
    const count = housing.roomOf.length;
    this.units = new Float64Array(count);
    this.column = new Int32Array(count);
    this.ownForColumn = new Float64Array(housing.instance.roomValues.columns);
    this.ownForCompany = new Float64Array(count);
    this.theirsForBed = new Float64Array(count);
    this.found = new Int32Array(count + 1);
    this.refresh(housing.roomOf.keys());
  }

  /** To be told of everyone whose room has changed in any way. */
  refresh(people: Iterable<number>): void {
    const { housing } = this;
    for (const person of people) {
      this.units[person] = housing.units(person);
      this.column[person] = housing.instance.rooms[housing.roomOf[person]].column;
    }
  }

  /** In file order, from index `from` on. Valid until the next call. */
  of(person: number, from = 0): Int32Array {
    const { housing, found } = this;
    const welcome = this.stability === '4ps' ? this.welcomeInPlaceOf(person) : null;
    if (welcome !== null) {
      this.work.spend(20 * (1 + welcome.length));
      return welcome.filter((other) => other >= from && strongestBlock(housing, person, other) === '4ps');
    }
    this.spread(person);
    let count = this.keepEnvious(this.units[person], from);
    const { length: roomSize } = housing.occupants[housing.roomOf[person]];
    const { values, rows } = housing.instance.roommateValues;
    this.work.spend(found.length + roomSize * (20 + Math.ceil(values.length / rows)));
    addRow(housing.instance.roomValues, person, -1, this.ownForColumn);
    this.ownForCompany.fill(0);
    this.theirsForBed.fill(0);
    if (housing.hasRules || this.stability === '4ps') {
      this.work.spend(4 * roomSize * count);
      const envious = found.subarray(0, count);
      count = 0;
      for (const other of envious) if (this.isAllowed(person, other)) found[count++] = other;
    }
    return found.subarray(0, count);
  }

  /** A short list that holds everyone whom all of a person's roommates would rather have, if there is one. */
  private welcomeInPlaceOf(person: number): Int32Array | null {
    const { occupants, roomOf, instance } = this.housing;
    const { indices, starts } = instance.roommateValues;
    const content = occupants[roomOf[person]].find(
      (roommate) => roommate !== person && valueAt(instance.roommateValues, roommate, person) >= 0,
    );
    return content === undefined || indices === null
      ? null
      : indices.subarray(starts[content], starts[content + 1]);
  }

  private isAllowed(person: number, other: number): boolean {
    const { housing } = this;
    if (!housing.canSwap(person, other)) return false;
    if (this.stability === '2ps') return true;
    return leastRoommateGain(housing, person, other) > 0 && leastRoommateGain(housing, other, person) > 0;
  }

  private spread(person: number): void {
    const { ownForCompany, theirsForBed } = this;
    const { roomOf, occupants, instance } = this.housing;
    addRow(instance.roomValues, person, 1, this.ownForColumn);
    addRow(transposed(instance.roomValues), this.column[person], 1, theirsForBed);
    forEachValue(instance.roommateValues, person, (stayer, value) => {
      for (const owner of occupants[roomOf[stayer]]) ownForCompany[owner] += owner === stayer ? 0 : value;
    });
    for (const roommate of occupants[roomOf[person]]) {
      ownForCompany[roommate] = -Infinity;
      if (roommate !== person) addRow(transposed(instance.roommateValues), roommate, 1, theirsForBed);
    }
  }

  private keepEnvious(ownUnits: number, from: number): number {
    const { units, column, ownForColumn, ownForCompany, theirsForBed, found } = this;
    let count = 0;
    for (let other = from; other < units.length; other++) {
      const wantsTheirs = ownForColumn[column[other]] + ownForCompany[other] > ownUnits;
      found[count] = other;
      count += Number(wantsTheirs) & Number(theirsForBed[other] > units[other]);
    }
    return count;
  }
}
