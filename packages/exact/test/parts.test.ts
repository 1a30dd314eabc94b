import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { LinearProgram } from '../src/engines/engine.js';
import { loadGlpk } from '../src/engines/glpk.js';
import { loadHighs } from '../src/engines/highs.js';
import { Frontier } from '../src/tree/frontier.js';
import type { Node } from '../src/tree/relaxation.js';

describe.each([loadGlpk, loadHighs])('%o', (load) => {
  /** Maximise 3a + 2b + 9c where a + b + c = 4, 2a ≤ 2 and c is barred. */
  const program: LinearProgram = {
    costs: [3, 2, 9],
    barred: [false, false, true],
    starts: [0, 2, 3, 4],
    rows: [0, 1, 0, 0],
    coefficients: [1, 2, 1, 1],
    limits: [4, 2],
    equalities: 1,
  };

  it('gives values and prices, and nothing for a program that it cannot solve', async () => {
    const solver = await load();
    expect(solver.solve({ ...program, limits: [4, -2] }, null, Infinity)).toBeNull();
    const { values = [], duals = [] } = solver.solve(program, null, Infinity) ?? {};
    expect([Array.from(values), Array.from(duals)]).toEqual([
      [1, 3, 0],
      [2, 0.5],
    ]);
  });
});

describe('Frontier', () => {
  it('hands out every node once, within its capacity, under a true bound', () => {
    const depth = 8;
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 40 }),
        fc.array(fc.nat(30), { minLength: 50 }),
        (capacity, drops) => {
          const nodeAt = (level: number, bound: number) =>
            ({ decisions: new Array(level), bound }) as unknown as Node;
          const waiting = new Set([nodeAt(0, 1000)]);
          const frontier = new Frontier([...waiting][0], capacity);
          let [taken, mostWaiting, wrongBounds] = [0, 0, 0];
          for (let node = frontier.next(); node !== undefined; node = frontier.next(), taken++) {
            if (frontier.bound !== Math.floor(Math.max(...[...waiting].map(({ bound }) => bound))))
              wrongBounds++;
            const child = nodeAt(node.decisions.length + 1, node.bound - drops[taken % drops.length] / 10);
            const children = node.decisions.length < depth ? [child, { ...child }] : [];
            frontier.replace(children, 0);
            waiting.delete(node);
            for (const each of children) waiting.add(each);
            mostWaiting = Math.max(mostWaiting, waiting.size);
          }
          expect([taken, waiting.size, wrongBounds]).toEqual([2 ** (depth + 1) - 1, 0, 0]);
          expect(mostWaiting).toBeLessThanOrEqual(capacity + depth + 2);
        },
      ),
      { numRuns: 20 },
    );
  });
});
