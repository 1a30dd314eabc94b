import { InputError, LimitError } from '../errors.js';
import { limits } from '../limits.js';
import type { InstanceData } from '../model.js';
import { formatNumber, quote } from '../phrases.js';
import { didYouMean } from '../spelling.js';

type Fields = Readonly<Record<string, unknown>>;

const INSTANCE_KEYS = ['version', 'people', 'rooms'];
const PERSON_KEYS = ['id', 'roommates', 'rooms', 'group', 'avoid', 'with', 'pin'];
const ROOM_KEYS = ['id', 'capacity', 'type', 'group'];

/** `people[3] ("ana")`: the position finds the entry in a file, the id finds it in a spreadsheet. */
export function placeOf(list: 'people' | 'rooms', index: number, id: unknown): string {
  return typeof id === 'string' ? `${list}[${index}] (${quote(id)})` : `${list}[${index}]`;
}

function isFields(value: unknown): value is Fields {
  return Object.prototype.toString.call(value) === '[object Object]';
}

function checkKeys(fields: Fields, known: readonly string[], place: string): void {
  const unknown = Object.keys(fields).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  const remedy = `${didYouMean(unknown, known)}The keys allowed here are ${known.join(', ')}.`;
  throw new InputError(place, `unknown key ${quote(unknown)}`, remedy);
}

function checkText(value: unknown, place: string): void {
  if (typeof value === 'string' && value !== '') return;
  const problem = value === undefined ? 'this is missing' : `expected text but found ${quote(value)}`;
  throw new InputError(place, problem, 'Write it as non-empty text in double quotes.');
}

function checkEntries(
  instance: Fields,
  list: 'people' | 'rooms',
  checkEntry: (entry: Fields, place: string) => void,
): void {
  const entries = instance[list];
  const remedy = `Give "${list}" a list of objects such as [{ "id": "a" }, { "id": "b" }].`;
  if (entries === undefined) throw new InputError(list, 'this is missing', remedy);
  if (!Array.isArray(entries))
    throw new InputError(list, `expected a list but found ${quote(entries)}`, remedy);
  if (entries.length === 0) throw new InputError(list, 'the list is empty', remedy);
  if (entries.length > limits[list]) {
    const problem = `${formatNumber(entries.length)} is past the limit of ${formatNumber(limits[list])} ${list}`;
    throw new LimitError(list, problem, 'Split the instance, for example by building or by group.');
  }
  for (const [index, entry] of (entries as unknown[]).entries()) {
    if (!isFields(entry)) {
      throw new InputError(
        placeOf(list, index, null),
        `expected an object but found ${quote(entry)}`,
        remedy,
      );
    }
    const place = placeOf(list, index, entry.id);
    checkKeys(entry, list === 'people' ? PERSON_KEYS : ROOM_KEYS, place);
    checkText(entry.id, `${place}.id`);
    if (entry.group !== undefined) checkText(entry.group, `${place}.group`);
    checkEntry(entry, place);
  }
}

function checkPerson(person: Fields, place: string): void {
  for (const key of ['roommates', 'rooms']) {
    const values = person[key];
    if (values === undefined || Array.isArray(values) || isFields(values)) continue;
    const remedy = 'Give numbers by id, such as { "bo": 3 }, or a list of numbers in file order.';
    throw new InputError(`${place}.${key}`, `expected values but found ${quote(values)}`, remedy);
  }
  for (const key of ['avoid', 'with']) {
    const ids = person[key];
    if (ids === undefined) continue;
    if (!Array.isArray(ids)) {
      const remedy = 'Write a list of ids, such as ["bo"].';
      throw new InputError(`${place}.${key}`, `expected a list but found ${quote(ids)}`, remedy);
    }
    for (const [index, id] of (ids as unknown[]).entries()) checkText(id, `${place}.${key}[${index}]`);
  }
  if (person.pin !== undefined) checkText(person.pin, `${place}.pin`);
}

function checkRoom({ type, capacity }: Fields, place: string): void {
  if (type !== undefined) checkText(type, `${place}.type`);
  if (capacity === undefined) return;
  const remedy = `Give a whole number from 0 to ${formatNumber(limits.capacity)}.`;
  if (typeof capacity !== 'number' || !Number.isInteger(capacity) || capacity < 0) {
    throw new InputError(`${place}.capacity`, `${quote(capacity)} is not a number of beds`, remedy);
  }
  if (capacity > limits.capacity) {
    throw new LimitError(`${place}.capacity`, `${capacity} beds is past the limit for one room`, remedy);
  }
}

/** Refuses the `version` of an instance or result file unless this release reads it. */
export function checkVersion(version: unknown, place: string): void {
  if (version === undefined || version === 1) return;
  throw typeof version === 'number' && version > 1
    ? new InputError(
        place,
        `format version ${version} is newer than version 1`,
        'Upgrade Roommatch to read it.',
      )
    : new InputError(place, `${quote(version)} is not a format version`, 'Write "version": 1.');
}

/** Checks keys and types. Ids and values are checked as they are resolved. */
export function assertShape(data: unknown): asserts data is InstanceData {
  if (!isFields(data)) {
    const remedy = 'Give an object with "people" and "rooms".';
    throw new InputError('instance', `expected an object but found ${quote(data)}`, remedy);
  }
  // The version comes first: a newer format may well have keys that this one lacks.
  checkVersion(data.version, 'version');
  checkKeys(data, INSTANCE_KEYS, 'instance');
  checkEntries(data, 'people', checkPerson);
  checkEntries(data, 'rooms', checkRoom);
}
