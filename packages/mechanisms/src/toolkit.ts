/**
 * Building blocks that the mechanisms share with the exact solver.
 *
 * @module
 */
export { findClash } from './clash/find-clash.js';
export { relaxationBound } from './search/bound/relaxation-bound.js';
export { findValidAssignment } from './valid-assignment.js';
