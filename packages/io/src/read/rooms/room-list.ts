import { createInstance, InputError, LimitError, limits, type RoomData } from '@roommatch/core';
import { formatNumber, listOf, quote } from '@roommatch/core/toolkit';
import { inFile } from '../instance-file.js';
import { isJson, parseJson } from '../json.js';
import { letterOf } from '../letters.js';
import type { Notes } from '../notes.js';
import { roomRoles, type RoomRole } from '../options.js';
import { ReadingError, type ColumnReading } from '../reading.js';
import { readSheets, type Row, type Sheet } from '../sheets.js';
import { filledCount, findHeaderRow } from '../table/header.js';
import { isNumber } from '../table/numbers.js';
import { overriddenRoles } from '../table/overrides.js';
import { pickRoomSheet } from '../table/pick-sheets.js';
import { cellOf, columnLabel, placeIn, toTable, type Table } from '../table/table.js';
import { oneLine, plainId } from '../text.js';
import { bedsIn, guessRoomRoles, roomRoleOf, takesAnyGroup } from './room-columns.js';

export interface RoomList {
  readonly place: string;
  readonly rooms: readonly RoomData[];
  readonly columns: readonly ColumnReading<RoomRole>[];
}

const DEFAULT_ROOM_SIZE = 2;

export function roomSizeOf(notes: Notes): number {
  return notes.use('roomSize') ?? DEFAULT_ROOM_SIZE;
}

function toRoomTable(sheet: Sheet, notes: Notes): Table {
  const isTelling = (cell: string): boolean =>
    (roomRoleOf(cell) ?? 'ignore') !== 'ignore' && !/\d/.test(cell);
  const telling = findHeaderRow(sheet.rows, isTelling);
  const isHeader = ({ cells }: Row): boolean => cells.some(isTelling) && !cells.some(isNumber);
  if (isHeader(sheet.rows[telling])) return toTable(sheet, { start: telling, hasHeader: true }, notes);
  const start = Math.max(
    0,
    sheet.rows.findIndex((row) => filledCount(row) > 1),
  );
  const [first, ...rest] = sheet.rows.slice(start, start + 20);
  // In any language, a header has words above a column of numbers.
  const headsNumbers = (cell: string, at: number): boolean =>
    cell !== '' &&
    bedsIn(cell) === null &&
    rest.length > 0 &&
    rest.every(({ cells }) => isNumber(cells[at] ?? ''));
  const hasHeader = !first.cells.some(isNumber) && first.cells.some(headsNumbers);
  const above = sheet.rows.slice(0, start + Number(hasHeader)).map(({ cells }) => quote(cells.find(Boolean)));
  if (above.length > 0) notes.warn(`${sheet.place}: ${listOf(above)} was read as a heading, not as a room.`);
  return toTable(sheet, { start, hasHeader }, notes);
}

function readCount(cell: string, noun: 'beds' | 'rooms', place: string): number {
  const count = /^\d+$/.test(plainId(cell)) ? Number(plainId(cell)) : noun === 'beds' ? bedsIn(cell) : null;
  const most = noun === 'beds' ? limits.capacity : limits.rooms;
  if (count !== null && count <= most) return count;
  const Kind = count === null ? InputError : LimitError;
  const problem = `${quote(cell)} is ${count === null ? 'not a number of' : 'too many'} ${noun}`;
  throw new Kind(place, problem, `Give a whole number from 0 to ${formatNumber(most)}.`);
}

function readRows(table: Table, roles: ReadonlyMap<number, RoomRole>, notes: Notes): RoomData[] {
  const columnOf = new Map(table.columns.map((column) => [roles.get(column.position), column]));
  const rowOf = new Map<string, number>();
  const unsized: string[] = [];
  const rooms = table.rows.flatMap((row) => {
    const text = (role: RoomRole): string => oneLine(cellOf(row, columnOf.get(role) ?? { position: -1 }));
    const placeOf = (role: RoomRole): string => placeIn(table, row.number, columnOf.get(role));
    const name =
      plainId(text('room')) ||
      (columnOf.has('count')
        ? text('type') ||
          (bedsIn(text('capacity')) === null ? `Sleeps ${text('capacity')} no.` : text('capacity'))
        : '');
    if (name === '')
      throw new InputError(placeOf('room'), 'the room has no name', 'Name it, or delete the row.');
    const stem = `${text('building')} ${name}`.trim();
    const count = text('count') === '' ? 1 : readCount(text('count'), 'rooms', placeOf('count'));
    const stated = text('capacity') === '' ? null : readCount(text('capacity'), 'beds', placeOf('capacity'));
    const capacity = stated ?? bedsIn(text('type')) ?? (count > 1 ? bedsIn(name) : null) ?? roomSizeOf(notes);
    if (stated === null) unsized.push(`${quote(stem)} ${capacity}`);
    const type = text('type') || text('building') || (columnOf.has('count') ? name : '');
    if (rowOf.size + count > limits.rooms) readCount(String(rowOf.size + count), 'rooms', placeOf('count'));
    let serial = 0;
    return Array.from({ length: count }, (): RoomData => {
      let id = stem;
      if (count > 1 || (columnOf.has('count') && text('room') === ''))
        do id = `${stem} ${++serial}`;
        while (rowOf.has(id));
      if (rowOf.has(id)) {
        const problem = `the room ${quote(id)} is repeated; row ${rowOf.get(id) ?? 0} has it too`;
        throw new InputError(placeOf('room'), problem, 'List each room once, with its number of beds.');
      }
      rowOf.set(id, row.number);
      return {
        id,
        capacity,
        ...(type !== '' && { type }),
        ...(!takesAnyGroup(text('group')) && { group: text('group') }),
      };
    });
  });
  if (unsized.length > 0 && (notes.options.roomSize === undefined || columnOf.has('capacity'))) {
    notes.warn(
      `${table.place}: where no number of beds is given, it follows the room's type or --room-size: ${listOf(unsized)}.`,
    );
  }
  return rooms;
}

function readRoomSheet(sheet: Sheet, notes: Notes): RoomList {
  const table = toRoomTable(sheet, notes);
  const set = overriddenRoles(table, 'roomColumns', notes.use('roomColumns'));
  const roles = guessRoomRoles(table.columns, set);
  if (![...roles.values()].some((role) => role === 'room' || role === 'count')) {
    const remedy = 'Head one column "Room", or name it with --room-column "A=room".';
    throw new ReadingError('roomColumns', {
      place: table.place,
      problem: "no column holds the rooms' names",
      remedy,
    });
  }
  const columns = table.columns.map((column): ColumnReading<RoomRole> => {
    const { position, header, sample } = column;
    const role = roles.get(position) ?? 'ignore';
    const guessed = !set.has(position);
    const isSure = (roomRoleOf(header) ?? 'ignore') === role && (header !== '' || role !== 'ignore');
    const isPlain = role === 'room' || (header === '' && role !== 'ignore') || sample.length === 0;
    if (guessed && !isSure && !isPlain) {
      notes.warn(
        `${table.place}, ${columnLabel(column)}: taken as ${quote(role)}. If that is wrong, use --room-column.`,
      );
    }
    return { position, letter: letterOf(position), header, role, account: roomRoles[role], guessed };
  });
  return { place: table.place, rooms: readRows(table, roles, notes), columns };
}

function checkRooms(place: string, rooms: unknown, notes: Notes): RoomList {
  // Core checks rooms only as part of an instance, so they are given one person and, if need be, a bed.
  const spare = Array.isArray(rooms) && rooms.length > 0 ? [...(rooms as RoomData[]), { id: '\0' }] : rooms;
  inFile(place, () => createInstance({ people: [{ id: 'someone' }], rooms: spare as RoomData[] }));
  const sized = (rooms as RoomData[]).map((room) => ({
    ...room,
    capacity: room.capacity ?? roomSizeOf(notes),
  }));
  return { place, rooms: sized, columns: [] };
}

/** The rooms from the option, or else from the workbook's own sheet; null if there are neither. */
export async function readRoomList(ownSheet: Sheet | undefined, notes: Notes): Promise<RoomList | null> {
  const given = notes.use('rooms');
  if (given === undefined) return ownSheet === undefined ? null : readRoomSheet(ownSheet, notes);
  if (!('bytes' in given)) return checkRooms('the room list', given, notes);
  if (isJson(given)) {
    const data = parseJson(given);
    return checkRooms(
      given.name,
      typeof data === 'object' && data !== null && 'rooms' in data ? data.rooms : data,
      notes,
    );
  }
  const sheets = await readSheets(given, { fallbackEncoding: notes.options.encoding });
  return readRoomSheet(pickRoomSheet(sheets, notes), notes);
}
