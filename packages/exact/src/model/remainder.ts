import type { Instance } from '@roommatch/core';

/**
 * A row that stops a relaxation from spreading 29 people over 7.25 full rooms of four. One person is over, and the
 * households' sizes less that one add up to at most 7 × 3, since it takes at least 8 households to hold everyone.
 */
export interface Remainder {
  readonly row: number;
  readonly over: number;
}

/** The people over when a group fills the largest rooms open to it, and the row's limit. Null if none are. */
export function findRemainder(
  { rooms }: Instance,
  group: string | null,
  size: number,
): { over: number; limit: number } | null {
  const capacity = rooms.reduce(
    (most, room) => ((room.group ?? group) === group ? Math.max(most, room.capacity) : most),
    1,
  );
  const over = size % capacity;
  return over === 0 || size < capacity
    ? null
    : { over, limit: (capacity - over) * Math.floor(size / capacity) };
}

export function remainderCoefficient({ over }: Remainder, members: number): number {
  return Math.max(0, members - over);
}
