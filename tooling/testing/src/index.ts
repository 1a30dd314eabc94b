export type { Market } from './data.js';
export { cases, fixturePath, forms, roomListOf, type Facts } from './fixtures.js';
export { ALL_RULES, markets, type MarketShape } from './markets.js';
export { Oracle } from './oracle.js';
