import type { RoomList } from '@roommatch/core';
import { printable } from '@roommatch/io';
import stringWidth from 'string-width';
import { print } from './print.js';

type Cells = readonly string[];

/** Lines with the columns lined up. The columns listed in `numeric` are set flush right. */
export function layOutTable(rows: readonly Cells[], numeric: readonly number[] = []): string[] {
  const safe = rows.map((cells) => cells.map(printable));
  const widths = safe[0].map((_, column) =>
    safe.reduce((widest, cells) => Math.max(widest, stringWidth(cells[column])), 0),
  );
  const pad = (cell: string, column: number): string => {
    const padding = ' '.repeat(widths[column] - stringWidth(cell));
    return numeric.includes(column) ? padding + cell : cell + padding;
  };
  return safe.map((cells) => cells.map(pad).join('  ').trimEnd());
}

export function printTable(header: Cells, rows: readonly Cells[], numeric: readonly number[] = []): void {
  const [top, ...body] = layOutTable([header, ...rows], numeric);
  print([top], 'bold');
  print([...body, '']);
}

export function printRooms(rooms: RoomList): void {
  if (rooms.length === 0) return;
  const separator = rooms.some(({ people }) => people.some((person) => person.includes(','))) ? '; ' : ', ';
  printTable(
    ['Room', 'People'],
    rooms.map(({ id, people }) => [id, people.join(separator) || '(empty)']),
  );
}
