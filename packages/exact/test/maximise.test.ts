import { createInstance } from '@roommatch/core';
import { markets, Oracle, type Market } from '@roommatch/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Budget } from '../src/budget.js';
import type { Engine } from '../src/index.js';
import { maximise } from '../src/maximise.js';
import type { Question } from '../src/model/question.js';
import { anyMarket, earlierRooms, ENGINES, movedIn, picks, revalued, runs } from './support.js';

/** With no search to help it, the tree must find the optimum as well as prove it. Every bound on the way must hold. */
async function expectMaximum(market: Market, engine: Engine, asked: Omit<Question, 'instance'>) {
  const instance = createInstance(market);
  const oracle = new Oracle(market);
  const { objective, keep, limits, floors, stability } = asked;
  const units = (value: number) => Math.round(value * instance.scale);
  const admits = (roomOf: readonly number[]) =>
    movedIn(roomOf, keep) <= (limits?.moved ?? Infinity) &&
    oracle.leftOut(roomOf).length <= (limits?.leftOut ?? Infinity) &&
    (!floors || oracle.utilities(roomOf).every((utility, person) => units(utility) >= floors[person])) &&
    (!stability || oracle.blockingPairs(roomOf, stability.notion).length <= stability.allowed);
  const valueOf = (roomOf: readonly number[]) => {
    if (typeof objective === 'object') return units(oracle.utilities(roomOf)[objective.person]);
    if (objective === 'welfare') return units(oracle.welfare(roomOf));
    return 0 - (objective === 'moved' ? movedIn(roomOf, keep) : oracle.leftOut(roomOf).length);
  };
  const expected = oracle
    .assignments()
    .map((roomOf) => ({ roomOf, value: valueOf(roomOf) }))
    .sort((first, second) => second.value - first.value)
    .find(({ roomOf }) => admits(roomOf));
  const bounds: number[] = [];
  const onBound = (bound: number) => bounds.push(bound);
  const { better, end } = await maximise({ instance, ...asked }, new Budget({ engine }), {
    start: null,
    onBound,
  });
  expect(end).toBe('proven');
  expect(better && valueOf(better)).toBe(expected?.value ?? null);
  if (better === null) return;
  expect(oracle.isValid(better) && admits(better)).toBe(true);
  expect(Math.min(...bounds)).toBeGreaterThanOrEqual(valueOf(better));
}

describe.each(ENGINES)('the tree on %s', (engine) => {
  it('finds the most welfare, or proves that the rules cannot hold', async () => {
    await fc.assert(
      fc.asyncProperty(anyMarket, (market) => expectMaximum(market, engine, { objective: 'welfare' })),
      runs(60),
    );
  });

  it('keeps to limits on blocking pairs, moves and people left out', async () => {
    const sometimes = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { nil: undefined, freq: 2 });
    const conditions = fc.record({
      objective: fc.constantFrom('welfare', 'welfare', 'moved', 'leftOut'),
      limits: fc.record({ moved: sometimes(fc.nat(4)), leftOut: sometimes(fc.nat(3)) }),
      stability: sometimes(
        fc.record({ notion: fc.constantFrom('2ps', '2ps', '4ps'), allowed: fc.constantFrom(0, 0, 1, 2) }),
      ),
    });
    await fc.assert(
      fc.asyncProperty(anyMarket, conditions, picks, (market, asked, drawn) =>
        expectMaximum(market, engine, { ...asked, keep: earlierRooms(market, drawn) }),
      ),
      runs(60),
    );
  });

  it('gives one person the most that floors for others leave', async () => {
    await fc.assert(
      fc.asyncProperty(anyMarket, picks, async (market, drawn) => {
        const oracle = new Oracle(market);
        fc.pre(oracle.assignments().length > 0);
        const { scale } = createInstance(market);
        const some = oracle.assignments()[drawn[7] % oracle.assignments().length];
        const floors = oracle
          .utilities(some)
          .map((utility, person) => (drawn[person] % 2 ? Math.round(utility * scale) : -Infinity));
        await expectMaximum(market, engine, { objective: { person: drawn[7] % floors.length }, floors });
      }),
      runs(30),
    );
  });

  it('tells 0.001 apart beside 1,000,000', async () => {
    const extremes = [1_000_000, 0.001, 999_999.999, 0.002, -999_999.998];
    await fc.assert(
      fc.asyncProperty(
        markets({ maxPeople: 7, rooms: 'any', rules: ['group', 'avoid'] }),
        fc.boolean(),
        (market, isStable) =>
          expectMaximum(
            revalued(market, (value) => extremes[(value - 1) % extremes.length]),
            engine,
            {
              objective: 'welfare',
              stability: isStable ? { notion: '2ps', allowed: 0 } : undefined,
            },
          ),
      ),
      runs(30),
    );
  });
});
