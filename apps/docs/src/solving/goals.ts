import type { Result } from '@roommatch/core';
import type { Method } from '../work/model.js';

export type Aim = Pick<Method, 'mechanism' | 'stability' | 'objective' | 'order'>;

/** Mechanisms by what they give. The first is the default. */
export const GOALS: readonly { readonly title: string; readonly text: string; readonly aim: Aim }[] = [
  {
    title: 'Happiest overall',
    text: 'Grants as many wishes as it can, and says how close that is to the best possible. Right for most events.',
    aim: { mechanism: 'auto' },
  },
  {
    title: 'Nobody wants to swap',
    text: 'Looks for a list in which no two people would both gain by trading beds. Sometimes there is none.',
    aim: { mechanism: 'auto', stability: '2ps' },
  },
  {
    title: 'Everyone gets a friend',
    text: 'First leaves as few people as it can with nobody they asked for, then makes the rest happiest.',
    aim: { mechanism: 'auto', objective: 'friends' },
  },
  {
    title: 'Fair lottery',
    text: 'People pick a room and roommates in a drawn order. Nobody gains by lying, but fewer wishes come true.',
    aim: { mechanism: 'sd', order: 'lottery' },
  },
  {
    title: 'Proven best',
    text: 'The happiest list, with a proof that none is better. Large groups can take long; you can stop at any time.',
    aim: { mechanism: 'exact' },
  },
];

/** Such as "auto, 2ps". Two aims are the same exactly if their names are. */
export function technicalName({ mechanism, stability, objective, order }: Aim): string {
  return [mechanism, stability, objective, order].filter((part) => part !== undefined).join(', ');
}

/** What made a result, by the title under which it was offered if it has one. */
export function nameMethod({ mechanism, stability, objective, order }: Result): string {
  const name = technicalName({ mechanism, stability, objective, order: order && 'lottery' });
  const goal = GOALS.find(({ aim }) => technicalName(aim) === name);
  return goal === undefined ? mechanism : `“${goal.title}” (${name})`;
}
