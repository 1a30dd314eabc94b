import { occupantsOf } from './assignment.js';
import { UNHOUSED, type Assignment, type Instance } from './model.js';
import { countOf, listOf } from './phrases.js';

/** A rule that is broken, clashes with others or stands in a wish's way, by id and in plain words. */
export interface RuleNote {
  readonly rule: 'housed' | 'capacity' | 'group' | 'avoid' | 'with' | 'pin';
  readonly people: readonly string[];
  readonly room: string | null;
  readonly message: string;
}

export function groupLabel(group: string | null): string {
  return group === null ? 'no group' : `group ${group}`;
}

/** The rules broken by one room's occupants taken together. */
export function roomViolations(instance: Instance, room: number, occupants: readonly number[]): RuleNote[] {
  const { id, capacity, group } = instance.rooms[room];
  const members = occupants.map((person) => instance.people[person]);
  const notes: RuleNote[] = [];
  const note = (rule: RuleNote['rule'], people: readonly { id: string }[], message: string): void => {
    notes.push({ rule, people: people.map((person) => person.id), room: id, message });
  };
  const labelled = (people: typeof members): string =>
    listOf(people.map((person) => `${person.id} (${groupLabel(person.group)})`));

  if (members.length > capacity) {
    const holds = countOf(members.length, 'person', 'people');
    note('capacity', members, `Room ${id} has ${countOf(capacity, 'bed')} but holds ${holds}.`);
  }
  const outsiders = members.filter((person) => person.group !== (group ?? members[0].group));
  if (outsiders.length > 0 && group !== null) {
    note('group', outsiders, `Room ${id} is for group ${group} but holds ${labelled(outsiders)}.`);
  } else if (outsiders.length > 0) note('group', members, `Room ${id} mixes groups: ${labelled(members)}.`);

  const present = new Set(occupants);
  for (const index of occupants) {
    const person = instance.people[index];
    // A rule that both sides state is reported once, by the earlier person.
    const statedHere = (rule: 'avoid' | 'with'): number[] =>
      person[rule].filter((other) => other > index || !instance.people[other][rule].includes(index));
    for (const other of statedHere('avoid').filter((each) => present.has(each))) {
      const avoided = instance.people[other];
      note(
        'avoid',
        [person, avoided],
        `${person.id} must not share with ${avoided.id}, but both are in room ${id}.`,
      );
    }
    for (const other of statedHere('with').filter((each) => !present.has(each))) {
      const partner = instance.people[other];
      note('with', [person, partner], `${person.id} must share with ${partner.id}, but they are apart.`);
    }
    if (person.pin !== null && person.pin !== room) {
      note(
        'pin',
        [person],
        `${person.id} must be in room ${instance.rooms[person.pin].id} but is in room ${id}.`,
      );
    }
  }
  return notes;
}

/** Every rule that an assignment breaks. */
export function violations(instance: Instance, assignment: Assignment): RuleNote[] {
  const inRooms = occupantsOf(instance, assignment).flatMap((occupants, room) =>
    roomViolations(instance, room, occupants),
  );
  const unhoused = instance.people
    .filter((_, person) => assignment[person] === UNHOUSED)
    .map(({ id }): RuleNote => ({ rule: 'housed', people: [id], room: null, message: `${id} has no room.` }));
  return [...unhoused, ...inRooms];
}

/** Whether everyone is housed, no room is over capacity and every hard rule holds. */
export function isValid(instance: Instance, assignment: Assignment): boolean {
  return violations(instance, assignment).length === 0;
}
