import { createInstance, welfare, type Instance } from '@roommatch/core';
import { Random } from '@roommatch/core/toolkit';
import { ALL_RULES, markets, Oracle } from '@roommatch/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Budget } from '../src/budget.js';
import type { LinearSolver } from '../src/engines/engine.js';
import { loadGlpk } from '../src/engines/glpk.js';
import { Model } from '../src/model/model.js';
import { findRange } from '../src/model/range.js';
import { Best } from '../src/tree/best.js';
import { Tree } from '../src/tree/tree.js';
import { settleValidity } from '../src/validity.js';
import { runs } from './support.js';

const glpk = await loadGlpk();

/** An engine that sometimes fails and otherwise gets its prices wrong. */
function unreliable(random: Random): LinearSolver {
  return {
    startsWarm: false,
    solve(program, basis, seconds) {
      const solution = random.below(3) === 0 ? null : glpk.solve(program, basis, seconds);
      return (
        solution && {
          ...solution,
          duals: Array.from(solution.duals, (dual) =>
            random.below(20) === 0 ? NaN : dual + random.next() - 0.5,
          ),
        }
      );
    },
  };
}

async function mostWelfare(instance: Instance, solver: LinearSolver) {
  const model = new Model({ instance, objective: 'welfare' });
  const range = findRange(model);
  const best = new Best(model, range.lowest, () => undefined);
  const tree = new Tree(model, range, solver, new Budget({}), best, []);
  while (tree.bound >= best.target) await tree.step(() => undefined);
  return best.assignment && welfare(instance, best.assignment);
}

describe('a proof', () => {
  it('does not depend on the engine being right', async () => {
    await fc.assert(
      fc.asyncProperty(
        markets({ maxPeople: 5, rooms: 'any', values: 'signed', rules: ALL_RULES }),
        fc.nat(),
        async (market, seed) => {
          const optimum = new Oracle(market).maxWelfare();
          expect(await mostWelfare(createInstance(market), unreliable(new Random(seed)))).toBe(optimum);
          expect(await mostWelfare(createInstance(market), { startsWarm: false, solve: () => null })).toBe(
            optimum,
          );
        },
      ),
      runs(60),
    );
  });

  it('settles the rules where the solver-free attempt gave up', async () => {
    await fc.assert(
      fc.asyncProperty(markets({ rooms: 'any', rules: ALL_RULES }), async (market) => {
        const oracle = new Oracle(market);
        const gaveUp = { status: 'unknown', assignment: null } as const;
        const { status, assignment, clash } = await settleValidity(
          createInstance(market),
          gaveUp,
          new Budget({}),
        );
        expect(status).toBe(oracle.assignments().length > 0 ? 'feasible' : 'none');
        expect(assignment ? oracle.isValid(assignment) : (clash ?? []).length > 0).toBe(true);
      }),
      runs(60),
    );
  });
});
