import type { Change, Explanation, Obstacle, Wish } from '@roommatch/core';
import { countOf, formatNumber, listOf } from '@roommatch/core/toolkit';
import type { Description } from './result.js';

function describeChange({ person, room, swapWith }: Change): string {
  return swapWith === null
    ? `${person} moved to the empty bed in room ${room}`
    : `${person} swapped with ${swapWith}`;
}

function describeTotal(change: number): string {
  if (change === 0) return 'total welfare would stay the same';
  return `total welfare would ${change > 0 ? 'rise' : 'fall'} by ${formatNumber(Math.abs(change))}`;
}

function describeObstacle(obstacle: Obstacle): string {
  switch (obstacle.kind) {
    case 'forbidden':
      return `A rule forbids it: ${obstacle.rule.message}`;
    case 'blocked': {
      const broken = obstacle.broken.map(({ message }) => message).join(' ');
      return `Every single move or swap that grants it breaks a rule. If ${describeChange(obstacle.change)}: ${broken}`;
    }
    case 'cost': {
      const losses = obstacle.losers.map(({ person, loss }) => `${person} would lose ${formatNumber(loss)}`);
      const who = losses.length === 0 ? 'nobody would lose' : listOf(losses, Infinity);
      return `The cheapest single change: if ${describeChange(obstacle.change)}, ${who}; ${describeTotal(obstacle.welfareChange)}.`;
    }
    case 'out-of-reach':
      return 'No single move or swap would grant it.';
  }
}

function describeWish({ kind, wanted, value, rank, granted, obstacle }: Wish): string {
  const subject = `${kind === 'room' ? 'Room' : 'Roommate'} choice ${rank}, ${listOf(wanted, 4)} (worth ${formatNumber(value)})`;
  if (granted) return `${subject}: granted.`;
  return obstacle === null ? `${subject}: not needed.` : `${subject}: missed. ${describeObstacle(obstacle)}`;
}

/** One person's story. */
export function describeExplanation(story: Explanation): Description {
  const { person, room, roommates, roomValue, utility, wishes, moreWishes, wouldSwap } = story;
  const names = roommates.map((roommate) => roommate.person);
  const company = names.length === 0 ? 'alone' : `with ${listOf(names, Infinity)}`;
  const details = wishes.map(describeWish);
  if (wishes.length + moreWishes === 0) details.push('They asked for no roommate and no room.');
  if (moreWishes > 0) details.push(`Not shown: ${countOf(moreWishes, 'lower wish', 'lower wishes')}.`);
  if (roomValue < 0) details.push(`They dislike this room (worth ${formatNumber(roomValue)}).`);
  for (const { person: other, value } of roommates) {
    if (value < 0) details.push(`They dislike sharing with ${other} (worth ${formatNumber(value)}).`);
  }
  if (wouldSwap.count > 0) {
    const more = wouldSwap.count - wouldSwap.people.length;
    const partners = listOf(
      [...wouldSwap.people, ...(more > 0 ? [`${formatNumber(more)} more`] : [])],
      Infinity,
    );
    details.push(`Both would gain by a swap with: ${partners}.`);
  }
  return {
    headline:
      room === null
        ? `${person} has no room.`
        : `${person} is in room ${room} ${company}, for a utility of ${formatNumber(utility)}.`,
    details,
  };
}
