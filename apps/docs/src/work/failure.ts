import { InputError } from '@roommatch/core';
import { ReadingError, type PartialReading, type ReadOptions } from '@roommatch/io';

/** An error as plain data, fit to post from a worker and to show. */
export interface Failure {
  readonly place: string;
  readonly problem: string;
  readonly remedy: string;
  /** The setting that settles it, and the column that caused it. */
  readonly option?: keyof ReadOptions;
  readonly column?: number | null;
  readonly soFar?: PartialReading;
}

export function toFailure(error: unknown): Failure {
  if (!(error instanceof InputError)) {
    const problem = (error instanceof Error ? error.message : String(error)).replace(/\.$/, '');
    return {
      place: 'Something went wrong',
      problem,
      remedy: 'Save your work, reload the page and try again.',
    };
  }
  const { place, problem, remedy } = error;
  if (!(error instanceof ReadingError)) return { place, problem, remedy };
  return { place, problem, remedy, option: error.option, column: error.column, soFar: error.soFar };
}
