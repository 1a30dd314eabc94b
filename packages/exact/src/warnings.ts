export const TOO_LARGE =
  'This instance is too large for the exact solver, so the result comes from the search and is not proven best.';

export const FEWEST_UNPROVEN =
  'No assignment is 2PS. This one has the fewest blocking pairs found, but is not proven the best of those.';
