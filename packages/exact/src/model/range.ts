import { forEachValue } from '@roommatch/core/toolkit';
import type { Model } from './model.js';

/** Rough limits of the objective, in its steps. */
export interface Range {
  /** No assignment is worth less or more. */
  readonly lowest: number;
  readonly highest: number;
  /** No sum of some of one person's values is larger in size. */
  readonly widest: number;
  readonly largestCapacity: number;
}

export function findRange(model: Model): Range {
  const { wishes, step, isCounted } = model.values;
  const largestCapacity = model.venues.reduce((most, { capacity }) => Math.max(most, capacity), 1);
  const least = new Float64Array(model.people).fill(model.question.objective === 'leftOut' ? -1 : 0);
  const most = new Float64Array(model.people);
  for (const { people, room } of model.venues) {
    for (const person of people) {
      least[person] = Math.min(least[person], model.ownValue(person, room));
      most[person] = Math.max(most[person], model.ownValue(person, room));
    }
  }
  let [lowest, highest, widest] = [0, 0, 1];
  for (let person = 0; person < model.people; person++) {
    let [worst, best] = [0, 0];
    if (isCounted[person]) {
      forEachValue(wishes, person, (_other, units) => {
        worst = Math.min(worst, units / step);
        best = Math.max(best, units / step);
      });
    }
    const low = least[person] + worst * (largestCapacity - 1);
    const high = most[person] + best * (largestCapacity - 1);
    [lowest, highest, widest] = [lowest + low, highest + high, Math.max(widest, high - low)];
  }
  return { lowest, highest, widest, largestCapacity };
}
