import { InputError, type RoomList } from '@roommatch/core';
import { checkVersion } from '@roommatch/core/toolkit';
import type { IdFinder } from './id-finder.js';
import type { Finders } from './table.js';

export function fieldOf(data: unknown, key: string): unknown {
  return typeof data === 'object' && data !== null ? (data as Record<string, unknown>)[key] : undefined;
}

export function isTextList(data: unknown): data is string[] {
  return Array.isArray(data) && data.every((item) => typeof item === 'string');
}

/** The `rooms` of a result. Its other fields are evidence, which is worked out afresh. */
export function readResultRooms(data: unknown, name: string, finders: Finders): RoomList {
  const [version, rooms] = [fieldOf(data, 'version'), fieldOf(data, 'rooms')];
  checkVersion(version, `${name}, version`);
  const remedy = 'Give a result, such as { "rooms": [{ "id": "attic", "people": ["ana", "bo"] }] }.';
  if (!Array.isArray(rooms)) throw new InputError(name, 'it has no list of "rooms"', remedy);
  return rooms.map((room: unknown, index) => {
    const place = `${name}, rooms[${index}]`;
    const [id, people] = [fieldOf(room, 'id'), fieldOf(room, 'people')];
    if (typeof id !== 'string' || !isTextList(people)) {
      throw new InputError(place, 'a room needs an "id" and a list of "people", all as text', remedy);
    }
    const resolve = (finder: IdFinder, text: string): string =>
      finder.find(text, false) ?? (finders.keepUnknown ? text : finder.refuse(text, place));
    return {
      id: resolve(finders.rooms, id),
      people: people.map((person) => resolve(finders.people, person)),
    };
  });
}
