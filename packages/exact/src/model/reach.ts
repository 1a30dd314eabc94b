import { findGroups, findKinds } from './model.js';
import type { Question } from './question.js';

/** The largest models that are built. Past them, memory or a single round of pricing would be out of proportion. */
const REACH = {
  full: { people: 3000, placements: 150_000, sharers: 200 },
  quick: { people: 300, placements: 6000, sharers: 64 },
};

/**
 * Whether a question is small enough to model, judged without building anything large. `placements` counts the pairs
 * of a person and a kind of room; `sharers`, the people of one group who could share a room of four beds or more.
 */
export function isWithinReach(question: Pick<Question, 'instance' | 'keep'>, isQuick: boolean): boolean {
  const { people, rooms } = question.instance;
  const most = REACH[isQuick ? 'quick' : 'full'];
  if (people.length > most.people || people.length * findKinds(question).length > most.placements)
    return false;
  const hasCabins = rooms.some(({ capacity }) => capacity >= 4);
  return !hasCabins || [...findGroups(question).values()].every((members) => members.length <= most.sharers);
}
