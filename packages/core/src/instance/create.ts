import { InputError, LimitError } from '../errors.js';
import { limits } from '../limits.js';
import type { Instance, InstanceData, Person, Room } from '../model.js';
import { countOf } from '../phrases.js';
import { forEachValue } from '../value-table.js';
import { IdIndex } from './ids.js';
import { findScale } from './scale.js';
import { assertShape, placeOf } from './shape.js';
import { readRoommateValues, readRoomValues } from './values.js';

const DEFAULT_CAPACITY = 2;

function sortedSet(indices: readonly number[]): readonly number[] {
  return indices.length === 0 ? indices : [...new Set(indices)].sort((a, b) => a - b);
}

function bothWays(stated: readonly (readonly number[])[]): (readonly number[])[] {
  const linked = stated.map((others) => [...others]);
  for (const [person, others] of stated.entries()) for (const other of others) linked[other].push(person);
  return linked.map(sortedSet);
}

function readPeople(data: InstanceData, people: IdIndex, rooms: IdIndex): Person[] {
  const [avoid, together] = (['avoid', 'with'] as const).map((rule) =>
    data.people.map((person, index) => {
      if (person[rule] === undefined) return [];
      const place = `${placeOf('people', index, person.id)}.${rule}`;
      const others = person[rule].map((id) => people.require(id, place));
      if (rule === 'avoid' && others.includes(index)) {
        throw new InputError(place, 'nobody can avoid themselves', 'Remove their own id from the list.');
      }
      return sortedSet(others.filter((other) => other !== index));
    }),
  );
  const [apartFrom, togetherWith] = [bothWays(avoid), bothWays(together)];
  return data.people.map(({ id, group, pin }, index) =>
    Object.freeze({
      id,
      group: group ?? null,
      avoid: avoid[index],
      with: together[index],
      apartFrom: apartFrom[index],
      togetherWith: togetherWith[index],
      pin: pin === undefined ? null : rooms.require(pin, `${placeOf('people', index, id)}.pin`),
    }),
  );
}

function checkBeds({ people, rooms }: InstanceData): void {
  const beds = rooms.reduce((total, { capacity = DEFAULT_CAPACITY }) => total + capacity, 0);
  if (beds >= people.length) return;
  const problem = `too few beds: ${countOf(people.length, 'person', 'people')} but only ${countOf(beds, 'bed')}`;
  throw new InputError('rooms', problem, `Add at least ${countOf(people.length - beds, 'bed')}.`);
}

function checkWelfareRange({ people, rooms, roommateValues }: Instance): void {
  const mostRoommates = rooms.reduce((most, { capacity }) => Math.max(most, capacity - 1), 0);
  let reach = people.length * limits.scaledValue;
  if (reach * (mostRoommates + 1) <= limits.scaledWelfare) return;
  for (let person = 0; person < people.length; person++) {
    forEachValue(roommateValues, person, (_other, value) => (reach += Math.abs(value)));
  }
  if (reach <= limits.scaledWelfare) return;
  const remedy = 'Use smaller values or fewer decimal places.';
  throw new LimitError('people', 'the values are too large to add up exactly', remedy);
}

/**
 * Validates instance data, which may come straight from `JSON.parse`, and leaves it unchanged.
 *
 * @throws {@link InputError} with the place, problem and remedy of the first fault.
 */
export function createInstance(data: InstanceData): Instance {
  assertShape(data);
  const personIds = new IdIndex('people', data.people);
  const roomIds = new IdIndex('rooms', data.rooms);
  const scale = findScale(data.people);
  const roommateValues = readRoommateValues(data, personIds, scale);
  const { table: roomValues, columnOf } = readRoomValues(data, roomIds, scale);
  // Objects are frozen but arrays are only typed read-only: V8 reads frozen arrays several times slower.
  const people = readPeople(data, personIds, roomIds);
  checkBeds(data);
  const rooms = data.rooms.map(
    ({ id, capacity = DEFAULT_CAPACITY, type = null, group = null }, index): Room =>
      Object.freeze({ id, capacity, type, group, column: columnOf[index] }),
  );
  const instance = Object.freeze({ people, rooms, scale, roommateValues, roomValues });
  checkWelfareRange(instance);
  return instance;
}
