export type { Engine } from '@roommatch/exact';
export type { ManipulationFindings, ManipulationSearch } from '@roommatch/mechanisms';
export { compare, type CompareOptions } from './compare.js';
export { experiment, type ExperimentOptions } from './experiment.js';
export { manipulate, type ManipulateOptions } from './manipulate.js';
export type { CommonOptions, CustomMechanism, MechanismName, SolveOptions } from './options.js';
export { checkWithPareto } from './pareto.js';
export { solve } from './solve.js';
export { mechanisms, type MechanismInfo } from './table.js';
