export { relaxationBound } from './bound/relaxation-bound.js';
