import { readInstanceFile } from './instance-file.js';
import type { InputFile, ReadOptions } from './options.js';
import type { Reading } from './reading.js';

/** Reads an instance file. */
export function readInstance(file: InputFile, options: ReadOptions = {}): Promise<Reading> {
  return Promise.resolve().then(() => readInstanceFile(file, options));
}
