import { findGroups, findKinds } from './model.js';
import type { Question } from './question.js';

/** What makes a model large. */
interface Size {
  readonly people: number;
  /** Roommate values held in the instance's table. */
  readonly wishes: number;
  /** People times kinds of room. */
  readonly placements: number;
  /** Groups times kinds of room. */
  readonly venues: number;
  /** The largest group, if any room has four beds or more. */
  readonly cabinSharers: number;
  /** The people, if stability is demanded: every pair of them is examined. */
  readonly swappers: number;
}

/** The largest models that are built. Past them, memory or one unbroken stretch of work is out of proportion. */
const LARGEST: Readonly<Record<'full' | 'quick', Size>> = {
  full: {
    people: 3000,
    wishes: 250_000,
    placements: 150_000,
    venues: 3000,
    cabinSharers: 200,
    swappers: 500,
  },
  quick: { people: 300, wishes: 20_000, placements: 10_000, venues: 300, cabinSharers: 64, swappers: 100 },
};

/** Whether a question is small enough to model, judged without building anything large. */
export function isWithinReach(
  question: Pick<Question, 'instance' | 'keep'> & { readonly stability?: unknown },
  isQuick: boolean,
): boolean {
  const { people, rooms, roommateValues } = question.instance;
  const largest = LARGEST[isQuick ? 'quick' : 'full'];
  if (people.length > largest.people) return false;
  const kinds = findKinds(question).length;
  const groupSizes = [...findGroups(question).values()].map((members) => members.length);
  return (
    roommateValues.values.length <= largest.wishes &&
    people.length * kinds <= largest.placements &&
    groupSizes.length * kinds <= largest.venues &&
    (Math.max(...groupSizes) <= largest.cabinSharers || rooms.every(({ capacity }) => capacity < 4)) &&
    (people.length <= largest.swappers || question.stability === undefined)
  );
}
