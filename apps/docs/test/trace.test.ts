import { solve } from '@roommatch/solve';
import { markets } from '@roommatch/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toFrames } from '../src/trace/frames.js';
import { sceneFor, type TracedMechanism } from '../src/trace/scenes.js';

/** The steps that each picture is there to show. */
const CHARACTER: Record<TracedMechanism, RegExp> = {
  sd: /^pick pick pick$/,
  'naive-ttc': /trade.*trade/,
  cttc: /arcs trade arcs trade arcs$/,
  cttcr: /set-aside arcs trade/,
  swap: /^start swap swap/,
  'double-matching': /^pairing room-matching split$/,
  'local-search': /split start swap$/,
};
const traced = Object.keys(CHARACTER) as TracedMechanism[];

test.each(traced)('the instance for %s shows its character in a few steps', async (mechanism) => {
  const { trace = [], status } = await solve(sceneFor(mechanism), { mechanism, trace: true });
  expect(trace.map(({ step }) => step).join(' ')).toMatch(CHARACTER[mechanism]);
  expect(trace.length).toBeLessThan(14);
  expect(status).toBe(mechanism === 'naive-ttc' ? 'cycling' : 'feasible');
});

test('following the steps leads to the room list that the mechanism returned', async () => {
  await fc.assert(
    fc.asyncProperty(markets({ rooms: 'doubles' }), fc.constantFrom(...traced), async (market, mechanism) => {
      const result = await solve(market, { mechanism, trace: true });
      const { beds } = toFrames(result).at(-2) ?? { beds: [] };
      const occupants = result.rooms.map((_room, index) =>
        beds
          .slice(2 * index, 2 * index + 2)
          .filter((person) => person !== null)
          .sort(),
      );
      expect(occupants).toEqual(result.rooms.map(({ people }) => people.toSorted()));
    }),
  );
});
