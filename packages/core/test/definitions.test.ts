import { ALL_RULES, cases, markets, Oracle, roomListOf } from '@roommatch/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  blockingPairs,
  check,
  countBlockingPairs,
  createInstance,
  dominates,
  firstBlockingPair,
  isValid,
  toRoomList,
  utilities,
  welfare,
} from '../src/index.js';

const wideMarkets = markets({ rooms: 'any', values: 'signed', rules: ALL_RULES });
const runs = { numRuns: 400 };

const validScenes = fc
  .tuple(wideMarkets, fc.nat(), fc.nat())
  .map(([market, first, second]) => ({ market, first, second, all: new Oracle(market).assignments() }))
  .filter(({ all }) => all.length > 0)
  .map(({ market, first, second, all }) => ({
    market,
    assignment: all[first % all.length],
    other: all[second % all.length],
  }));

describe('against the definitions', () => {
  test('utility and welfare', () => {
    fc.assert(
      fc.property(validScenes, ({ market, assignment }) => {
        const [instance, oracle] = [createInstance(market), new Oracle(market)];
        expect(utilities(instance, assignment)).toEqual(oracle.utilities(assignment));
        expect(welfare(instance, assignment)).toBe(oracle.welfare(assignment));
      }),
      runs,
    );
  });

  test('validity of any placement', () => {
    fc.assert(
      fc.property(wideMarkets, fc.array(fc.nat(), { minLength: 6, maxLength: 6 }), (market, draws) => {
        const [instance, oracle] = [createInstance(market), new Oracle(market)];
        const scattered = market.people.map((_, person) => draws[person] % market.rooms.length);
        const unruled = new Oracle({
          people: market.people.map(({ id }) => ({ id })),
          rooms: market.rooms.map(({ id, capacity }) => ({ id, capacity })),
        }).assignments();
        for (const assignment of [scattered, ...draws.map((draw) => unruled[draw % unruled.length])]) {
          expect(isValid(instance, assignment)).toBe(oracle.isValid(assignment));
        }
      }),
      runs,
    );
  });

  test.each(['2ps', 'weak-4ps', '4ps'] as const)('%s blocking pairs: list, first and count', (notion) => {
    fc.assert(
      fc.property(validScenes, ({ market, assignment }) => {
        const instance = createInstance(market);
        const expected = new Oracle(market).blockingPairs(assignment, notion);
        expect(blockingPairs(instance, assignment, notion)).toEqual(expected);
        expect(firstBlockingPair(instance, assignment, notion)).toEqual(expected.at(0) ?? null);
        expect(countBlockingPairs(instance, assignment)[notion]).toBe(expected.length);
      }),
      runs,
    );
  });

  test('Pareto dominance', () => {
    fc.assert(
      fc.property(validScenes, ({ market, assignment, other }) => {
        expect(dominates(createInstance(market), other, assignment)).toBe(
          new Oracle(market).dominates(other, assignment),
        );
      }),
      runs,
    );
  });

  test('who is left out, and who would move to an empty bed', () => {
    fc.assert(
      fc.property(validScenes, ({ market, assignment }) => {
        const [instance, oracle] = [createInstance(market), new Oracle(market)];
        const { summary, emptyBedMoves } = check(instance, toRoomList(instance, assignment));
        const wouldMove = market.people.filter((_, person) =>
          market.rooms.some((_room, room) => {
            const moved = assignment.with(person, room);
            return (
              oracle.isValid(moved) && oracle.utilities(moved)[person] > oracle.utilities(assignment)[person]
            );
          }),
        );
        expect(summary.leftOut).toEqual(oracle.leftOut(assignment).map((person) => market.people[person].id));
        expect(emptyBedMoves.moves.map(({ person }) => person)).toEqual(wouldMove.map(({ id }) => id));
      }),
      runs,
    );
  });
});

test.each(cases)('published example $name', ({ market, fileOrder }) => {
  const { welfare, blocking } = fileOrder;
  expect(check(createInstance(market), roomListOf(fileOrder))).toMatchObject({
    valid: true,
    welfare,
    blocking,
  });
});

test('0.1 + 0.2 ties with 0.3', () => {
  const instance = createInstance({
    people: [
      { id: 'a', rooms: { x: 0.3, y: 0.1 }, roommates: { d: 0.2 } },
      { id: 'b' },
      { id: 'c', rooms: { x: 1 } },
      { id: 'd' },
    ],
    rooms: [{ id: 'x' }, { id: 'y' }],
  });
  expect(utilities(instance, [1, 0, 0, 1])[0]).toBe(0.3);
  expect(blockingPairs(instance, [0, 0, 1, 1], '2ps')).toEqual([]);
});

test('check names each broken rule once', () => {
  const instance = createInstance({
    people: [
      { id: 'a', avoid: ['b'], with: ['d'] },
      { id: 'b', avoid: ['a'], pin: 'y' },
      { id: 'c', group: 'F' },
      { id: 'd' },
      { id: 'e' },
    ],
    rooms: [{ id: 'x' }, { id: 'y', capacity: 3 }],
  });
  const { valid, violations } = check(instance, [
    { id: 'x', people: ['a', 'b', 'c'] },
    { id: 'y', people: ['d', 'a'] },
  ]);
  expect(valid).toBe(false);
  expect(violations.map(({ message }) => message)).toEqual([
    'a is listed 2 times, in x and y.',
    'e has no room.',
    'Room x has 2 beds but holds 3 people.',
    'Room x mixes groups: a (no group), b (no group) and c (group F).',
    'a must not share with b, but both are in room x.',
    'a must share with d, but they are apart.',
    'b must be in room y but is in room x.',
  ]);
});
