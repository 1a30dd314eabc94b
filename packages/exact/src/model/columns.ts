import type { Assignment } from '@roommatch/core';
import { UNHOUSED, valueAt } from '@roommatch/core/toolkit';
import { NO_ROW, type Model, type Venue } from './model.js';
import { isMoved } from './question.js';
import { remainderCoefficient } from './remainder.js';

/** A variable of the linear program. */
export interface Variable {
  readonly value: number;
  /** Its entries. Those in cuts are added as they are needed. */
  readonly rows: number[];
  readonly coefficients: number[];
}

/** A household, which takes a room, or a floater, who takes a free bed. */
export interface Column extends Variable {
  readonly venue: Venue;
  /** Ascending. A household of nobody opens a room for floaters. */
  readonly members: readonly number[];
  readonly isFloater: boolean;
  /** It has its entries for all cuts in rows before this one. */
  knownRows: number;
  /** Made when first needed. */
  key: string | null;
}

/** The same for the same column: a floater never has the members of a household. */
export function keyOf(column: Column): string {
  return (column.key ??= `${column.venue.index}:${column.members.join()}`);
}

/** A person's utility in a room with `members`, of whom `leaver` has gone. */
export function unitsAmong(
  model: Model,
  person: number,
  room: number,
  members: readonly number[],
  leaver = person,
): number {
  let units = model.roomUnits(person, room);
  for (const other of members) if (other !== leaver) units += valueAt(model.values.wishes, person, other);
  return units;
}

function floats(model: Model, person: number, members: readonly number[]): boolean {
  if (!model.isEasygoing[person]) return false;
  const { wishes } = model.values;
  for (const other of members)
    if (valueAt(wishes, person, other) !== 0 || valueAt(wishes, other, person) !== 0) return false;
  return true;
}

function build(model: Model, venue: Venue, members: readonly number[], isFloater: boolean): Column | null {
  const { floors, keep, objective } = model.question;
  const { wishes, friends, pairs } = model.values;
  if (floors && members.some((person) => unitsAmong(model, person, venue.room, members) < floors[person]))
    return null;
  let [value, moved, leftOut] = [0, 0, 0];
  for (const person of members) {
    value += model.ownValue(person, venue.room);
    let isLeftOut = friends[person].people.length > 0;
    for (const other of members) {
      if (other < person) value += valueAt(pairs, person, other);
      if (isLeftOut && valueAt(wishes, person, other) > 0) isLeftOut = false;
    }
    moved += Number(isMoved(keep, person, venue.room));
    leftOut += Number(isLeftOut);
  }
  const rows = [...members];
  const coefficients = members.map(() => 1);
  const enter = (row: number, coefficient: number): void => {
    if (row === NO_ROW || coefficient === 0) return;
    rows.push(row);
    coefficients.push(coefficient);
  };
  enter(venue.bedRow, isFloater ? 1 : members.length - venue.capacity);
  enter(venue.remainder.row, remainderCoefficient(venue.remainder, members.length));
  enter(model.countRows.moved, moved);
  enter(model.countRows.leftOut, leftOut);
  if (!isFloater) {
    enter(model.people + venue.kind, 1);
    enter(venue.atMostRow, 1);
    enter(venue.atLeastRow, -1);
  }
  if (objective === 'leftOut') value = -leftOut;
  return { value, rows, coefficients, venue, members, isFloater, knownRows: 0, key: null };
}

/** The fewest people in a household: without floaters, a room cannot leave more beds empty than there are spare. */
export function fewestMembers(model: Model, venue: Venue): number {
  if (venue.bedRow !== NO_ROW) return 0;
  return Math.max(1, model.question.instance.rooms[venue.room].capacity - model.spareBeds);
}

/** The household of people whom the rules let share. Null if it misses a floor or one of them would float. */
export function household(model: Model, venue: Venue, people: readonly number[]): Column | null {
  if (people.some((person) => floats(model, person, people))) return null;
  return build(
    model,
    venue,
    people.toSorted((first, second) => first - second),
    false,
  );
}

export function allFloaters(model: Model): Column[] {
  return model.venues.flatMap((venue) =>
    venue.people.flatMap(
      (person) => (model.isEasygoing[person] && build(model, venue, [person], true)) || [],
    ),
  );
}

/** The columns that make up a valid assignment, as far as the model has them. */
export function toColumns(model: Model, assignment: Assignment): Column[] {
  const occupants = model.question.instance.rooms.map((): number[] => []);
  for (const [person, room] of assignment.entries()) occupants[room].push(person);
  return model.venues.flatMap((venue) => {
    const admitted = new Set(venue.people);
    return model.kinds[venue.kind].flatMap((room) => {
      const people = occupants[room];
      if (people.length === 0 || !people.every((person) => admitted.has(person))) return [];
      const tied = people.filter((person) => !floats(model, person, people));
      const floaters = people.filter((person) => !tied.includes(person));
      return [
        household(model, venue, tied),
        ...floaters.map((person) => build(model, venue, [person], true)),
      ].filter((column) => column !== null);
    });
  });
}

/** Gives each household a room and each floater a bed. Null if they do not fit or someone is missing. */
export function toAssignment(
  model: Model,
  chosen: readonly Pick<Column, 'venue' | 'members' | 'isFloater'>[],
): Assignment | null {
  const assignment = new Array<number>(model.people).fill(UNHOUSED);
  const opened = model.kinds.map(() => 0);
  const freeBeds = model.venues.map((): number[] => []);
  const open = ({ kind, index, capacity }: Venue, members: readonly number[]): void => {
    const room = model.kinds[kind].at(opened[kind]++) ?? UNHOUSED;
    for (const person of members) assignment[person] = room;
    for (let bed = members.length; bed < capacity; bed++) freeBeds[index].push(room);
  };
  for (const { venue, members, isFloater } of chosen)
    if (!isFloater && members.length > 0) open(venue, members);
  for (const { venue, members } of chosen.filter(({ isFloater }) => isFloater)) {
    const room = freeBeds[venue.index].pop();
    if (room === undefined) open(venue, members);
    else assignment[members[0]] = room;
  }
  return assignment.includes(UNHOUSED) ? null : assignment;
}
