import {
  countBlockingPairs,
  createInstance,
  generate,
  welfare,
  type Goal,
  type Progress,
} from '@roommatch/core';
import { ALL_RULES, cases, markets, Oracle } from '@roommatch/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { auto } from '../src/auto.js';

const RUNS = Number(process.env.PROPERTY_SCALE ?? 1);

describe('auto', () => {
  it.each(cases)(
    'settles the best 2PS assignment of $name, and what it costs',
    async ({ market, maxWelfare, maxWelfare2ps }) => {
      const instance = createInstance(market);
      const outcome = await auto(instance, { stability: '2ps' });
      expect(outcome.status).toBe(maxWelfare2ps === null ? 'none' : 'optimal');
      expect(outcome.welfareWithoutStability).toBe(maxWelfare);
      if (maxWelfare2ps !== null)
        expect([welfare(instance, outcome.assignment ?? []), outcome.upperBound]).toEqual([
          maxWelfare2ps,
          maxWelfare2ps,
        ]);
    },
  );

  it('proves the best assignment of a small market for every goal, or that there is none', async () => {
    const goals = fc.record({
      stability: fc.constantFrom(undefined, '4ps', '2ps'),
      objective: fc.constantFrom('welfare', 'friends'),
      shift: fc.option(fc.nat(5), { freq: 2 }),
    });
    await fc.assert(
      fc.asyncProperty(
        markets({ rooms: 'any', values: 'signed', rules: ALL_RULES }),
        goals,
        async (market, { shift, stability, objective }) => {
          const oracle = new Oracle(market);
          const keep: Goal['keep'] =
            shift === null
              ? undefined
              : market.people.map((_, person) => ((person + shift) % (market.rooms.length + 1)) - 1);
          const costOf = (roomOf: readonly number[]) =>
            1e6 * (keep?.filter((room, person) => room >= 0 && room !== roomOf[person]).length ?? 0) +
            1e5 * (objective === 'friends' ? oracle.leftOut(roomOf).length : 0) -
            Math.round(10 * oracle.welfare(roomOf)) / 10;
          const admitted = oracle
            .assignments()
            .filter((roomOf) => !stability || oracle.blockingPairs(roomOf, stability).length === 0);
          const { status, assignment, upperBound, clash } = await auto(createInstance(market), {
            stability,
            objective,
            keep,
          });
          expect(status).toBe(admitted.length === 0 ? 'none' : 'optimal');
          expect(clash !== undefined).toBe(oracle.assignments().length === 0);
          if (admitted.length === 0) return;
          expect(admitted).toContainEqual(assignment);
          expect(costOf(assignment ?? [])).toBe(Math.min(...admitted.map(costOf)));
          expect(upperBound).toBe(oracle.welfare(assignment ?? []));
        },
      ),
      { numRuns: 100 * RUNS },
    );
  });

  it.each([
    ['uniform', 20, undefined, 3266],
    ['uniform', 20, '2ps', 3255],
    ['survey', 24, undefined, 655],
    ['survey', 24, '2ps', 655],
  ] as const)('proves %s %i with stability %s', async (family, people, stability, optimum) => {
    const instance = createInstance(generate({ family, people }));
    const reports: Progress[] = [];
    const { status, assignment, upperBound } = await auto(instance, {
      stability,
      onProgress: (progress) => reports.push(progress),
    });
    expect([status, welfare(instance, assignment ?? []), upperBound]).toEqual(['optimal', optimum, optimum]);
    expect(reports.length).toBeGreaterThan(0);
    for (const report of reports) expect(report.upperBound).toBeGreaterThanOrEqual(optimum);
  });

  it('spends a long time limit on a proof, and stops once it has one', async () => {
    const instance = createInstance(generate({ family: 'popular', people: 66 }));
    const { status, assignment, upperBound } = await auto(instance, { timeLimit: 1e6 });
    expect([status, upperBound]).toEqual(['optimal', welfare(instance, assignment ?? [])]);
  });

  it.each([{ timeLimit: 0 }, { signal: AbortSignal.abort() }])(
    'gives a 4PS assignment and a true bound when stopped at once',
    async (stop) => {
      const instance = createInstance(generate({ family: 'uniform', people: 60 }));
      const { status, assignment, upperBound } = await auto(instance, stop);
      expect(status).toBe('feasible');
      expect(countBlockingPairs(instance, assignment ?? [])['4ps']).toBe(0);
      expect(upperBound).toBeGreaterThanOrEqual(10_731);
    },
  );
});
