import { readFileSync } from 'node:fs';
import {
  createInstance,
  generate,
  isBinary,
  isSymmetric,
  type Instance,
  type Outcome,
} from '@roommatch/core';
import { ALL_RULES, cases, markets, Oracle, type Market } from '@roommatch/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cttcr, doubleMatching, findManipulations, sd, swap } from '../src/index.js';
import { mechanisms, type MechanismName } from './mechanisms.js';

function witness(name: string): Market {
  const file = new URL(`../../../apps/cli/examples/lies/${name}.json`, import.meta.url);
  return JSON.parse(readFileSync(file, 'utf8')) as Market;
}
const caseNamed = (name: string) => cases.filter((each) => each.name === name)[0].market;
const gameable = createInstance(witness('double-matching'));

test.each<[MechanismName, Market]>([
  ...(['cttc', 'cttcr', 'double-matching', 'local-search', 'swap'] as const).map(
    (name): [MechanismName, Market] => [name, witness(name)],
  ),
  ['cttcr', caseNamed('cttcr-truthful')],
  ['double-matching', caseNamed('double-matching-truthful')],
])('it finds true lies against %s', async (name, market) => {
  const { manipulations, search } = await findManipulations(createInstance(market), mechanisms[name]);
  expect(manipulations.length).toBeGreaterThan(0);
  expect(search).toMatchObject({ exhaustive: true, stopped: false });
  for (const { person, report, truthful, lying } of manipulations) {
    const liar = market.people.findIndex(({ id }) => id === person);
    const utilityFrom = (reported: Market) =>
      new Oracle(market).utilities(mechanisms[name](createInstance(reported)).assignment ?? [])[liar];
    expect(utilityFrom(market)).toBe(truthful);
    expect(utilityFrom({ ...market, people: market.people.with(liar, { id: person, ...report }) })).toBe(
      lying,
    );
    expect(lying).toBeGreaterThan(truthful);
  }
});

test('swap can be gamed about rooms alone, with symmetric binary values throughout', async () => {
  const seen: Instance[] = [];
  const watched = (instance: Instance) => (seen.push(instance), swap(instance));
  const { manipulations, search } = await findManipulations(createInstance(witness('swap')), watched, {
    about: 'rooms',
  });
  expect(manipulations.length).toBeGreaterThan(0);
  expect(search).toMatchObject({
    reports: 'every report of 0 or 1 for each room',
    exhaustive: true,
    tried: 12,
  });
  expect(seen.every((instance) => isBinary(instance) && isSymmetric(instance))).toBe(true);
});

test('it finds none against sd', async () => {
  await fc.assert(
    fc.asyncProperty(markets({ rooms: 'any', values: 'signed', rules: ALL_RULES }), async (market) => {
      expect((await findManipulations(createInstance(market), sd, { maxReports: 60 })).manipulations).toEqual(
        [],
      );
    }),
    { numRuns: 15 },
  );
});

test('lies keep to the chosen people and values', async () => {
  const { manipulations } = await findManipulations(gameable, doubleMatching, {
    people: [1],
    about: 'roommates',
  });
  expect(manipulations.map(({ person, report }) => [person, report.rooms])).toEqual([
    ['bo', witness('double-matching').people[1].rooms ?? {}],
  ]);
});

test('a capped search is a sample that repeats for a seed', async () => {
  const instance = createInstance(generate({ family: 'survey', people: 12 }));
  const sample = (seed: number) => findManipulations(instance, doubleMatching, { maxReports: 60, seed });
  const first = await sample(1);
  expect(first.search).toMatchObject({ exhaustive: false, tried: 60, stopped: false });
  expect(await sample(1)).toEqual(first);
  expect(await sample(2)).not.toEqual(first);
});

test('a stopped search says so', async () => {
  const { search } = await findManipulations(gameable, cttcr, { signal: AbortSignal.abort() });
  expect(search).toMatchObject({ exhaustive: false, tried: 0, stopped: true });
});

test.each<Partial<Outcome>>([{ status: 'cycling' }, { assignment: null }, { assignment: [1, 1, 1, 1] }])(
  'a run that ends in %j is no lie',
  async (flaw) => {
    const flawed = (instance: Instance) =>
      Promise.resolve({ ...doubleMatching(instance), ...(instance !== gameable && flaw) });
    const { manipulations, search } = await findManipulations(gameable, flawed);
    expect([manipulations, search.unfinished]).toEqual([[], search.tried]);
  },
);

test('a gain that a second run does not repeat is no lie', async () => {
  const known = new Set<string>();
  const fickle = (instance: Instance) => {
    const values = JSON.stringify([instance.roommateValues, instance.roomValues, instance.rooms]);
    const isRepeat = known.has(values);
    known.add(values);
    return doubleMatching(isRepeat ? gameable : instance);
  };
  expect((await findManipulations(gameable, fickle)).manipulations).toEqual([]);
});

test('nothing is tried if the truthful run loops', async () => {
  const { search } = await findManipulations(createInstance(caseNamed('no-2ps')), swap);
  expect(search).toMatchObject({ truthfulStatus: 'cycling', exhaustive: false, tried: 0 });
});

test.each([{ about: 'all' }, { people: [4] }, { maxReports: 0 }])('%j is refused', async (options) => {
  await expect(findManipulations(gameable, sd, options as object)).rejects.toMatchObject({
    place: Object.keys(options)[0],
  });
});
