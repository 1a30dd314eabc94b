export type { Engine } from './engines/choose.js';
export { find2ps } from './find-2ps.js';
export type { Effort, ExactOptions } from './options.js';
export { checkPareto, type CheckParetoOptions, type ParetoVerdict } from './pareto/check-pareto.js';
export { sdPareto, type SdParetoOptions } from './pareto/sd-pareto.js';
export { solveExactly, type SolveExactlyOptions } from './solve-exactly.js';
export { welfareBound } from './welfare-bound.js';
