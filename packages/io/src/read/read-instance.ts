import { checkOptions } from './check-options.js';
import { readInstanceFile } from './instance-file.js';
import { isJson } from './json.js';
import type { InputFile, ReadOptions } from './options.js';
import type { Reading } from './reading.js';

/**
 * Reads an instance file (JSON), a table of values or a form export (CSV, TSV or XLSX), and says how it was understood.
 *
 * @throws {@link ReadingError} if an option would settle the matter; otherwise an InputError that names the place.
 */
export async function readInstance(file: InputFile, options: ReadOptions = {}): Promise<Reading> {
  const given = checkOptions(options);
  if (isJson(file)) return readInstanceFile(file, given);
  // Loaded on demand, so that reading JSON does not pay for the table parsers.
  const { readResponses } = await import('./responses.js');
  return readResponses(file, given);
}
