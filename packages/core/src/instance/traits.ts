import type { Instance } from '../model.js';
import { forEachValue, valueAt, type ValueTable } from '../value-table.js';

/** Whether everyone values each roommate exactly as that roommate values them. */
export function isSymmetric({ roommateValues }: Instance): boolean {
  let mismatches = 0;
  for (let person = 0; person < roommateValues.rows && mismatches === 0; person++) {
    forEachValue(roommateValues, person, (other, units) => {
      if (valueAt(roommateValues, other, person) !== units) mismatches++;
    });
  }
  return mismatches === 0;
}

/** Whether every value is 0 or 1. */
export function isBinary({ roommateValues, roomValues, scale }: Instance): boolean {
  return [roommateValues, roomValues].every(({ values }) =>
    values.every((units) => units === 0 || units === scale),
  );
}

function hasNoTies(table: ValueTable, row: number, options: number): boolean {
  const distinct = new Set<number>();
  let nonZero = 0;
  forEachValue(table, row, (_column, units) => {
    distinct.add(units);
    nonZero++;
  });
  return distinct.size === nonZero && options - nonZero <= 1;
}

/** Whether nobody values two roommates alike, or two rooms alike. */
export function isStrict({ people, rooms, roommateValues, roomValues }: Instance): boolean {
  if (roomValues.columns < rooms.length) return false;
  return people.every(
    (_, person) =>
      hasNoTies(roommateValues, person, people.length - 1) && hasNoTies(roomValues, person, rooms.length),
  );
}
