import { createInstance, generate, type Goal } from '@roommatch/core';
import { Housing, Random, Run } from '@roommatch/core/toolkit';
import { ALL_RULES, markets, Oracle, type Market } from '@roommatch/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BlockingLedger } from '../src/search/blocking.js';
import { ClusterSearch } from '../src/search/bound/cluster-search.js';
import { ClusterWalk } from '../src/search/bound/clusters.js';
import { Relaxation } from '../src/search/bound/relaxation.js';
import { Supply } from '../src/search/bound/supply.js';
import { toTerms } from '../src/search/bound/terms.js';
import { Exchange } from '../src/search/exchange.js';
import { compareScores, scoreOf, toProblem } from '../src/search/problem.js';
import { Proposer } from '../src/search/proposals.js';
import { rehouseExactly } from '../src/search/rehouse.js';
import { search } from '../src/search/search.js';
import { settle } from '../src/search/settle.js';
import { findValidAssignment, relaxationBound } from '../src/toolkit.js';

// Markets that the oracle can enumerate are solved outright, so the search's other parts are tested one by one.
const RUNS = Number(process.env.PROPERTY_SCALE ?? 1);

/** Blanks most values of a table or of both, so that they are stored sparsely. */
function thinned(market: Market, seed: number): Market {
  const random = new Random(seed);
  const thin = (values: Market['people'][number]['rooms'], isThinned: boolean) =>
    isThinned && Array.isArray(values)
      ? values.map((value: number) => (random.below(4) === 0 ? value : 0))
      : values;
  const people = market.people.map((person) => ({
    ...person,
    roommates: thin(person.roommates, seed % 3 > 0),
    rooms: thin(person.rooms, seed % 2 > 0),
  }));
  return { ...market, people };
}

function solvable(maxPeople: number) {
  const shapes = (['any', 'doubles'] as const).flatMap((rooms) =>
    [ALL_RULES, []].map((rules) => markets({ rooms, values: 'signed', rules, maxPeople })),
  );
  return fc
    .tuple(fc.oneof(...shapes), fc.nat())
    .map(([full, seed]) => {
      const market = thinned(full, seed);
      const instance = createInstance(market);
      const random = new Random(seed);
      const valid = findValidAssignment(instance).assignment ?? [];
      const drift = random.below(3);
      const keep = valid.map((room) =>
        random.below(2) ? -1 : random.below(4) < drift ? random.below(market.rooms.length) : room,
      );
      const goal: Goal = {
        keep: random.below(2) ? keep : undefined,
        objective: random.below(2) ? 'friends' : 'welfare',
      };
      return { market, instance, valid, goal, seed };
    })
    .filter(({ valid }) => valid.length > 0);
}

describe('the relaxation', () => {
  it('bounds welfare', async () => {
    await fc.assert(
      fc.asyncProperty(solvable(7), async ({ market, instance }) => {
        const optimum = new Oracle(market).maxWelfare() ?? NaN;
        expect(await relaxationBound(instance)).toBeGreaterThanOrEqual(optimum);
        expect(await relaxationBound(instance, { timeLimit: 0 })).toBeGreaterThanOrEqual(optimum);
      }),
      { numRuns: 120 * RUNS },
    );
  });

  it('stays true with a charge for those left out, and with rooms too large to list clusters for', async () => {
    await fc.assert(
      fc.asyncProperty(
        solvable(7),
        fc.nat(30),
        fc.integer({ min: 2, max: 4 }),
        fc.constantFrom(0, 1e4, 1e5, 1e8),
        async ({ market, instance }, weight, largest, searchWork) => {
          const oracle = new Oracle(market);
          const problem = toProblem(instance, { objective: 'friends' });
          const terms = await toTerms(problem, weight, Infinity, new Run());
          const supply = new Supply(problem, (capacity) => terms.walk.links === null && capacity <= largest);
          const relaxation = new Relaxation({ ...terms, supply, largest, searchWork });
          await relaxation.converge(new Run(), () => true);
          const worthOf = (roomOf: readonly number[]) =>
            Math.round(oracle.welfare(roomOf) * instance.scale) - weight * oracle.leftOut(roomOf).length;
          expect(relaxation.bound).toBeGreaterThanOrEqual(Math.max(...oracle.assignments().map(worthOf)));
        },
      ),
      { numRuns: 300 * RUNS },
    );
  });

  it('stays tight in cabins too large to list clusters for', async () => {
    const { people } = generate({ family: 'survey', people: 60 });
    const rooms = Array.from({ length: 6 }, (_, room) => ({
      id: `r${room}`,
      type: `t${room}`,
      capacity: 10,
    }));
    const market = { people, rooms };
    const { assignment, upperBound } = await search(createInstance(market));
    const found = new Oracle(market).welfare(assignment ?? []);
    expect(upperBound).toBeGreaterThanOrEqual(found);
    expect(upperBound).toBeLessThanOrEqual(1.04 * found);
  });

  it('proves how few can be left out of cabins whose clusters can be listed', async () => {
    // Nine people ask only for p0, who asks only for p1. A cabin of seven can please six of those ten.
    const people = generate({ family: 'survey', people: 28 }).people.map(({ id, roommates }, index) => ({
      id,
      roommates: index === 0 ? { p1: 30 } : index >= 10 && index % 2 === 0 ? { p0: 30 } : roommates,
    }));
    const market = {
      people,
      rooms: Array.from({ length: 4 }, (_, room) => ({ id: `r${room}`, capacity: 7 })),
    };
    const { status, assignment } = await search(createInstance(market), { objective: 'friends' });
    expect(status).toBe('optimal');
    expect(new Oracle(market).leftOut(assignment ?? [])).toHaveLength(4);
  });

  it('is as tight for dislikes as for likes', async () => {
    const { people, rooms } = generate({ family: 'uniform', people: 60 });
    const lowered = (values: unknown) => (values as number[]).map((value) => value - 100);
    const instance = createInstance({
      rooms,
      people: people.map((person) => ({
        ...person,
        roommates: lowered(person.roommates),
        rooms: lowered(person.rooms),
      })),
    });
    const optimum = 10_731 - 60 * 200;
    const bound = await relaxationBound(instance);
    expect(bound).toBeGreaterThanOrEqual(optimum);
    expect(bound).toBeLessThanOrEqual(optimum + 30);
  });

  it('sees that only two of three friends can share a double', async () => {
    const people = ['ana', 'bo', 'cy', 'di', 'ed', 'flo'].map((id, index) => ({
      id,
      roommates: Array.from({ length: 6 }, (_, other) => (index < 3 && other < 3 ? 1e9 : 0)),
    }));
    const instance = createInstance({ people, rooms: [{ id: 'one' }, { id: 'two' }, { id: 'three' }] });
    expect(await relaxationBound(instance)).toBe(2e9);
  });
});

describe('the cluster search', () => {
  it('shows every connected set with a surplus, once, and none that breaks a rule', async () => {
    let surpluses = 0;
    await fc.assert(
      fc.asyncProperty(fc.nat(), fc.integer({ min: 2, max: 9 }), async (seed, beds) => {
        const random = new Random(seed);
        const everyone = [...Array(11).keys()];
        const rarity = 1 + random.below(8);
        const values = everyone.map(() =>
          everyone.map(() => (random.below(rarity) === 0 ? random.below(12) - 2 : 0)),
        );
        const people = everyone.map((person) => ({
          id: `p${person}`,
          roommates: values[person],
          avoid: person === 0 ? ['p1'] : [],
        }));
        const rooms = everyone.map((room) => ({ id: `r${room}`, capacity: beds }));
        const problem = toProblem(createInstance({ people, rooms }));
        const gains = Float64Array.from(everyone, () =>
          random.below(12) === 0 ? -Infinity : 2 - random.below(Math.ceil((8 * beds) / rarity) + 4),
        );
        const costs = Float64Array.from({ length: beds + 1 }, (_, size) => size * random.below(3));
        const pairOf = (one: number, other: number) => values[one][other] + values[other][one];
        const surplusOf = (set: number[]) =>
          set.reduce(
            (sum, one) =>
              set.reduce((all, other) => all + (other < one ? pairOf(one, other) : 0), sum + gains[one]),
            -costs[set.length],
          );
        const isConnected = (set: number[]) => {
          const reached = new Set(set.slice(0, 1));
          for (const one of reached) for (const other of set) if (pairOf(one, other) > 0) reached.add(other);
          return reached.size === set.length;
        };
        const isAllowed = (set: number[]) => set.length <= beds && !(set.includes(0) && set.includes(1));

        const walk = new ClusterWalk(problem);
        const finder = new ClusterSearch(problem, walk);
        const shown: { set: number[]; surplus: number }[] = [];
        const show = (size: number, _pairs: number, surplus: number) =>
          shown.push({ set: [...walk.members.subarray(0, size)].sort((one, other) => one - other), surplus });
        await finder.sample({ gains, costs, show }, 0, new Run());
        const sampled = shown.length;
        expect(await finder.exhaust({ gains, costs, show }, new Run())).toBe(true);
        expect(shown.filter(({ set, surplus }) => !isAllowed(set) || surplus !== surplusOf(set))).toEqual([]);
        const keys = new Set(shown.slice(sampled).map(({ set }) => set.join()));
        expect(keys.size).toBe(shown.length - sampled);
        const due = Array.from({ length: 2 ** 11 - 1 }, (_, bits) =>
          everyone.filter((person) => ((bits + 1) >> person) & 1),
        ).filter((set) => isAllowed(set) && surplusOf(set) > 0 && isConnected(set));
        surpluses += due.filter((set) => set.length > 3).length;
        expect(due.filter((set) => !keys.has(set.join()))).toEqual([]);
      }),
      { numRuns: 200 * RUNS },
    );
    expect(surpluses).toBeGreaterThan(200);
  });
});

describe('exchanges', () => {
  it('keep the rules, gain what they say, and keep the blocking pairs up to date', () => {
    fc.assert(
      fc.property(
        solvable(9),
        fc.constantFrom('2ps', '4ps'),
        ({ market, instance, valid, goal, seed }, notion) => {
          const oracle = new Oracle(market);
          const problem = toProblem(instance, goal);
          const housing = new Housing(instance, valid);
          const exchange = new Exchange(problem, housing);
          const proposer = new Proposer(problem, new Random(seed));
          const ledger = new BlockingLedger(problem, housing, notion);
          for (let step = 0; step < 25; step++) {
            if (!proposer.propose(exchange, step % valid.length)) continue;
            const before = scoreOf(problem, housing, ledger.count);
            const expected = {
              moved: before.moved - exchange.keptGain(),
              leftOut: before.leftOut - exchange.friendsGain(),
              welfare: before.welfare + exchange.welfareGain(),
            };
            const allowance = (step % 4) - 1;
            const isTaken = ledger.tryExchange(exchange, allowance);
            expect(scoreOf(problem, housing, ledger.count)).toMatchObject(isTaken ? expected : before);
            if (isTaken) expect(ledger.count).toBeLessThanOrEqual(before.blocking + allowance);
            expect(oracle.isValid(housing.toAssignment())).toBe(true);
            expect(ledger.count).toBe(oracle.blockingPairs(housing.toAssignment(), notion).length);
          }
        },
      ),
      { numRuns: 100 * RUNS },
    );
  });

  it('settle every 4PS pair, or every one that costs the goal nothing', () => {
    fc.assert(
      fc.property(solvable(14), fc.boolean(), ({ market, instance, valid, goal }, atAnyCost) => {
        const problem = toProblem(instance, goal);
        const housing = new Housing(instance, valid);
        const before = scoreOf(problem, housing);
        settle(problem, housing, atAnyCost);
        const after = scoreOf(problem, housing);
        const left = new Oracle(market).blockingPairs(housing.toAssignment(), '4ps');
        if (atAnyCost) expect(left).toEqual([]);
        else expect(compareScores(after, before)).toBeGreaterThanOrEqual(0);
        for (const [first, second] of left) {
          housing.swap(first, second);
          expect(compareScores(scoreOf(problem, housing), after)).toBeLessThan(0);
          housing.swap(first, second);
        }
      }),
      { numRuns: 200 * RUNS },
    );
  });
});

describe('the search, past the size that it solves outright', () => {
  it('agrees with dynamic programming in every claim, and nearly always in its answer', async () => {
    const larger = solvable(14).filter(({ instance }) => toProblem(instance).parties.length >= 13);
    let [runs, misses] = [0, 0];
    await fc.assert(
      fc.asyncProperty(larger, async ({ market, instance, valid, goal, seed }) => {
        const problem = toProblem(instance, goal);
        const best = new Housing(instance, valid);
        rehouseExactly(problem, best, [...instance.rooms.keys()]);
        const { status, assignment, upperBound } = await search(instance, { ...goal, seed });
        expect(new Oracle(market).isValid(assignment ?? [])).toBe(true);
        const found = new Housing(instance, assignment ?? []);
        const shortfall = compareScores(scoreOf(problem, best), scoreOf(problem, found));
        expect(upperBound).toBeGreaterThanOrEqual(best.welfareUnits() / instance.scale);
        expect(shortfall).toBeGreaterThanOrEqual(0);
        if (status === 'optimal')
          expect([shortfall, upperBound]).toEqual([0, found.welfareUnits() / instance.scale]);
        runs++;
        if (shortfall > 0) misses++;
      }),
      { numRuns: 20 * RUNS },
    );
    expect(misses / runs).toBeLessThanOrEqual(0.15);
  });
});
