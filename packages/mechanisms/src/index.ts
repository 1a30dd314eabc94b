export { doubleMatching } from './double-matching.js';
export { swap } from './exchange/swap.js';
export { cttc, cttcr, naiveTtc, type ArcRule, type TtcOptions } from './exchange/ttc.js';
export { localSearch } from './local-search.js';
export type { Selection, StartOptions, StepOptions, TraceOptions } from './options.js';
export { sd, type SdOptions, type SdOutcome } from './sd/sd.js';
export { search, type SearchOptions, type SearchOutcome } from './search/search.js';
export type { PriorityOptions } from './priority.js';
export {
  findManipulations,
  type ManipulationFindings,
  type ManipulationOptions,
  type ManipulationSearch,
} from './manipulation/find-manipulations.js';
export type { LieAbout } from './manipulation/reports.js';
