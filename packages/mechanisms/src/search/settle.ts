import type { Pair } from '@roommatch/core';
import {
  forEachValue,
  scanBlockingPairs,
  strongestBlock,
  valueAt,
  type Housing,
} from '@roommatch/core/toolkit';
import { Exchange } from './exchange.js';
import type { Problem } from './problem.js';

/** Past this share of open beds, core's flat scan beats trying their pairs one by one. */
const MOST_OPEN_SHARE = 1 / 4;

/**
 * Every 4PS blocking pair. A roommate who does not dislike the leaver gains only from someone they value more,
 * so their wishes list all candidates for that bed. The other beds, the open ones, are tried in pairs.
 */
export function find4psPairs(housing: Housing): Pair[] {
  const { roomOf, occupants, instance } = housing;
  const pairs: Pair[] = [];
  const test = (first: number, second: number): void => {
    if (strongestBlock(housing, first, second) === '4ps') pairs.push([first, second]);
  };
  const open: number[] = [];
  for (let leaver = 0; leaver < roomOf.length; leaver++) {
    const valueOfLeaver = (other: number): number => valueAt(instance.roommateValues, other, leaver);
    const stayer = occupants[roomOf[leaver]].find((other) => other !== leaver && valueOfLeaver(other) >= 0);
    if (stayer === undefined) open.push(leaver);
    else {
      const toBeat = valueOfLeaver(stayer);
      forEachValue(instance.roommateValues, stayer, (newcomer, units) => {
        if (units > toBeat) test(leaver, newcomer);
      });
    }
  }
  if (open.length <= MOST_OPEN_SHARE * roomOf.length) {
    for (const [index, first] of open.entries())
      for (const second of open.slice(0, index)) test(first, second);
    return pairs;
  }
  scanBlockingPairs(housing, (first, second, strongest) => {
    if (strongest === '4ps') pairs.push([first, second]);
    return pairs.length < 4 * roomOf.length;
  });
  return pairs;
}

/**
 * Swaps 4PS blocking pairs until none is left. Each swap raises welfare, so this ends. Unless `atAnyCost`, it
 * passes over swaps that would move more people or leave more out.
 */
export function settle(problem: Problem, housing: Housing, atAnyCost: boolean): void {
  const exchange = new Exchange(problem, housing);
  for (let swapped = true; swapped;) {
    swapped = false;
    for (const [first, second] of find4psPairs(housing)) {
      if (strongestBlock(housing, first, second) !== '4ps') continue;
      exchange.begin(housing.roomOf[first], housing.roomOf[second]);
      exchange.add(first);
      exchange.add(second);
      if (!atAnyCost && (exchange.keptGain() || exchange.friendsGain()) < 0) continue;
      exchange.apply();
      swapped = true;
    }
  }
}
