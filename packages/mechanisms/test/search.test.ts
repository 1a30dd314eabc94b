import {
  countBlockingPairs,
  createInstance,
  generate,
  InputError,
  isValid,
  welfare,
  type Goal,
  type Progress,
} from '@roommatch/core';
import { findLeftOut } from '@roommatch/core/toolkit';
import { ALL_RULES, cases, markets, Oracle } from '@roommatch/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { search } from '../src/index.js';
import { relaxationBound } from '../src/toolkit.js';

const RUNS = Number(process.env.PROPERTY_SCALE ?? 1);
const anyShape = { rooms: 'any', values: 'signed', rules: ALL_RULES } as const;
const goals = fc.record({
  stability: fc.constantFrom(undefined, '4ps', '2ps'),
  objective: fc.constantFrom('welfare', 'friends'),
  earlier: fc.option(fc.array(fc.nat(), { minLength: 20, maxLength: 20 }), { freq: 2, nil: undefined }),
});

function toKeep(oracle: Oracle, earlier?: number[]) {
  const { people, rooms } = oracle.market;
  return earlier?.slice(0, people.length).map((draw) => (draw % (rooms.length + 1)) - 1);
}

/** The levels of a goal, each to be as low as possible. */
function rank(oracle: Oracle, { stability, objective, keep }: Goal, roomOf: readonly number[]) {
  return [
    stability ? oracle.blockingPairs(roomOf, stability).length : 0,
    keep?.filter((room, person) => room >= 0 && room !== roomOf[person]).length ?? 0,
    objective === 'friends' ? oracle.leftOut(roomOf).length : 0,
    -oracle.welfare(roomOf),
  ];
}

function compare(first: number[], second: number[]) {
  return first.map((level, index) => level - second[index]).find((difference) => difference !== 0) ?? 0;
}

function family(name: 'uniform' | 'survey' | 'camp' | 'binary', people: number) {
  return createInstance(generate({ family: name, people }));
}

describe('search', () => {
  it.each(cases)('proves the optimum of $name', async ({ market, maxWelfare }) => {
    const instance = createInstance(market);
    const { status, assignment, upperBound } = await search(instance);
    expect([status, welfare(instance, assignment ?? []), upperBound]).toEqual([
      'optimal',
      maxWelfare,
      maxWelfare,
    ]);
  });

  it('claims only what enumeration confirms, for every goal', async () => {
    await fc.assert(
      fc.asyncProperty(markets(anyShape), goals, async (market, { earlier, ...rest }) => {
        const oracle = new Oracle(market);
        const goal = { ...rest, keep: toKeep(oracle, earlier) };
        const { status, assignment, upperBound, clash } = await search(createInstance(market), goal);
        expect(status === 'none').toBe(oracle.assignments().length === 0);
        if (assignment === null) {
          expect(clash?.length).toBeGreaterThan(0);
          return;
        }
        expect(oracle.isValid(assignment)).toBe(true);
        const own = rank(oracle, goal, assignment);
        const rivals = oracle.assignments().filter((other) => compare(rank(oracle, goal, other), own) <= 0);
        expect(upperBound).toBeGreaterThanOrEqual(Math.max(...rivals.map((other) => oracle.welfare(other))));
        expect(status === 'unknown').toBe(own[0] > 0);
        if (goal.stability === undefined) expect(status).toBe('optimal');
        else expect(oracle.blockingPairs(assignment, '4ps')).toEqual([]);
        if (status !== 'optimal') return;
        expect(upperBound).toBe(oracle.welfare(assignment));
        for (const other of rivals) expect(rank(oracle, goal, other)).toEqual(own);
      }),
      { numRuns: 300 * RUNS },
    );
  });

  it('always reaches 2PS for symmetric roommate values, even with no time', async () => {
    const symmetric = markets({ ...anyShape, symmetric: true, maxPeople: 16 });
    await fc.assert(
      fc.asyncProperty(symmetric, goals, async (market, { earlier, objective }) => {
        const oracle = new Oracle(market);
        const goal = { stability: '2ps', objective, keep: toKeep(oracle, earlier), timeLimit: 0 } as const;
        const { status, assignment } = await search(createInstance(market), goal);
        if (assignment === null) return;
        expect(['optimal', 'feasible']).toContain(status);
        expect(oracle.isValid(assignment)).toBe(true);
        expect(oracle.blockingPairs(assignment, '2ps')).toEqual([]);
      }),
      { numRuns: 60 * RUNS },
    );
  });

  it('returns the fewest blocking pairs, and no false claim, where no 2PS assignment exists', async () => {
    const oracle = new Oracle(cases.filter(({ maxWelfare2ps }) => maxWelfare2ps === null)[0].market);
    const outcome = await search(createInstance(oracle.market), { stability: '2ps' });
    const count = (roomOf: readonly number[]) => oracle.blockingPairs(roomOf, '2ps').length;
    expect(outcome.status).toBe('unknown');
    expect(count(outcome.assignment ?? [])).toBe(Math.min(...oracle.assignments().map(count)));
    expect(outcome.welfareWithoutStability).toBe(oracle.maxWelfare());
  });

  it.each([
    ['uniform', 60, 10_731],
    ['survey', 200, 5400],
  ] as const)('nearly reaches the optimum of %s %i, and so does its bound', async (name, people, optimum) => {
    const instance = family(name, people);
    const { assignment, upperBound } = await search(instance);
    expect(welfare(instance, assignment ?? [])).toBeGreaterThanOrEqual(0.995 * optimum);
    for (const bound of [upperBound, await relaxationBound(instance)]) {
      expect(bound).toBeGreaterThanOrEqual(optimum);
      expect(bound).toBeLessThanOrEqual(1.005 * optimum);
    }
  });

  it('keeps the rules of a camp and comes within 1% of its bound', async () => {
    const instance = family('camp', 96);
    const { assignment, upperBound } = await search(instance);
    expect(isValid(instance, assignment ?? [])).toBe(true);
    expect(countBlockingPairs(instance, assignment ?? [])['4ps']).toBe(0);
    expect(welfare(instance, assignment ?? [])).toBeGreaterThanOrEqual(0.99 * (upperBound ?? NaN));
  });

  it('reaches 2PS on a survey and says what that cost', async () => {
    const instance = family('survey', 200);
    const { assignment, welfareWithoutStability } = await search(instance, { stability: '2ps' });
    expect(countBlockingPairs(instance, assignment ?? [])['2ps']).toBe(0);
    expect(welfare(instance, assignment ?? [])).toBeGreaterThanOrEqual(0.97 * 5400);
    expect(welfareWithoutStability).toBeGreaterThanOrEqual(0.995 * 5400);
  });

  it('leaves fewer people out when asked to, and houses newcomers without moving anyone', async () => {
    const instance = family('survey', 60);
    const plain = (await search(instance)).assignment ?? [];
    const friends = (await search(instance, { objective: 'friends' })).assignment ?? [];
    expect(findLeftOut(instance, friends).length).toBeLessThan(findLeftOut(instance, plain).length);
    const keep = friends.map((room, person) => (person % 3 === 0 ? -1 : room));
    const { status, assignment } = await search(instance, { keep });
    expect(assignment?.map((room, person) => (person % 3 === 0 ? -1 : room))).toEqual(keep);
    expect(status).toBe('optimal');
  });

  it('repeats for a seed, and reports ever better assignments and bounds up to its answer', async () => {
    const instance = family('binary', 40);
    const reports: Progress[] = [];
    const outcome = await search(instance, { seed: 7, onProgress: (progress) => reports.push(progress) });
    expect(await search(instance, { seed: 7 })).toEqual(outcome);
    expect(reports.at(-1)).toMatchObject({ assignment: outcome.assignment, upperBound: outcome.upperBound });
    for (const [index, later] of reports.slice(1).entries()) {
      expect(later.welfare).toBeGreaterThanOrEqual(reports[index].welfare ?? NaN);
      expect(later.upperBound).toBeLessThanOrEqual(reports[index].upperBound ?? NaN);
    }
  });

  it.each([1, 2, 4])('stopped at report %i, still gives a 4PS assignment and a true bound', async (last) => {
    const instance = family('survey', 200);
    const controller = new AbortController();
    let reports = 0;
    const onProgress = () => {
      if (++reports === last) controller.abort();
    };
    const { assignment, upperBound } = await search(instance, {
      signal: controller.signal,
      onProgress,
      timeLimit: 1e6,
    });
    expect(isValid(instance, assignment ?? [])).toBe(true);
    expect(countBlockingPairs(instance, assignment ?? [])['4ps']).toBe(0);
    expect(upperBound).toBeGreaterThanOrEqual(5400);
  });

  it('does no worse than its start', async () => {
    const instance = family('uniform', 30);
    const start = (await search(instance)).assignment ?? [];
    const { assignment } = await search(instance, { start, timeLimit: 0 });
    expect(welfare(instance, assignment ?? [])).toBeGreaterThanOrEqual(welfare(instance, start));
  });

  it.each([
    [{ start: [0, 0, 0, 1] }, /start.*holds 3 people/],
    [{ keep: [0] }, /1 entries for 4 people/],
    [{ stability: '3ps' }, /stability.*choices are 4ps, 2ps/],
    [{ objective: 'peace' }, /objective.*choices are welfare, friends/],
    [{ seed: -1 }, /seed/],
  ])('refuses %j', async (options, message) => {
    const refusal = search(family('uniform', 4), options as Goal);
    await expect(refusal).rejects.toThrow(InputError);
    await expect(refusal).rejects.toThrow(message);
  });
});
