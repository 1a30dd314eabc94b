import { forEachValue, valueAt, type ValueTable } from '@roommatch/core/toolkit';
import { rowOf, type Problem } from '../problem.js';

function greatestCommonDivisor(first: number, second: number): number {
  return second === 0 ? first : greatestCommonDivisor(second, first % second);
}

/** Every welfare is a multiple of this many units. */
export function welfareStep({ pairValues, instance }: Problem): number {
  let step = 0;
  for (const { values } of [pairValues, instance.roomValues]) {
    for (let entry = 0; entry < values.length && step !== 1; entry++)
      step = greatestCommonDivisor(Math.abs(values[entry]), step);
  }
  return Math.max(step, 1);
}

/** The most that a table's row can add up to over `places` roommates whom the rules allow. */
export function bestCompany(problem: Problem, table: ValueTable, person: number, places: number): number {
  const { groupOf, instance } = problem;
  const { apartFrom } = instance.people[person];
  const values: number[] = [];
  let most = 0;
  forEachValue(table, person, (other, units) => {
    if (units <= most || groupOf[other] !== groupOf[person] || apartFrom.includes(other)) return;
    if (places === 1) most = units;
    else values.push(units);
  });
  const ascending = Float64Array.from(values).sort();
  return ascending.subarray(Math.max(0, values.length - places)).reduce((sum, units) => sum + units, most);
}

/** The most that a person can get from a room. */
export function bestRoom({ instance, columnOf }: Problem, person: number): number {
  const { pin } = instance.people[person];
  if (pin !== null) return valueAt(instance.roomValues, person, columnOf[pin]);
  const stored = rowOf(instance.roomValues, person);
  const unstored = stored.length < instance.roomValues.columns ? 0 : -Infinity;
  return stored.reduce((most, units) => Math.max(most, units), unstored);
}

/** A bound on welfare from one pass: everyone gets their best room and their best roommates. */
export function welfareCeiling(problem: Problem): number {
  const { instance, pairValues, largestRoom } = problem;
  let [rooms, ownValues, pairs] = [0, 0, 0];
  for (let person = 0; person < instance.people.length; person++) {
    rooms += bestRoom(problem, person);
    ownValues += bestCompany(problem, instance.roommateValues, person, largestRoom - 1);
    pairs += bestCompany(problem, pairValues, person, largestRoom - 1);
  }
  const step = welfareStep(problem);
  return Math.floor((rooms + Math.min(ownValues, pairs / 2)) / step) * step;
}
