import type { RunOptions } from '@roommatch/core';
import type { Engine } from './engines/choose.js';

/** What every question takes. */
export interface ExactOptions extends RunOptions {
  /** Default `auto`. */
  readonly engine?: Engine;
}

/** `quick` gives up after a small, fixed amount of work. `full` goes on until it has a proof. */
export type Effort = 'quick' | 'full';
