import {
  closeSync,
  createReadStream,
  fstatSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  accessSync,
  constants,
  type Stats,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError, LimitError } from '@roommatch/core';
import { readLimits, type InputFile } from '@roommatch/io';

const FAULTS: Readonly<Record<string, readonly [problem: string, remedy: string] | undefined>> = {
  ENOENT: ['there is no such file or folder', 'Check the path.'],
  ENOTDIR: ['part of the path is not a folder', 'Check the path.'],
  EISDIR: ['this is a folder', 'Give the path of a file.'],
  EACCES: ['permission is denied', 'Check who may use it, or choose another place.'],
  EBUSY: ['another program has it open', 'Close it there and try again.'],
  ENOSPC: ['the disk is full', 'Free some space and try again.'],
};

/** A failed system call as an InputError. Any other error passes through. */
export function asFileError(path: string, error: unknown): unknown {
  if (!(error instanceof Error && 'syscall' in error && 'code' in error)) return error;
  const [problem, remedy] = FAULTS[String(error.code)] ?? [
    error.message,
    'Check the path, and that no other program has it open.',
  ];
  return new InputError(path, problem, remedy);
}

const inputs: Stats[] = [];
let hasReadStandardInput = false;

/** Reads a file, or standard input for `-`, and remembers it so that no output replaces it. */
export async function readInput(path: string): Promise<InputFile> {
  const name = path === '-' ? 'standard input' : path;
  if (path === '-' && hasReadStandardInput)
    throw new InputError(name, 'it is named twice', 'Use "-" for one file only.');
  hasReadStandardInput ||= path === '-';
  const checkSize = (bytes: number): void => {
    if (bytes <= readLimits.jsonBytes) return;
    throw new LimitError(
      name,
      `the file is past the limit of ${Math.floor(readLimits.jsonBytes / 1e6)} MB`,
      'Check that it is the right file.',
    );
  };
  try {
    const stats = path === '-' ? fstatSync(0) : statSync(path);
    checkSize(stats.size);
    if (stats.isFile()) inputs.push(stats);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of (path === '-'
      ? process.stdin
      : createReadStream(path, { highWaterMark: 2 ** 22 })) as AsyncIterable<Buffer>) {
      checkSize((size += chunk.length));
      chunks.push(chunk);
    }
    return { name, bytes: Buffer.concat(chunks) };
  } catch (error) {
    throw asFileError(name, error);
  }
}

/** Refuses an output that cannot be written or is one of the inputs, under any name. Call it before long work. */
export function checkOutput(path: string): void {
  try {
    accessSync(dirname(path), constants.W_OK);
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing === undefined) return;
    if (!existing.isFile())
      throw new InputError(path, 'this is not an ordinary file', 'Give the path of a file.');
    if (inputs.some(({ dev, ino }) => dev === existing.dev && ino === existing.ino)) {
      throw new InputError(
        path,
        'this is one of the input files, which are never replaced',
        'Give the output another name.',
      );
    }
  } catch (error) {
    throw asFileError(path, error);
  }
}

/** Writes beside the file and renames, so that the file is always either the old one or the whole new one. */
export function writeOutput(path: string, contents: Uint8Array | string): void {
  checkOutput(path);
  const existing = statSync(path, { throwIfNoEntry: false });
  const target = existing === undefined ? path : realpathSync(path);
  const draft = join(dirname(target), `.${basename(target).slice(0, 50)}.${process.pid}.tmp`);
  try {
    const descriptor = openSync(draft, 'wx', existing?.mode);
    try {
      writeFileSync(descriptor, contents);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw asFileError(path, error);
  }
}
