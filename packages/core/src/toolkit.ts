/**
 * Building blocks for writing a mechanism. They count in whole units: stated values times `Instance.scale`.
 *
 * @module
 */
export { checkChoice } from './choice.js';
export { EMPTY_BED, Housing } from './housing.js';
export { IdIndex } from './instance/ids.js';
export { checkVersion } from './instance/shape.js';
export { findParties, findRoomKinds, hasRules } from './instance/structure.js';
export { UNHOUSED } from './model.js';
export { MutualEnvy } from './mutual-envy.js';
export { countOf, formatNumber, listOf, quote } from './phrases.js';
export { Random } from './random.js';
export { Run } from './run.js';
export { didYouMean, editDistance } from './spelling.js';
export { blocksUnder, leastRoommateGain, scanBlockingPairs, strongestBlock } from './stability.js';
export { findLeftOut } from './summary.js';
export { addRow, buildTable, forEachValue, transposed, valueAt, type ValueTable } from './value-table.js';
