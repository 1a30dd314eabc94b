import { InputError } from '@roommatch/core';
import { quote } from '@roommatch/core/toolkit';
import { decode, startsWith, type EncodingOptions } from './bytes/decode.js';
import { splitRecords } from './bytes/delimited.js';
import { checkBytes, checkCount, readLimits } from './limits.js';
import type { InputFile } from './options.js';

export interface Row {
  /** As a spreadsheet shows it, from 1. */
  readonly number: number;
  /** Trimmed text. Rows may differ in length. */
  readonly cells: readonly string[];
}

export interface Sheet {
  /** Null in a text file. */
  readonly name: string | null;
  /** For messages: `rooms.csv`, or `trip.xlsx, sheet "Rooms"`. */
  readonly place: string;
  /** At least one. Blank rows are left out. */
  readonly rows: readonly Row[];
  readonly hidden: boolean;
  /** Null in a workbook. */
  readonly encoding: string | null;
  readonly separator: string | null;
  readonly warnings: readonly string[];
}

export interface SheetOptions extends EncodingOptions {
  readonly separator?: string;
}

/** Characters that pasting leaves behind and nobody can see. */
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g;

function tidy(cell: string): string {
  if (cell === '') return cell;
  const text = cell.replace(INVISIBLE, '').trim();
  // Exports write ="007" to stop a spreadsheet from dropping the zeros.
  return text.startsWith('="') ? text.replace(/^="([^"]*)"$/, '$1') : text;
}

function filledRows(rows: readonly Row[], place: string): Row[] {
  const filled: Row[] = [];
  for (const { number, cells } of rows) {
    checkCount(place, 'columns', cells.length);
    const tidied = cells.map(tidy);
    if (tidied.some((cell) => cell !== '')) checkCount(place, 'rows', filled.push({ number, cells: tidied }));
  }
  return filled;
}

function readText(file: InputFile, options: SheetOptions): Sheet {
  const { text, encoding, warnings } = decode(file, options);
  if (/^\s*(<(!doctype|html|\?xml|table)|%PDF|\{\\rtf)/i.test(text.slice(0, 200))) {
    throw new InputError(
      file.name,
      'this is a web page or a document, not a table',
      'Export it as CSV or XLSX.',
    );
  }
  const { records, separator } = splitRecords(text, file.name, options.separator);
  const numbered = records.map((cells, index) => ({ number: index + 1, cells }));
  const rows = filledRows(numbered, file.name);
  return { name: null, place: file.name, rows, hidden: false, encoding, separator, warnings };
}

async function readWorkbookSheets(file: InputFile): Promise<Sheet[]> {
  const { readWorkbook } = await import('./bytes/workbook.js');
  return readWorkbook(file).map(({ name, hidden, rows }) => {
    const place = `${file.name}, sheet ${quote(name)}`;
    return {
      name,
      place,
      rows: filledRows(rows, place),
      hidden,
      encoding: null,
      separator: null,
      warnings: [],
    };
  });
}

/** Reads CSV, TSV or XLSX, whatever the file is called, into its sheets that hold anything: at least one. */
export async function readSheets(file: InputFile, options: SheetOptions = {}): Promise<Sheet[]> {
  checkBytes(file.name, 'the file', file.bytes.length, readLimits.tableBytes);
  if (startsWith(file.bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    const problem = 'this is an old .xls workbook, or one with a password';
    throw new InputError(file.name, problem, 'Save it as XLSX or CSV, without a password.');
  }
  const isZip = startsWith(file.bytes, 0x50, 0x4b, 0x03, 0x04);
  const sheets = isZip ? await readWorkbookSheets(file) : [readText(file, options)];
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  if (filled.length === 0) throw new InputError(file.name, 'the file is empty', 'Check that it was saved.');
  return filled;
}
