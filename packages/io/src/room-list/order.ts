import { InputError, type Instance } from '@roommatch/core';
import { isJson, parseJson } from '../read/json.js';
import type { InputFile } from '../read/options.js';
import { readSheets } from '../read/sheets.js';
import { IdFinder } from './id-finder.js';
import { fieldOf, isTextList } from './json.js';

/** Reads a priority order: a name per row, a JSON list of ids, or the result of a lottery. */
export async function readOrder(file: InputFile, instance: Instance): Promise<string[]> {
  const people = new IdFinder('person', instance.people);
  if (isJson(file)) {
    const data = parseJson(file);
    const ids = fieldOf(data, 'order') ?? data;
    if (!isTextList(ids))
      throw new InputError(file.name, 'this is not a list of ids', 'Write a list such as ["ana", "bo"].');
    return ids.map(
      (id, index) => people.find(id, false) ?? people.refuse(id, `${file.name}, entry ${index + 1}`),
    );
  }
  const [{ rows, place, name }] = await readSheets(file);
  const find = (cell: string): string | undefined => people.find(cell, name === null);
  return rows.flatMap(({ number, cells }, index) => {
    const filled = cells.filter((cell) => cell !== '');
    // An unquoted "Last, First" arrives as two cells.
    const whole = find(filled.join(', '));
    if (whole !== undefined) return [whole];
    const isHeader =
      index === 0 &&
      rows.length === instance.people.length + 1 &&
      filled.every((cell) => find(cell) === undefined);
    return isHeader ? [] : filled.map((cell) => find(cell) ?? people.refuse(cell, `${place}, row ${number}`));
  });
}
