import { LimitError } from '@roommatch/core';
import { readLimits } from '@roommatch/io';
import type { StoredFile } from './model.js';

/** Long enough for any browser to have started the download. */
const LINK_MILLISECONDS = 60_000;

/** Reads a file that the user chose. One past every limit is refused before it fills the memory. */
export async function load(file: File): Promise<StoredFile> {
  if (file.size > readLimits.jsonBytes) {
    throw new LimitError(file.name, 'the file is too large', 'Check that it is the right one.');
  }
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

export function textFile(name: string, text: string): StoredFile {
  return { name, bytes: new TextEncoder().encode(text) };
}

export function download(name: string, contents: BlobPart): void {
  const href = URL.createObjectURL(new Blob([contents], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => {
    URL.revokeObjectURL(href);
  }, LINK_MILLISECONDS);
}
