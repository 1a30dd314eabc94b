import type { Model } from '../model/model.js';
import type { LinearSolver } from './engine.js';
import { loadGlpk } from './glpk.js';
import { loadHighs } from './highs.js';

export const ENGINES = ['auto', 'glpk', 'highs'] as const;

/** The solver of linear programs. `auto` is glpk for small models and highs, which starts warm, for the rest. */
export type Engine = (typeof ENGINES)[number];

/** Up to here, warm starts save less than it costs to load and compile highs. */
const MOST_PEOPLE_FOR_GLPK = 64;

const LOADERS = { glpk: loadGlpk, highs: loadHighs };
const loaded = new Map<Engine, LinearSolver>();

export async function loadSolver(engine: Engine, model: Model): Promise<LinearSolver> {
  const suited = model.people <= MOST_PEOPLE_FOR_GLPK ? 'glpk' : 'highs';
  const name = engine === 'auto' ? suited : engine;
  const solver = loaded.get(name) ?? (await LOADERS[name]());
  loaded.set(name, solver);
  return solver;
}
