import { toAssignment, violations, welfare, type Instance, type RoomList } from '@roommatch/core';
import { formatNumber } from '@roommatch/core/toolkit';

/** "+4", "−0.5" or "±0". Values have at most six decimal places. */
export function formatChange(before: number, after: number): string {
  const change = Number((after - before).toFixed(6));
  return `${change === 0 ? '±' : change > 0 ? '+' : '−'}${formatNumber(Math.abs(change))}`;
}

/** What a change would do to welfare, and the rules that it would newly break. */
export function describeEffect(
  instance: Instance,
  before: RoomList,
  after: RoomList,
): { text: string; breaksRule: boolean } {
  const [old, changed] = [before, after].map((rooms) => toAssignment(instance, rooms));
  const known = new Set(violations(instance, old).map(({ message }) => message));
  const broken = violations(instance, changed)
    .map(({ message }) => message)
    .filter((message) => !known.has(message));
  const change = `Welfare ${formatChange(welfare(instance, old), welfare(instance, changed))}.`;
  return {
    text: broken.length === 0 ? change : `${change} Breaks a rule: ${broken[0]}`,
    breaksRule: broken.length > 0,
  };
}
