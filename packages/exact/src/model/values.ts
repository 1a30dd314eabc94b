import { buildTable, forEachValue, transposed, valueAt, type ValueTable } from '@roommatch/core/toolkit';
import type { Question } from './question.js';

/** Others, and a positive amount for each, largest first. */
export interface Ranking {
  readonly people: Int32Array;
  readonly amounts: Float64Array;
}

/** The values that bear on a question. The objective is counted in steps of `step` units. */
export interface Values {
  readonly step: number;
  /** Whose utility is in the objective. */
  readonly isCounted: readonly boolean[];
  /** Roommate values in units, without those of people whose roommates do not matter to the question. */
  readonly wishes: ValueTable;
  /** What two people add to the objective by sharing. */
  readonly pairs: ValueTable;
  /** The positive entries of `wishes` and of `pairs`. */
  readonly friends: readonly Ranking[];
  readonly partners: readonly Ranking[];
  /** For each person, everyone with a wish to or from them. */
  readonly ties: readonly (readonly number[])[];
}

function greatestDivisor(first: number, second: number): number {
  return second === 0 ? first : greatestDivisor(second, first % second);
}

function rank(table: ValueTable, row: number): Ranking {
  const entries: { other: number; amount: number }[] = [];
  forEachValue(table, row, (other, amount) => {
    if (amount > 0) entries.push({ other, amount });
  });
  entries.sort((first, second) => second.amount - first.amount);
  return {
    people: new Int32Array(entries.map(({ other }) => other)),
    amounts: new Float64Array(entries.map(({ amount }) => amount)),
  };
}

function onlyRows(table: ValueTable, isKept: readonly boolean[]): ValueTable {
  if (isKept.every(Boolean)) return table;
  return buildTable(table.rows, table.columns, (row, emit) => {
    if (isKept[row]) forEachValue(table, row, emit);
  });
}

/** The columns, ascending, where a row of a square table or of its transpose has a value. */
function tiesOf(table: ValueTable, row: number): number[] {
  const others: number[] = [];
  forEachValue(table, row, (other) => others.push(other));
  forEachValue(transposed(table), row, (other) => {
    if (valueAt(table, row, other) === 0) others.push(other);
  });
  return others.sort((first, second) => first - second);
}

export function readValues({ instance, objective, floors, limits, stability }: Question): Values {
  const isCounted = instance.people.map(
    (_, person) => objective === 'welfare' || (typeof objective === 'object' && objective.person === person),
  );
  const allMatter = stability !== undefined || objective === 'leftOut' || limits?.leftOut !== undefined;
  const matters = isCounted.map(
    (counted, person) => counted || allMatter || Number.isFinite(floors?.[person]),
  );
  const counted = onlyRows(instance.roommateValues, isCounted);
  const step =
    [counted, onlyRows(instance.roomValues, isCounted)].reduce(
      (known, { values }) =>
        values.reduce((divisor, units) => greatestDivisor(Math.abs(units), divisor), known),
      0,
    ) || 1;
  const wishes = onlyRows(instance.roommateValues, matters);
  const ties = isCounted.map((_, person) => tiesOf(wishes, person));
  // Two values of at most 10^9 still fit the table's 32 bits.
  const pairs = buildTable(counted.rows, counted.columns, (row, emit) => {
    for (const other of ties[row])
      emit(other, (valueAt(counted, row, other) + valueAt(counted, other, row)) / step);
  });
  const friends = isCounted.map((_, person) => rank(wishes, person));
  return {
    step,
    isCounted,
    wishes,
    pairs,
    ties,
    friends,
    partners: isCounted.map((_, person) => rank(pairs, person)),
  };
}

/** The sum of a ranking's first `count` amounts. */
export function sumOfBest({ amounts }: Ranking, count: number): number {
  let sum = 0;
  for (let place = 0; place < count && place < amounts.length; place++) sum += amounts[place];
  return sum;
}
