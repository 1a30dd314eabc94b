import type { Housing } from './housing.js';
import { UNHOUSED, type Assignment, type Instance } from './model.js';
import { forEachValue, type ValueTable } from './value-table.js';

/** How wishes fared. A wish is a positive value; a first choice is one that its owner values most. */
export interface WishCounts {
  /** People with at least one wish. */
  readonly asked: number;
  readonly firstChoice: number;
  /** Includes those with their first choice. */
  readonly anyChoice: number;
  readonly noChoice: number;
}

/** An assignment in head counts. */
export interface Summary {
  readonly people: number;
  readonly roommates: WishCounts;
  readonly rooms: WishCounts;
  /** The utility of the worst-off person. */
  readonly lowestUtility: number;
  /** Everyone who asked for a roommate and got none of those they asked for. */
  readonly leftOut: readonly string[];
}

type Granted = 'nothing-asked' | 'first' | 'other' | 'none';

function grade(table: ValueTable, isGranted: (person: number, column: number) => boolean): Granted[] {
  return Array.from({ length: table.rows }, (_, person) => {
    let [wanted, got] = [0, 0];
    forEachValue(table, person, (column, units) => {
      wanted = Math.max(wanted, units);
      if (isGranted(person, column)) got = Math.max(got, units);
    });
    if (wanted === 0) return 'nothing-asked';
    return got === wanted ? 'first' : got > 0 ? 'other' : 'none';
  });
}

function countWishes(grades: readonly Granted[]): WishCounts {
  const [first, other, none] = ['first', 'other', 'none'].map(
    (kind) => grades.filter((each) => each === kind).length,
  );
  return { asked: first + other + none, firstChoice: first, anyChoice: first + other, noChoice: none };
}

function gradeRoommates({ roommateValues }: Instance, roomOf: ArrayLike<number>): Granted[] {
  return grade(
    roommateValues,
    (person, other) => roomOf[person] !== UNHOUSED && roomOf[person] === roomOf[other],
  );
}

/** The people who asked for a roommate and got none of those they asked for. */
export function findLeftOut(instance: Instance, assignment: Assignment): number[] {
  return gradeRoommates(instance, assignment).flatMap((granted, person) =>
    granted === 'none' ? [person] : [],
  );
}

export function summarise(housing: Housing): Summary {
  const { instance, roomOf } = housing;
  const roommates = gradeRoommates(instance, roomOf);
  const rooms = grade(
    instance.roomValues,
    (person, column) => roomOf[person] !== UNHOUSED && instance.rooms[roomOf[person]].column === column,
  );
  const lowestUnits = instance.people.reduce(
    (least, _, person) => Math.min(least, housing.units(person)),
    Infinity,
  );
  return {
    people: instance.people.length,
    roommates: countWishes(roommates),
    rooms: countWishes(rooms),
    lowestUtility: lowestUnits / instance.scale,
    leftOut: instance.people.filter((_, person) => roommates[person] === 'none').map(({ id }) => id),
  };
}
