import { UNHOUSED, type Housing, type Random } from '@roommatch/core/toolkit';
import { Packing } from '../packing.js';
import type { Master } from './master.js';
import type { Placement, Terms } from './terms.js';
import { ANY_COLUMN } from './supply.js';

/** Placements that share nobody, those taken to the greatest extent first. */
function pickDisjoint({ placements, extents, people }: Master): Placement[] {
  const used = [...placements.keys()].filter((index) => extents[index] > 0);
  const isTaken = new Uint8Array(people);
  const picked: Placement[] = [];
  for (const index of used.sort((first, second) => extents[second] - extents[first])) {
    if (placements[index].people.some((person) => isTaken[person])) continue;
    for (const person of placements[index].people) isTaken[person] = 1;
    picked.push(placements[index]);
  }
  return picked;
}

/** A valid assignment close to the master's extents, or null if the people left over cannot be fitted in. */
export function roundExtents(
  { problem, supply, largest }: Terms,
  master: Master,
  random: Random,
): Housing | null {
  const packing = new Packing(problem, random);
  const { people } = problem.instance;
  const pinOf = (placement: Placement): number =>
    placement.people.reduce((pin, person) => people[person].pin ?? pin, UNHOUSED);
  packing.follow(people.map(({ pin }) => pin ?? UNHOUSED));
  const turnOf = ({ shelf, people: cluster }: Placement): number =>
    (supply.shelves[shelf].column === ANY_COLUMN ? largest : 0) - cluster.length;
  // Each shelf's rooms before this index are full.
  const firstOpen = new Int32Array(supply.shelves.length);
  for (const placement of pickDisjoint(master).sort((first, second) => turnOf(first) - turnOf(second))) {
    const cluster = placement.people.filter((person) => packing.housing.roomOf[person] === UNHOUSED);
    const pin = pinOf(placement);
    const { rooms } = supply.shelves[placement.shelf];
    if (cluster.length === 0 || (pin !== UNHOUSED && packing.tryPlace(cluster, pin))) continue;
    let index = firstOpen[placement.shelf];
    while (index < rooms.length && packing.freeBeds(rooms[index]) === 0) firstOpen[placement.shelf] = ++index;
    while (index < rooms.length && !packing.tryPlace(cluster, rooms[index])) index++;
  }
  return packing.complete();
}
