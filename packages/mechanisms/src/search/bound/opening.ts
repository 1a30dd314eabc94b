import { addRow } from '@roommatch/core/toolkit';
import { rowOf } from '../problem.js';
import { bestCompany, bestRoom } from './ceiling.js';
import { usualRoommates } from './scale.js';
import type { Terms } from './terms.js';
import { ANY_COLUMN } from './supply.js';

/**
 * Prices to start from, people first and then limits. They discount what everyone agrees on, the popular rooms
 * and people, so that the first placements found do not all compete for those.
 */
export function openingPrices({ problem, supply }: Terms): Float64Array {
  const { instance, pairValues } = problem;
  const { roomValues } = instance;
  const people = instance.people.length;
  const prices = new Float64Array(people + supply.limits.length);
  const appeal = new Float64Array(roomValues.columns);
  for (let person = 0; person < people && roomValues.indices === null; person++)
    addRow(roomValues, person, 1 / people, appeal);
  const leastAppeal = appeal.reduce((least, units) => Math.min(least, units));
  for (const { column, capacity, limits } of supply.shelves)
    if (column !== ANY_COLUMN && limits.length > 0 && roomValues.indices === null)
      prices[people + limits[0]] = capacity * (appeal[column] - leastAppeal);

  const places = usualRoommates(problem);
  for (let person = 0; person < people; person++) {
    let forRoom = roomValues.indices === null ? -Infinity : bestRoom(problem, person);
    if (roomValues.indices === null)
      for (const [column, units] of rowOf(roomValues, person).entries())
        forRoom = Math.max(forRoom, units - appeal[column] + leastAppeal);
    prices[person] = forRoom + bestCompany(problem, pairValues, person, places) / 2;
  }
  const charm = new Float64Array(people);
  for (let person = 0; person < people; person++) addRow(pairValues, person, 1 / people, charm);
  const meanCharm = charm.reduce((sum, units) => sum + units) / people;
  for (let person = 0; person < people; person++)
    prices[person] += (places * (charm[person] - meanCharm)) / 2;
  return prices;
}
