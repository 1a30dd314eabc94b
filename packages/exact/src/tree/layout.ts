import { keyOf, type Column } from '../model/columns.js';
import type { Offer } from '../pricing/pricer.js';
import type { Prices } from '../pricing/prices.js';
import type { Layout, MasterSolution } from './master.js';

const OFFERS_PER_PERSON = 8;

/** The most profitable offers, but only a few for any one person, and none that is there already. */
export function pickVaried(offers: readonly Offer[], present: readonly Column[], people: number): Column[] {
  if (offers.length === 0) return [];
  const uses = new Int32Array(people);
  const known = new Set(present.map(keyOf));
  const picked: Column[] = [];
  for (const { column } of offers.toSorted((first, second) => second.profit - first.profit)) {
    if (column.members.some((person) => uses[person] >= OFFERS_PER_PERSON) || known.has(keyOf(column)))
      continue;
    for (const person of column.members) uses[person]++;
    picked.push(column);
  }
  return picked;
}

export function mostProfitable(columns: readonly Column[], prices: Prices, count: number): readonly Column[] {
  if (columns.length <= count) return columns;
  const profits = new Float64Array(columns.map((column) => prices.profit(column)));
  const least = profits.toSorted()[columns.length - count];
  const above = columns.filter((_, place) => profits[place] > least);
  return [...above, ...columns.filter((_, place) => profits[place] === least)].slice(0, count);
}

/** The layout with only the columns and cuts that its solution rests on, and some `spare` columns. */
export function slim(
  layout: Layout,
  { basis, shares }: MasterSolution,
  prices: Prices,
  spare: readonly Column[],
): Layout {
  const used = basis
    ? layout.columns.filter((column) => basis.variables.has(column))
    : shares.map(({ column }) => column);
  const usedKeys = new Set(used.map(keyOf));
  return {
    ...layout,
    columns: [...used, ...spare.filter((column) => !usedKeys.has(keyOf(column)))],
    cutRows: layout.cutRows.filter((row) => basis?.tightRows.has(row) ?? prices.of(row) > 0),
  };
}
