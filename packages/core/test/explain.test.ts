import { ALL_RULES, markets, Oracle } from '@roommatch/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createInstance, explain, toRoomList, type Change, type Wish } from '../src/index.js';

test('every story agrees with enumeration', () => {
  const kindsSeen = new Set<string>();
  fc.assert(
    fc.property(markets({ rooms: 'any', values: 'signed', rules: ALL_RULES }), fc.nat(), (market, draw) => {
      const [instance, oracle] = [createInstance(market), new Oracle(market)];
      const all = oracle.assignments();
      fc.pre(all.length > 0);
      const current = all[draw % all.length];
      const indexOf = (id: string) => market.people.findIndex((person) => person.id === id);
      const apply = ({ person, room, swapWith }: Change) => {
        const moved = current.with(
          indexOf(person),
          market.rooms.findIndex(({ id }) => id === room),
        );
        return swapWith === null ? moved : moved.with(indexOf(swapWith), current[indexOf(person)]);
      };
      const isOneStep = (other: readonly number[]) => {
        const moved = [...other.keys()].filter((person) => other[person] !== current[person]);
        const [first, second] = moved;
        return (
          moved.length === 1 ||
          (moved.length === 2 && other[first] === current[second] && other[second] === current[first])
        );
      };

      for (const [person, story] of explain(instance, toRoomList(instance, current)).entries()) {
        const grants = ({ kind, wanted }: Wish, roomOf: readonly number[]) => {
          const { id, type = id } = market.rooms[roomOf[person]];
          return kind === 'room'
            ? wanted.includes(id) || wanted.includes(type)
            : roomOf[indexOf(wanted[0])] === roomOf[person];
        };
        expect(story.utility).toBe(oracle.utilities(current)[person]);
        expect(story.wouldSwap.count).toBe(
          oracle.blockingPairs(current, '2ps').filter((pair) => pair.includes(person)).length,
        );
        for (const wish of story.wishes) {
          const { obstacle } = wish;
          expect(wish.granted).toBe(grants(wish, current));
          if (obstacle === null) continue;
          kindsSeen.add(obstacle.kind);
          const granting = all.filter((other) => grants(wish, other));
          const nearby = granting.filter(isOneStep);
          if (obstacle.kind === 'forbidden') expect(granting).toEqual([]);
          if (obstacle.kind === 'blocked') expect(obstacle.broken).not.toEqual([]);
          if (obstacle.kind !== 'cost') {
            expect(nearby).toEqual([]);
            continue;
          }
          const after = apply(obstacle.change);
          const losers = market.people.filter(
            (_, each) => oracle.utilities(after)[each] < oracle.utilities(current)[each],
          );
          expect(nearby).toContainEqual(after);
          expect(oracle.welfare(after)).toBe(Math.max(...nearby.map((other) => oracle.welfare(other))));
          expect(obstacle.welfareChange).toBeCloseTo(oracle.welfare(after) - oracle.welfare(current));
          expect(obstacle.losers.map((loser) => loser.person).sort()).toEqual(losers.map(({ id }) => id));
        }
      }
    }),
    { numRuns: 200 },
  );
  expect([...kindsSeen].sort()).toEqual(['blocked', 'cost', 'forbidden', 'out-of-reach']);
});
