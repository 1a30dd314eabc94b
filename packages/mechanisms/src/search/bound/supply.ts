import { findRoomKinds, valueAt } from '@roommatch/core/toolkit';
import { ANY_GROUP, type Problem } from '../problem.js';

/** In place of a shelf's column: the shelf stands for any room of its capacity and group, valued at 0. */
export const ANY_COLUMN = -1;

/** Higher thresholds add rows but hardly any strength. */
const MOST_THRESHOLD = 4;

/** Rooms among which the relaxation does not choose. */
export interface Shelf {
  readonly rooms: readonly number[];
  readonly capacity: number;
  readonly group: number;
  readonly column: number;
  /** The limits that a cluster placed here counts against, by index. */
  readonly limits: readonly number[];
}

/** The clusters placed in some rooms of one capacity take at most `rooms` rooms, as `shareOf` counts. */
export interface Limit {
  readonly rooms: number;
  readonly capacity: number;
  readonly threshold: number;
}

/**
 * The share of a room that a cluster takes. For a threshold up to half the beds, rounded up, the shares of
 * clusters that fit in one room add up to at most 1: a cluster that counts as 1 leaves fewer beds than any
 * other needs in order to count at all.
 */
export function shareOf({ capacity, threshold }: Limit, size: number): number {
  if (size > capacity - threshold) return 1;
  return size >= threshold ? size / capacity : 0;
}

/** The rooms as the relaxation sees them. */
export class Supply {
  readonly shelves: Shelf[] = [];
  readonly limits: Limit[] = [];
  /** Each room's own shelf; never one of ANY_COLUMN. */
  readonly shelfOfRoom: Int32Array;

  /** `holdsOneCluster` says whether a cluster in a room of some capacity is everyone in that room. */
  constructor(
    private readonly problem: Problem,
    private readonly holdsOneCluster: (capacity: number) => boolean,
  ) {
    const { instance, capacities, roomGroups, columnOf } = problem;
    const classOf = (room: number): string => `${capacities[room]} ${roomGroups[room]}`;
    const classes = new Map<string, number[]>();
    // With sparse room values most clusters are indifferent to most rooms; one shelf spares listing each choice.
    for (const room of instance.roomValues.indices === null ? [] : capacities.keys()) {
      const rooms = classes.get(classOf(room)) ?? [];
      classes.set(classOf(room), rooms);
      rooms.push(room);
    }
    const classLimits = new Map(
      [...classes].map(([key, rooms]) => [key, this.addShelf(rooms, ANY_COLUMN, [])]),
    );
    this.shelfOfRoom = new Int32Array(capacities.length);
    for (const rooms of findRoomKinds(instance)) {
      for (const room of rooms) this.shelfOfRoom[room] = this.shelves.length;
      this.addShelf(rooms, columnOf[rooms[0]], classLimits.get(classOf(rooms[0])) ?? []);
    }
  }

  /** Whether a person's pin and group allow a shelf. A pin allows only its room's own. */
  admits(person: number, shelf: number): boolean {
    const { instance, groupOf } = this.problem;
    const { pin } = instance.people[person];
    const { group } = this.shelves[shelf];
    return (
      (pin === null || this.shelfOfRoom[pin] === shelf) && (group === ANY_GROUP || group === groupOf[person])
    );
  }

  /** What a shelf's rooms are worth to a person. */
  unitsFor(person: number, shelf: number): number {
    const { column } = this.shelves[shelf];
    return column === ANY_COLUMN ? 0 : valueAt(this.problem.instance.roomValues, person, column);
  }

  private addShelf(rooms: readonly number[], column: number, inherited: readonly number[]): number[] {
    const capacity = this.problem.capacities[rooms[0]];
    const count = Math.min(MOST_THRESHOLD, Math.ceil(capacity / 2));
    const thresholds = this.holdsOneCluster(capacity)
      ? [capacity]
      : Array.from({ length: count }, (_, index) => index + 1);
    const own = thresholds.map(
      (threshold) => this.limits.push({ rooms: rooms.length, capacity, threshold }) - 1,
    );
    const limits = [...inherited, ...own];
    this.shelves.push({ rooms, capacity, group: this.problem.roomGroups[rooms[0]], column, limits });
    return limits;
  }
}
