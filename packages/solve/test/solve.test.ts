import {
  createInstance,
  generate,
  InputError,
  UnsupportedError,
  type Instance,
  type Outcome,
} from '@roommatch/core';
import { ALL_RULES, cases, markets, Oracle, roomListOf } from '@roommatch/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  checkWithPareto,
  compare,
  experiment,
  manipulate,
  mechanisms,
  solve,
  type MechanismName,
  type SolveOptions,
} from '../src/index.js';

const four = {
  people: [{ id: 'a', roommates: { c: 2 } }, { id: 'b', roommates: { c: 5 } }, { id: 'c' }, { id: 'd' }],
  rooms: [{ id: 'x' }, { id: 'y' }],
};

const inFileOrder = {
  name: 'file-order',
  run: ({ people }: Instance): Outcome => ({
    status: 'feasible',
    assignment: people.map((_, person) => person >> 1),
  }),
};

describe.each(cases)('$name', ({ market, mechanisms: expected, fileOrder }) => {
  test('each mechanism, and the Pareto check, give the published answer', async () => {
    for (const [mechanism, facts] of Object.entries(expected)) {
      const result = await solve(market, { mechanism: mechanism as MechanismName });
      expect(result).toMatchObject(
        'status' in facts
          ? facts
          : { rooms: roomListOf(facts), welfare: facts.welfare, blocking: facts.blocking },
      );
    }
    expect((await checkWithPareto(market, roomListOf(fileOrder))).paretoOptimal).toBe(
      fileOrder.paretoOptimal,
    );
  });
});

test('every figure in a comparison is true', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(markets(), markets({ rooms: 'any', values: 'signed', rules: ALL_RULES })),
      async (market) => {
        const oracle = new Oracle(market);
        const optimum = oracle.maxWelfare();
        const { results, best, skipped } = await compare(market);
        expect([...results, ...skipped].map(({ mechanism }) => mechanism).sort()).toEqual(
          mechanisms.map(({ name }) => name).sort(),
        );
        expect(best).toEqual(optimum === null ? null : { kind: 'optimum', welfare: optimum });
        for (const result of results) {
          if (optimum === null) {
            expect(result).toMatchObject({ status: 'none', rooms: [], welfare: null });
            continue;
          }
          const roomOf = oracle.roomOf(result.rooms);
          expect(oracle.isValid(roomOf)).toBe(true);
          expect(result).toMatchObject({
            welfare: oracle.welfare(roomOf),
            share: optimum > 0 ? oracle.welfare(roomOf) / optimum : null,
            blocking: {
              '2ps': oracle.blockingPairs(roomOf, '2ps').length,
              '4ps': oracle.blockingPairs(roomOf, '4ps').length,
            },
            paretoOptimal: oracle.isParetoOptimal(roomOf),
            summary: { lowestUtility: Math.min(...oracle.utilities(roomOf)) },
          });
        }
      },
    ),
    { numRuns: 60 },
  );
});

test('the cost of 2PS is the welfare given up', async () => {
  const { market } = cases.find(({ name }) => name === 'swap-lowers-welfare') ?? expect.fail();
  expect(await solve(market, { stability: '2ps' })).toMatchObject({
    status: 'optimal',
    welfare: 24,
    stabilityCost: { welfareWithout: 26, cost: 2 },
  });
});

test('late changes drop leavers, house newcomers and report who moved', async () => {
  const keep = [
    { id: 'x', people: ['a', 'b'] },
    { id: 'y', people: ['gone'] },
    { id: 'closed', people: ['c'] },
  ];
  expect(await solve(four, { keep })).toMatchObject({
    rooms: [
      { id: 'x', people: ['a', 'b'] },
      { id: 'y', people: ['c', 'd'] },
    ],
    changes: { moved: [{ person: 'c', from: 'closed', to: 'y' }], joined: ['d'], left: ['gone'] },
  });
});

test('a lottery is the dictatorship in the order that it drew', async () => {
  const data = generate({ family: 'uniform', people: 12 });
  const drawn = await solve(data, { mechanism: 'sd', order: 'lottery', seed: 5 });
  expect(drawn.order).not.toEqual(data.people.map(({ id }) => id));
  expect((await solve(data, { mechanism: 'sd', order: drawn.order })).rooms).toEqual(drawn.rooms);
});

test.each([
  [{ mechanism: 'ctcr' }, InputError, 'Did you mean "cttcr"?'],
  [{ timelimit: 3 }, InputError, 'Did you mean "timeLimit"?'],
  [{ stability: '3ps' }, InputError, '4ps, 2ps'],
  [{ mechanism: 'sd', seed: -1 }, InputError, 'not a seed'],
  [{ mechanism: 'sd', order: ['a', 'b', 'c'] }, InputError, 'leaves out "d"'],
  [{ mechanism: 'sd', order: ['a', 'a'] }, InputError, 'listed twice'],
  [{ mechanism: 'swap', start: [{ id: 'x', people: ['a', 'b'] }] }, InputError, 'c has no room'],
  [{ keep: [{ id: 'x', people: ['stranger'] }] }, InputError, 'right list'],
  [{ mechanism: 'sd', stability: '2ps' }, UnsupportedError, 'auto, search and exact'],
  [{ order: 'lottery' }, UnsupportedError, 'sd and sd-pareto'],
])('%j is refused', async (options, kind, message) => {
  const attempt = solve(four, options as SolveOptions);
  await expect(attempt).rejects.toThrow(kind);
  await expect(attempt).rejects.toThrow(message);
});

describe('a mechanism of your own', () => {
  test('is compared with the optimum, and its claims set no yardstick', async () => {
    const boastful = {
      name: 'boastful',
      run: (instance: Instance): Outcome => ({ ...inFileOrder.run(instance), upperBound: 0 }),
    };
    const { results, best } = await compare(four, { mechanisms: [boastful] });
    expect(best).toEqual({ kind: 'optimum', welfare: 5 });
    expect(results[0]).toMatchObject({ mechanism: 'boastful', share: 0, paretoOptimal: false });
  });

  test('may not return an invalid assignment', async () => {
    const crowding = {
      name: 'crowding',
      run: (): Outcome => ({ status: 'feasible', assignment: [0, 0, 0, 1] }),
    };
    await expect(solve(four, { mechanism: crowding })).rejects.toThrow(
      'Room x has 2 beds but holds 3 people',
    );
  });

  test('is searched for lies', async () => {
    const copied = {
      name: 'most-welfare',
      run: async (instance: Instance) => {
        const { rooms } = await solve(instance);
        return { status: 'feasible', assignment: new Oracle(four).roomOf(rooms) } as const;
      },
    };
    const { manipulations } = await manipulate(createInstance(four), {
      mechanism: copied,
      people: ['a'],
      maxReports: 50,
    });
    expect(manipulations).toMatchObject([{ person: 'a', truthful: 0, lying: 2 }]);
    expect((await manipulate(four, { mechanism: inFileOrder, maxReports: 50 })).manipulations).toEqual([]);
  });
});

describe('an experiment', () => {
  const plan = {
    families: ['uniform', 'camp'],
    sizes: [6],
    seeds: [1, 2],
    mechanisms: ['sd', 'double-matching', inFileOrder],
  } as const;
  const ruled = { ...plan, mechanisms: plan.mechanisms.slice(0, 2) };

  test('records true figures', async () => {
    const rows = [
      ...(await experiment({ ...plan, families: ['uniform'] })),
      ...(await experiment({ ...ruled, families: ['camp'] })),
    ];
    expect(rows).toHaveLength(10);
    for (const { family, people, seed, mechanism, status, best, exists2ps } of rows) {
      const oracle = new Oracle(generate({ family: family as 'camp', people, seed }));
      expect([best, exists2ps]).toEqual([oracle.maxWelfare(), oracle.maxWelfare('2ps') !== null]);
      expect(status).toBe(family === 'camp' && mechanism === 'double-matching' ? 'unsupported' : 'feasible');
    }
  });

  test('resumes where it was stopped', async () => {
    const stop = new AbortController();
    const finished = await experiment({
      ...ruled,
      signal: stop.signal,
      onRows: () => {
        stop.abort();
      },
    });
    expect(finished).toHaveLength(2);
    const untimed = (rows: typeof finished) => rows.map((row) => ({ ...row, seconds: 0 }));
    const resumed = await experiment({ ...ruled, finished: finished.slice(0, 1) });
    expect(resumed[0]).toBe(finished[0]);
    expect(untimed(resumed)).toEqual(untimed(await experiment(ruled)));
  });
});
