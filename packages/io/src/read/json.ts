import { InputError } from '@roommatch/core';
import { decode, lineAt, wideEncodingOf, type Decoded, type EncodingOptions } from './bytes/decode.js';
import { findJsonFault } from './bytes/json-faults.js';
import { checkBytes, readLimits } from './limits.js';
import type { InputFile } from './options.js';

/** Whether a file opens as JSON does or, failing that, is named as JSON. Standard input has no telling name. */
export function isJson({ name, bytes }: InputFile): boolean {
  const start = new TextDecoder(wideEncodingOf(bytes) ?? 'utf-8').decode(bytes.subarray(0, 1000)).trimStart();
  if (/^(\{\s*("|\}|$)|\[\s*([{["\]]|$))/.test(start) || /\.json$/i.test(name)) return true;
  return start.startsWith('{') && !/\.(csv|tsv)$/i.test(name);
}

/** `parseJson`, with how the text was decoded. */
export function readJson(
  file: InputFile,
  options: EncodingOptions,
): Omit<Decoded, 'text'> & { data: unknown } {
  checkBytes(file.name, 'the file', file.bytes.length, readLimits.jsonBytes);
  const { text, encoding, warnings } = decode(file, options);
  if (!/\S/.test(text)) throw new InputError(file.name, 'the file is empty', 'Check that it was saved.');
  const fault = findJsonFault(text);
  if (fault === null) return { data: JSON.parse(text), encoding, warnings };
  const column = fault.offset - text.slice(0, fault.offset).lastIndexOf('\n');
  const place = `${file.name}, line ${lineAt(text, fault.offset)}, column ${column}`;
  throw new InputError(place, fault.problem, fault.remedy);
}

/** @throws {@link InputError} with the line and column of a syntax error or a repeated key. */
export function parseJson(file: InputFile): unknown {
  return readJson(file, {}).data;
}
