import type { Instance } from '@roommatch/core';
import type { Verdict } from './claims.js';

/** One room as the board shows it. */
export interface Card {
  /** Null for the people who have no room. */
  readonly room: string | null;
  readonly caption: string;
  readonly spareBeds: number;
  readonly broken: readonly string[];
  readonly people: readonly {
    readonly id: string;
    readonly isLeftOut: boolean;
    readonly hold: 'pin' | 'lock' | null;
    readonly change: 'new' | 'moved' | null;
  }[];
}

export const FILTERS = {
  'All rooms': (): boolean => true,
  'Someone has no friend': ({ people }: Card): boolean => people.some(({ isLeftOut }) => isLeftOut),
  'Has an empty bed': ({ spareBeds }: Card): boolean => spareBeds > 0,
  'Breaks a rule': ({ broken }: Card): boolean => broken.length > 0,
  'Has a pin': ({ people }: Card): boolean => people.some(({ hold }) => hold === 'pin'),
  'Someone is new or moved': ({ people }: Card): boolean => people.some(({ change }) => change !== null),
};

export function toCards(
  instance: Instance,
  { checked, result }: Verdict,
  pins: ReadonlyMap<string, string>,
): Card[] {
  const leftOut = new Set(checked.summary.leftOut);
  const fixed = new Set(instance.people.filter(({ pin }) => pin !== null).map(({ id }) => id));
  const [joined, moved] = [
    new Set(result.changes?.joined),
    new Set(result.changes?.moved.map(({ person }) => person)),
  ];
  const toPerson = (id: string): Card['people'][number] => ({
    id,
    isLeftOut: leftOut.has(id),
    hold: fixed.has(id) ? 'lock' : pins.has(id) ? 'pin' : null,
    change: joined.has(id) ? 'new' : moved.has(id) ? 'moved' : null,
  });
  const brokenIn = new Map<string | null, string[]>();
  for (const { room, message } of checked.violations)
    brokenIn.set(room, [...(brokenIn.get(room) ?? []), message]);

  const cards = result.rooms.map(({ id, people }, index): Card => {
    const { capacity, type, group } = instance.rooms[index];
    const caption = [type, group && `${group} only`].filter((part) => part !== null).join(' · ');
    return {
      room: id,
      caption,
      spareBeds: capacity - people.length,
      broken: brokenIn.get(id) ?? [],
      people: people.map(toPerson),
    };
  });
  const unhoused = checked.violations.filter(({ rule }) => rule === 'housed').flatMap(({ people }) => people);
  if (unhoused.length === 0) return cards;
  return [
    {
      room: null,
      caption: '',
      spareBeds: 0,
      broken: ['Everyone needs a bed.'],
      people: unhoused.map(toPerson),
    },
    ...cards,
  ];
}
