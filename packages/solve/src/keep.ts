import { InputError, type Assignment, type Instance, type Result, type RoomList } from '@roommatch/core';
import { quote, UNHOUSED } from '@roommatch/core/toolkit';

function roomIdsByPerson(roomList: RoomList): Map<string, string> {
  const roomOf = new Map<string, string>();
  for (const { id, people } of roomList) {
    for (const person of people) {
      if (roomOf.has(person))
        throw new InputError('keep', `${quote(person)} is listed twice`, 'List each person once.');
      roomOf.set(person, id);
    }
  }
  return roomOf;
}

/** An earlier room list by today's indices. Someone whose room is gone has none to keep, like a newcomer. */
export function toKeptAssignment({ people, rooms }: Instance, earlier: RoomList): Assignment {
  const before = roomIdsByPerson(earlier);
  const indexOf = new Map<string | undefined, number>(rooms.map(({ id }, room) => [id, room]));
  const kept = people.map(({ id }) => indexOf.get(before.get(id)) ?? UNHOUSED);
  if (kept.some((room) => room !== UNHOUSED)) return kept;
  throw new InputError(
    'keep',
    'the earlier room list has nobody of today in a room of today',
    'Check that it is the right list, with the same names for people and rooms.',
  );
}

export function findChanges(earlier: RoomList, current: RoomList): NonNullable<Result['changes']> {
  const [before, after] = [roomIdsByPerson(earlier), roomIdsByPerson(current)];
  return {
    moved: [...after].flatMap(([person, to]) => {
      const from = before.get(person) ?? to;
      return from === to ? [] : [{ person, from, to }];
    }),
    joined: [...after.keys()].filter((person) => !before.has(person)),
    left: [...before.keys()].filter((person) => !after.has(person)),
  };
}
