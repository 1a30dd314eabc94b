import { createInstance, generate, type Family, type Goal, type Instance } from '@roommatch/core';
import { ALL_RULES, markets, type Market, type Oracle } from '@roommatch/testing';
import fc from 'fast-check';

type RoomOf = readonly number[];

export const ENGINES = ['glpk', 'highs'] as const;

/** Multiplies the number of runs, for a longer hunt. */
export const runs = (count: number) => ({ numRuns: count * Number(process.env.PROPERTY_RUNS ?? 1) });

export const anyMarket = fc.oneof(
  markets({ maxPeople: 6, rooms: 'any', values: 'signed', rules: ALL_RULES }),
  markets({ maxPeople: 6, rooms: 'any', values: 'ties', rules: ['group'] }),
  markets({ maxPeople: 6, rooms: 'any', values: 'binary', rules: ALL_RULES }),
  markets({ maxPeople: 7, rooms: 'doubles', values: 'ties', rules: ['avoid'] }),
  markets({ maxPeople: 6, rooms: 'paper', values: 'strict' }),
);

export const generated = (family: Family, people: number, seed = 1): Instance =>
  createInstance(generate({ family, people, seed }));

/** An earlier room list, which need not be valid any more, with some newcomers. */
export const earlierRooms = ({ people, rooms }: Market, picks: readonly number[]) =>
  people.map((_, person) => (picks[person] % (rooms.length + 1)) - 1);

export const picks = fc.array(fc.nat(), { minLength: 8, maxLength: 8 });

export const movedIn = (roomOf: RoomOf, keep?: RoomOf) =>
  roomOf.filter((room, person) => keep !== undefined && keep[person] !== -1 && keep[person] !== room).length;

/** The levels of a goal by the oracle; more is better on each. */
export const levelsOf = (oracle: Oracle, { stability, keep, objective }: Goal, roomOf: RoomOf) => [
  0 - (stability ? oracle.blockingPairs(roomOf, stability).length : 0),
  0 - movedIn(roomOf, keep),
  0 - (objective === 'friends' ? oracle.leftOut(roomOf).length : 0),
  oracle.welfare(roomOf),
];

/** The lexicographically greatest list, if there is any. */
export const greatest = (lists: readonly number[][]) =>
  lists
    .toSorted(
      (first, second) => second.map((level, place) => level - first[place]).find((gap) => gap !== 0) ?? 0,
    )
    .at(0);

/** The same market with each value that is not 0 replaced. */
export function revalued({ people, rooms }: Market, change: (value: number) => number): Market {
  const changed = (values: Market['people'][number]['rooms'] = []) => {
    const entries = Object.entries(values).map(([key, value]) => [key, value && change(value)] as const);
    return Array.isArray(values) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  };
  return {
    rooms,
    people: people.map((each) => ({
      ...each,
      roommates: changed(each.roommates),
      rooms: changed(each.rooms),
    })),
  };
}
