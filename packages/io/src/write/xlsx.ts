import type { Instance, Result } from '@roommatch/core';
import type { Row, Sheet } from 'write-excel-file/universal';
import { fingerprint, FINGERPRINT_LABEL } from '../room-list/fingerprint.js';
import { printable } from '../words/printable.js';
import { describeResult } from '../words/result.js';
import { PRIVATE_NOTICE, type Audience } from './audience.js';

const WIDEST_COLUMN = 120;
/** Spreadsheets refuse a cell of more than 32,767 characters. */
const CELL_PIECES = /.{1,30000}/gsu;

function toCellText(text: string): string {
  // A spreadsheet would read _x0041_ as "A".
  const literal = printable(text).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  // The writer indexes texts in a plain object, where "constructor" is taken. It drops the NUL after that.
  return literal in Object.prototype ? `\0${literal}` : literal;
}

function toSheet(
  name: string,
  header: readonly string[],
  body: readonly (readonly (string | number)[])[],
): Sheet<Blob> {
  const rows = [header, ...body];
  const widths: number[] = [];
  const data = rows.map((row, index): Row =>
    row.map((cell, column) => {
      widths[column] = Math.max(widths.at(column) ?? 0, Math.min(WIDEST_COLUMN, String(cell).length + 2));
      if (typeof cell === 'number') return { type: Number, value: cell, align: 'center' };
      // The text format keeps "=1+1" and "007" as they are, even once someone edits the cell.
      const style = {
        format: '@',
        wrap: cell.length > WIDEST_COLUMN,
        ...(index === 0 && { fontWeight: 'bold' as const }),
      };
      return { type: String, value: toCellText(cell), ...style };
    }),
  );
  return { sheet: name, data, columns: widths.map((width) => ({ width })), stickyRowsCount: 1 };
}

function roomSheets(instance: Instance, { rooms }: Result): Sheet<Blob>[] {
  const capacityOf = new Map(instance.rooms.map(({ id, capacity }) => [id, capacity]));
  const mostBeds = rooms.reduce(
    (most, { id, people }) => Math.max(most, people.length, capacityOf.get(id) ?? 0),
    1,
  );
  const personHeaders = Array.from({ length: mostBeds }, (_, bed) => `Person ${bed + 1}`);
  const collator = new Intl.Collator('en', { numeric: true });
  const byPerson = rooms
    .flatMap(({ id, people }) =>
      people.map((person) => [person, id, people.filter((other) => other !== person).join('; ')]),
    )
    .sort(([first], [second]) => collator.compare(first, second));
  return [
    toSheet(
      'By room',
      ['Room', 'Beds', ...personHeaders],
      rooms.map(({ id, people }) => [id, capacityOf.get(id) ?? '', ...people]),
    ),
    toSheet('By person', ['Person', 'Room', 'Sharing with'], byPerson),
  ];
}

function organiserSheets(result: Result): Sheet<Blob>[] {
  const { headline, details } = describeResult(result);
  const lines = (texts: readonly string[]): string[][] =>
    texts.flatMap((text) => (text.match(CELL_PIECES) ?? []).map((piece) => [piece]));
  const stamp = `${FINGERPRINT_LABEL}: ${fingerprint(result.rooms)}`;
  return [
    toSheet('Summary', [PRIVATE_NOTICE], lines([headline, ...details, stamp])),
    toSheet(
      'Warnings',
      [PRIVATE_NOTICE],
      lines(result.warnings.length > 0 ? result.warnings : ['No warnings.']),
    ),
  ];
}

export async function writeWorkbook(
  instance: Instance,
  result: Result,
  audience: Audience,
): Promise<Uint8Array<ArrayBuffer>> {
  const { default: writeXlsxFile } = await import('write-excel-file/universal');
  const sheets = [
    ...roomSheets(instance, result),
    ...(audience === 'organiser' ? organiserSheets(result) : []),
  ];
  return new Uint8Array(await (await writeXlsxFile(sheets).toBlob()).arrayBuffer());
}
