import { shallowRef } from 'vue';
import { toFailure, type Failure } from '../work/failure.js';
import { formatWork, isWorkFile, parseWork } from '../work/file.js';
import { EMPTY_WORK, type StoredFile } from '../work/model.js';
import { sortFiles, type Slot } from '../work/sort-files.js';
import { download, load } from '../work/transfer.js';
import { changeInput, input, replaceWork, saved, work } from './work.js';

/** Why the last file that was opened or dropped could not be taken. */
export const openingFailure = shallowRef<Failure>();

export function saveWork(): void {
  download('saved-work.roommatch.json', formatWork(work.value));
  saved.value = work.value;
}

async function reporting(action: () => Promise<void>): Promise<void> {
  openingFailure.value = undefined;
  try {
    await action();
  } catch (error) {
    openingFailure.value = toFailure(error);
  }
}

export function openWork([file]: File[]): Promise<void> {
  return reporting(async () => {
    replaceWork(parseWork(await load(file)));
  });
}

const exampleFiles = new WeakSet<StoredFile>();

export function loadExample(files: Partial<Record<Slot, StoredFile>>): void {
  for (const file of Object.values(files)) exampleFiles.add(file);
  replaceWork({ ...EMPTY_WORK, input: { ...EMPTY_WORK.input, ...files } });
}

/** An example's rooms and corrections must not linger under someone's own answers. Returns whether to go on. */
function leaveExample(): boolean {
  const { responses, roomsFile, roster } = input.value;
  if (responses === null || !exampleFiles.has(responses)) return true;
  if (!replaceWork(EMPTY_WORK)) return false;
  changeInput({ roster, roomsFile: roomsFile !== null && exampleFiles.has(roomsFile) ? null : roomsFile });
  return true;
}

export function setFiles(files: Partial<Record<Slot, StoredFile | null>>): void {
  if (files.responses !== undefined && !leaveExample()) return;
  const { editedRooms, settings } = input.value;
  if (files.roomsFile === undefined) changeInput(files);
  else if (editedRooms === null || confirm('This discards your edits to the rooms. Go on?')) {
    changeInput({
      ...files,
      editedRooms: null,
      settings: { ...settings, roomColumns: undefined, roomsSheet: undefined },
    });
  }
}

/** Takes files given together: answers, rooms and a roster, or saved work. */
export function addFiles(files: StoredFile[]): void {
  if (files.length === 1 && isWorkFile(files[0])) replaceWork(parseWork(files[0]));
  else setFiles(sortFiles(files));
}

export function dropFiles(files: File[]): Promise<void> {
  return reporting(async () => {
    addFiles(await Promise.all(files.map(load)));
  });
}
