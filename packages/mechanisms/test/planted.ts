import type { InstanceData } from '@roommatch/core';
import { Random } from '@roommatch/core/toolkit';

export interface Planting {
  readonly people: number;
  readonly capacities: readonly number[];
  readonly groups?: number;
  /** Party sizes to draw from. */
  readonly parties?: readonly number[];
  /** `avoid` rules per person. */
  readonly avoids?: number;
  /** The share of people who are pinned. */
  readonly pins?: number;
  readonly seed?: number;
}

/** Rules read off a hidden assignment that fills every bed, so a valid one exists and there is no slack. */
export function planted(planting: Planting): InstanceData {
  const { people: least, capacities, groups = 1, parties = [1], avoids = 0, pins = 0, seed = 1 } = planting;
  const random = new Random(seed);
  const draw = (items: readonly number[]) => items[random.below(items.length)];
  const rooms: { id: string; capacity: number; type: string }[] = [];
  const hidden: { room: string; group: string; with: string[] }[] = [];
  while (hidden.length < least) {
    const room = { id: `r${rooms.length}`, capacity: draw(capacities), type: `t${rooms.length % 3}` };
    const group = `g${random.below(groups)}`;
    rooms.push(room);
    for (let free = room.capacity; free > 0;) {
      const size = Math.min(free, draw(parties));
      for (let member = 0; member < size; member++)
        hidden.push({ room: room.id, group, with: member === 0 ? [] : [`p${hidden.length - 1}`] });
      free -= size;
    }
  }
  const people = random.permutation(hidden.length).map((person) => {
    const { room, ...rules } = hidden[person];
    const rivals = Array.from({ length: Math.floor(avoids + random.next()) }, () =>
      random.below(hidden.length),
    );
    return {
      id: `p${person}`,
      roommates: Object.fromEntries([3, 2, 1].map((value) => [`p${random.below(hidden.length)}`, value])),
      rooms: { [`t${random.below(Math.min(3, rooms.length))}`]: 2 },
      ...rules,
      avoid: rivals.filter((rival) => hidden[rival].room !== room).map((rival) => `p${rival}`),
      ...(random.next() < pins && { pin: room }),
    };
  });
  return { people, rooms };
}
