import { InputError } from './errors.js';
import { IdIndex } from './instance/ids.js';
import { UNHOUSED, type Assignment, type Instance, type RoomList } from './model.js';
import { quote } from './phrases.js';

/** The people in each room, in file order. */
export function occupantsOf({ people, rooms }: Instance, assignment: Assignment): number[][] {
  const remedy = 'Give one room index per person; toAssignment() makes that from a room list.';
  if (assignment.length !== people.length) {
    throw new InputError(
      'assignment',
      `it has ${assignment.length} entries for ${people.length} people`,
      remedy,
    );
  }
  const occupants = rooms.map((): number[] => []);
  for (const [person, room] of assignment.entries()) {
    if (!Number.isInteger(room) || room < UNHOUSED || room >= rooms.length) {
      throw new InputError(`assignment[${person}]`, `${quote(room)} is not the index of a room`, remedy);
    }
    if (room !== UNHOUSED) occupants[room].push(person);
  }
  return occupants;
}

/** An assignment by id. Every room is listed, empty ones too. */
export function toRoomList(instance: Instance, assignment: Assignment): RoomList {
  return occupantsOf(instance, assignment).map((occupants, room) => ({
    id: instance.rooms[room].id,
    people: occupants.map((person) => instance.people[person].id),
  }));
}

/** For each person, every room that the list puts them in. */
export function listedRooms(instance: Instance, roomList: RoomList): number[][] {
  const people = new IdIndex('people', instance.people);
  const rooms = new IdIndex('rooms', instance.rooms);
  const listed = instance.people.map((): number[] => []);
  for (const entry of roomList) {
    const room = rooms.require(entry.id, 'room list');
    const place = `room list, room ${quote(entry.id)}`;
    for (const id of entry.people) listed[people.require(id, place)].push(room);
  }
  return listed;
}

/**
 * A room list by index. People it leaves out get -1.
 *
 * @throws {@link InputError} for an unknown id or someone listed twice.
 */
export function toAssignment(instance: Instance, roomList: RoomList): Assignment {
  return listedRooms(instance, roomList).map((rooms, person) => {
    if (rooms.length <= 1) return rooms.at(0) ?? UNHOUSED;
    const problem = `${quote(instance.people[person].id)} is listed ${rooms.length} times`;
    throw new InputError('room list', problem, 'List each person once.');
  });
}
