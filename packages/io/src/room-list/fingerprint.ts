import type { RoomList } from '@roommatch/core';

export const FINGERPRINT_LABEL = 'Room list fingerprint';

/** A short hash of who is in which room, whatever the order. It tells which sheet of a workbook was edited. */
export function fingerprint(roomList: RoomList): string {
  const placements = roomList.flatMap(({ id, people }) =>
    people.map((person) => JSON.stringify([id, person])),
  );
  const text = placements.sort().join('');
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return `RM-${(hash >>> 0).toString(16).padStart(8, '0')}`;
}
