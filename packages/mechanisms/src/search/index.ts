export { search, type SearchOptions, type SearchOutcome } from './search.js';
