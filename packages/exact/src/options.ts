import { InputError, type RunOptions } from '@roommatch/core';
import { listOf, quote } from '@roommatch/core/toolkit';
import type { Engine } from './engines/choose.js';

/** What every question takes. */
export interface ExactOptions extends RunOptions {
  /** Default `auto`. */
  readonly engine?: Engine;
}

/** `quick` gives up after a small, fixed amount of work. `full` goes on until it has a proof. */
export type Effort = 'quick' | 'full';

export function assertChoice(option: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new InputError(
    option,
    `${quote(value)} is unknown`,
    `The choices are ${listOf(choices.map(quote))}.`,
  );
}
