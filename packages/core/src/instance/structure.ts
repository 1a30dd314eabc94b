import type { Instance } from '../model.js';

/** Whether any `group`, `avoid`, `with` or `pin` can make an assignment invalid. */
export function hasRules({ people, rooms }: Instance): boolean {
  const group = people[0].group;
  return (
    rooms.some((room) => room.group !== null && room.group !== group) ||
    people.some(
      (each) => each.group !== group || each.pin !== null || each.avoid.length + each.with.length > 0,
    )
  );
}

/** Splits the people into parties that `with` rules hold together, ordered by first member. Most are of one. */
export function findParties({ people }: Instance): number[][] {
  const placed = new Uint8Array(people.length);
  const parties: number[][] = [];
  for (let first = 0; first < people.length; first++) {
    if (placed[first]) continue;
    const party = new Set([first]);
    for (const member of party) {
      placed[member] = 1;
      for (const other of people[member].togetherWith) party.add(other);
    }
    parties.push([...party].sort((a, b) => a - b));
  }
  return parties;
}

/** Splits the rooms into kinds whose rooms are interchangeable: same values, capacity and group, and no pin. */
export function findRoomKinds({ people, rooms }: Instance): number[][] {
  const pinned = new Set(people.map(({ pin }) => pin));
  const kinds = new Map<string, number[]>();
  for (const [index, { column, capacity, group }] of rooms.entries()) {
    const key = JSON.stringify(pinned.has(index) ? index : [column, capacity, group]);
    const kind = kinds.get(key) ?? [];
    kinds.set(key, kind);
    kind.push(index);
  }
  return [...kinds.values()];
}
