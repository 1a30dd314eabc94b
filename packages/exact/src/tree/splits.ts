import type { Assignment } from '@roommatch/core';
import { toAssignment } from '../model/columns.js';
import { sharesByPerson, type Share } from '../model/cuts.js';
import { NO_ROW, type Model, type Venue } from '../model/model.js';
import type { Decision, Restrictions } from '../model/restrictions.js';
import { isFractional } from './master.js';

/** Two decisions, of which every solution of the model meets exactly one. */
export interface Split {
  /** Names what is split, so that experience of it carries from node to node. */
  readonly key: string;
  readonly sides: readonly [Decision, Decision];
  /** How much of the linear solution is on the first side. */
  readonly lean: number;
}

function onKind(person: number, kind: number, lean: number): Split {
  const side = (holds: boolean): Decision => ({ on: 'kind', person, kind, holds });
  return { key: `kind ${person} ${kind}`, sides: [side(true), side(false)], lean };
}

function onPair(first: number, second: number, lean: number): Split {
  const side = (holds: boolean): Decision => ({ on: 'pair', first, second, holds });
  return { key: `pair ${first} ${second}`, sides: [side(true), side(false)], lean };
}

function onRoomCount({ index, atLeastRow, atMostRow }: Venue, rooms: number): Split {
  const atLeast: Decision = { on: 'row', row: atLeastRow, limit: -Math.ceil(rooms) };
  const atMost: Decision = { on: 'row', row: atMostRow, limit: Math.floor(rooms) };
  return { key: `venue ${index}`, sides: [atLeast, atMost], lean: rooms - Math.floor(rooms) };
}

function totals<Key>(shares: readonly Share[], keysOf: (share: Share) => readonly Key[]): [Key, number][] {
  const sums = new Map<Key, number>();
  for (const share of shares)
    for (const key of keysOf(share)) sums.set(key, (sums.get(key) ?? 0) + share.amount);
  return [...sums].filter(([, amount]) => isFractional(amount));
}

/** The splits that cut off a linear solution on both sides. */
export function findSplits(model: Model, shares: readonly Share[]): Split[] {
  const counts = totals(shares, ({ column }) =>
    column.isFloater || column.venue.atMostRow === NO_ROW ? [] : [column.venue],
  );
  return [
    ...counts.map(([venue, rooms]) => onRoomCount(venue, rooms)),
    ...sharesByPerson(model.people, shares).flatMap((held, person) => [
      ...totals(held, ({ column }) => [column.venue.kind]).map(([kind, amount]) =>
        onKind(person, kind, amount),
      ),
      ...totals(held, ({ column }) => column.members.filter((other) => other > person)).map(
        ([other, amount]) => onPair(person, other, amount),
      ),
    ]),
  ];
}

/**
 * For a node whose linear solution gives no split, as when an engine's rounding leaves a gap: any matter still
 * undecided, or else the one assignment that the decisions leave, or null if they leave none.
 */
export function lastResort(
  model: Model,
  restrictions: Restrictions,
  shares: readonly Share[],
): { split: Split } | { assignment: Assignment | null } {
  const venuesOf = Array.from({ length: model.people }, (): Venue[] => []);
  for (const venue of model.venues) {
    for (const person of venue.people)
      if (restrictions.isOpen(person, venue.kind)) venuesOf[person].push(venue);
  }
  if (venuesOf.some((venues) => venues.length === 0)) return { assignment: null };
  const held = sharesByPerson(model.people, shares);
  for (const [person, venues] of venuesOf.entries()) {
    const likely = venues.find((venue) => venue === held[person].at(0)?.column.venue) ?? venues[0];
    if (venues.length > 1) return { split: onKind(person, likely.kind, 1) };
  }
  const placed = new Set<number>();
  const chosen: { venue: Venue; members: number[]; isFloater: boolean }[] = [];
  for (const [person, [venue]] of venuesOf.entries()) {
    if (placed.has(person)) continue;
    const neighbours = venue.people.filter(
      (other) => other > person && venuesOf[other][0] === venue && !placed.has(other),
    );
    const open = neighbours.filter((other) => !restrictions.isDecided(person, other));
    const likely = open.find((other) => held[person].at(0)?.column.members.includes(other));
    if (open.length > 0) return { split: onPair(person, likely ?? open[0], Number(likely !== undefined)) };
    const members = [person, ...neighbours.filter((other) => restrictions.together[person].includes(other))];
    for (const member of members) placed.add(member);
    chosen.push({ venue, members, isFloater: members.length === 1 && model.isEasygoing[person] });
  }
  return { assignment: toAssignment(model, chosen) };
}
