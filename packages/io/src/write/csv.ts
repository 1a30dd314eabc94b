import Papa from 'papaparse';
import { printable } from '../words/printable.js';

export type Cell = string | number | boolean | null;

/** What a spreadsheet would run as a formula. An apostrophe before it is guarded too, so guarding can be undone. */
const FORMULA = /^'*\s*[=+\-@]/;

function guard(cell: Cell): Cell {
  if (typeof cell !== 'string') return cell;
  return FORMULA.test(cell) ? `'${printable(cell)}` : printable(cell);
}

/** Undoes the apostrophe that keeps a cell from being a formula. */
export function unguard(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

/** Whole lines of CSV in which no text can be taken for a formula. */
export function formatCsv(rows: readonly (readonly Cell[])[]): string {
  if (rows.length === 0) return '';
  // Spreadsheets in many countries split on semicolons, which would expose the rest of a cell.
  const quotes = (cell: Cell): boolean => typeof cell === 'string' && cell.includes(';');
  return `${Papa.unparse(
    rows.map((row) => row.map(guard)),
    { quotes },
  )}\r\n`;
}
