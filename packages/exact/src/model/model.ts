import { findRoomKinds, forEachValue, valueAt } from '@roommatch/core/toolkit';
import { COUNTS, isMoved, type Count, type Question } from './question.js';
import { findRemainder, type Remainder } from './remainder.js';
import { readValues, sumOfBest, type Values } from './values.js';

/** In place of a row that the model does not need. */
export const NO_ROW = -1;

/** One kind of room as used by one group. */
export interface Venue {
  readonly index: number;
  readonly kind: number;
  /** One room of the kind. */
  readonly room: number;
  readonly capacity: number;
  /** Who may live here. */
  readonly people: readonly number[];
  /** Holds floaters to the beds that households leave free. */
  readonly bedRow: number;
  /** Branching bounds the number of rooms that the group gets, where several compete for the kind. */
  readonly atMostRow: number;
  readonly atLeastRow: number;
  /** Shared by all venues of the group. */
  readonly remainder: Remainder;
}

interface Group {
  readonly name: string | null;
  readonly members: readonly number[];
  readonly remainder: Remainder;
}

/** Where most pairs have a value, floaters would loosen the bound and save few columns. */
const MOST_WISHES_FOR_FLOATERS = 0.4;

/** Interchangeable rooms. A room that someone could keep is like no other. */
export function findKinds({ instance, keep }: Pick<Question, 'instance' | 'keep'>): number[][] {
  const kept = new Set(keep);
  return findRoomKinds(instance)
    .flatMap((rooms) => [
      ...rooms.filter((room) => kept.has(room)).map((room) => [room]),
      rooms.filter((room) => !kept.has(room)),
    ])
    .filter((rooms) => rooms.length > 0 && instance.rooms[rooms[0]].capacity > 0);
}

export function findGroups({ instance }: Pick<Question, 'instance'>): Map<string | null, number[]> {
  const groups = new Map<string | null, number[]>();
  for (const [person, { group }] of instance.people.entries()) {
    const members = groups.get(group) ?? [];
    groups.set(group, members);
    members.push(person);
  }
  return groups;
}

/** People who can be put in any free bed of their group without breaking a rule or costing anyone anything. */
function findEasygoing({ instance, stability }: Question, { wishes, friends }: Values): boolean[] {
  const stated = wishes.values.reduce((count, units) => count + Number(units !== 0), 0);
  // Whether a pair blocks depends on everyone in both rooms, so stability needs whole households.
  const useFloaters =
    stability === undefined && stated <= MOST_WISHES_FOR_FLOATERS * wishes.rows * wishes.rows;
  // In a larger room, someone with friends is seldom without one, and letting them float only loosens the bound.
  const areDoubles = instance.rooms.every(({ capacity }) => capacity <= 2);
  const isEasygoing = instance.people.map(
    ({ apartFrom, togetherWith }, person) =>
      useFloaters &&
      apartFrom.length + togetherWith.length === 0 &&
      (areDoubles || friends[person].people.length === 0),
  );
  for (const person of isEasygoing.keys()) {
    forEachValue(wishes, person, (other, units) => {
      if (units < 0) isEasygoing[person] = isEasygoing[other] = false;
    });
  }
  return isEasygoing;
}

/**
 * A question as set partitioning: choose households (a venue and its people) so that everyone is in one. An
 * easygoing person who has no tie to anyone in their room is left out of its household and takes a free bed as a
 * floater, which spares the model all the ways to combine strangers. Columns are made on demand.
 *
 * The rows are one per person, then one per kind, then those of groups, venues and counts, then cuts.
 */
export class Model {
  readonly people: number;
  readonly values: Values;
  readonly kinds: readonly (readonly number[])[];
  readonly venues: Venue[] = [];
  readonly isEasygoing: readonly boolean[];
  /** Each row's right-hand side; Infinity while only branching would set one. */
  readonly limits: number[];
  readonly countRows: Readonly<Record<Count, number>>;
  /** Limits the blocking pairs, where some are allowed. */
  readonly excuseRow: number;
  readonly spareBeds: number;

  constructor(readonly question: Question) {
    const { instance, limits = {}, stability } = question;
    this.people = instance.people.length;
    this.values = readValues(question);
    this.kinds = findKinds(question);
    this.isEasygoing = findEasygoing(question, this.values);
    this.spareBeds = instance.rooms.reduce((beds, { capacity }) => beds + capacity, -this.people);
    this.limits = [...instance.people.map(() => 1), ...this.kinds.map((rooms) => rooms.length)];
    const groups = [...findGroups(question)].map(([name, members]): Group => {
      const found = findRemainder(instance, name, members.length);
      return {
        name,
        members,
        remainder: { row: found ? this.addRow(found.limit) : NO_ROW, over: found?.over ?? 0 },
      };
    });
    for (const kind of this.kinds.keys()) this.addVenues(kind, groups);
    const [moved, leftOut] = COUNTS.map((count) =>
      limits[count] === undefined ? NO_ROW : this.addRow(limits[count]),
    );
    this.countRows = { moved, leftOut };
    this.excuseRow = stability?.allowed ? this.addRow(stability.allowed) : NO_ROW;
  }

  addRow(limit: number): number {
    return this.limits.push(limit) - 1;
  }

  roomUnits(person: number, room: number): number {
    const { roomValues, rooms } = this.question.instance;
    return valueAt(roomValues, person, rooms[room].column);
  }

  /** What a person adds to the objective by living in a room, roommates aside. */
  ownValue(person: number, room: number): number {
    const { objective, keep } = this.question;
    if (objective === 'moved') return isMoved(keep, person, room) ? -1 : 0;
    return this.values.isCounted[person] ? this.roomUnits(person, room) / this.values.step : 0;
  }

  private mayLiveIn(person: number, room: number): boolean {
    const { instance, floors } = this.question;
    if ((instance.people[person].pin ?? room) !== room) return false;
    if (floors === undefined) return true;
    const company = sumOfBest(this.values.friends[person], instance.rooms[room].capacity - 1);
    return this.roomUnits(person, room) + company >= floors[person];
  }

  private addVenues(kind: number, groups: readonly Group[]): void {
    const [room] = this.kinds[kind];
    const { capacity, group: reservedFor } = this.question.instance.rooms[room];
    const rivals = groups
      .filter(({ name }) => (reservedFor ?? name) === name)
      .map(({ members, remainder }) => ({
        people: members.filter((person) => this.mayLiveIn(person, room)),
        remainder,
      }))
      .filter(({ people }) => people.length > 0);
    for (const { people, remainder } of rivals) {
      this.venues.push({
        index: this.venues.length,
        kind,
        room,
        capacity: Math.min(capacity, people.length),
        people,
        remainder,
        bedRow: people.some((person) => this.isEasygoing[person]) ? this.addRow(0) : NO_ROW,
        atMostRow: rivals.length > 1 ? this.addRow(Infinity) : NO_ROW,
        atLeastRow: rivals.length > 1 ? this.addRow(Infinity) : NO_ROW,
      });
    }
  }
}
