import { InputError } from '@roommatch/core';
import type { InputFile } from '@roommatch/io';
import * as z from 'zod/mini';
import { workSchema, type Work } from './model.js';

const FORMAT = 'roommatch-work';
const VERSION = 1;

const envelope = z.object({ format: z.literal(FORMAT), version: z.unknown() });

export function formatWork(work: Work): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...z.encode(workSchema, work) }, null, 1)}\n`;
}

/** Tells saved work from answers by its first bytes, whatever the file is called. */
export function isWorkFile({ bytes }: InputFile): boolean {
  return new RegExp(`^\\s*\\{\\s*"format":\\s*"${FORMAT}"`).test(
    new TextDecoder().decode(bytes.subarray(0, 100)),
  );
}

function parseOrNull({ bytes }: InputFile): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return null;
  }
}

/** @throws {@link InputError} for anything but sound saved work. */
export function parseWork(file: InputFile): Work {
  const damaged = (where: string): InputError =>
    new InputError(
      file.name,
      `this saved work is damaged (${where})`,
      'Open another copy of it, or add the answers again.',
    );
  const data = parseOrNull(file);
  const version = envelope.safeParse(data).data?.version;
  if (version === undefined) {
    if (isWorkFile(file)) throw damaged('it is cut short or garbled');
    throw new InputError(
      file.name,
      'this is not saved work',
      'Choose a file made by “Save work”. A spreadsheet of answers goes in the first step.',
    );
  }
  if (version !== VERSION) {
    throw new InputError(
      file.name,
      'this work was saved by a newer Roommatch',
      'Open it with the newest release.',
    );
  }
  const parsed = workSchema.safeParse(data);
  if (!parsed.success) throw damaged(`at ${parsed.error.issues[0].path.join('.')}`);
  const listed = parsed.data.list?.rooms.flatMap(({ people }) => people) ?? [];
  if (new Set(listed).size < listed.length) throw damaged('someone is in two beds');
  return parsed.data;
}
