/**
 * Building blocks that the mechanisms share with the exact solver.
 *
 * @module
 */
export { findClash } from './clash/find-clash.js';
export { maxWeightAssignment } from './matching/linear-assignment.js';
export { priorityOrder, type PriorityOptions } from './priority.js';
export * from './search/toolkit.js';
export { findValidAssignment } from './valid-assignment.js';
