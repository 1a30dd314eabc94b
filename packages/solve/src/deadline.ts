import type { RunOptions } from '@roommatch/core';

/** The longest delay that a timer takes; a longer one fires at once. */
export const LONGEST_TIMER = 2 ** 31 - 1;

/** A time limit changes how hard a search tries. This turns one into a signal, which only cuts in. */
export async function withDeadline<Answer>(
  { timeLimit, signal }: RunOptions,
  run: (signal: AbortSignal) => Promise<Answer>,
): Promise<Answer> {
  const deadline = new AbortController();
  const abort = (): void => {
    deadline.abort();
  };
  const timer = setTimeout(abort, Math.min(LONGEST_TIMER, (timeLimit ?? Infinity) * 1000));
  signal?.addEventListener('abort', abort);
  if (signal?.aborted === true) abort();
  try {
    return await run(deadline.signal);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  }
}
