import { UNHOUSED, type Random } from '@roommatch/core/toolkit';
import { Work } from '../work.js';
import type { Verdict } from './backtrack.js';
import { packExhaustively } from './exhaustive.js';
import type { Packing } from './packing.js';
import { ANY_GROUP } from './puzzle.js';

/** Up to this many rooms, trying everything is quicker than trying to be clever. */
const FEW_ROOMS = 6;
const WORK_PER_NEIGHBOURHOOD = 6000;
const MOST_AT_ONCE = 64;
const DRAWS_PER_EXCHANGE = 12;

function takeFreeBed(packing: Packing, party: number, work: Work): boolean {
  const vacant = packing.vacant.items;
  let place = vacant.length - 1;
  while (place >= 0 && !packing.fits(party, vacant[place])) place--;
  work.spend(vacant.length - place);
  if (place >= 0) packing.move(party, vacant[place]);
  return place >= 0;
}

/** Houses the parties that some free bed suits, and returns the others. */
export function useFreeBeds(packing: Packing, waiting: readonly number[], work: Work): number[] {
  return waiting.filter((party) => work.isOver || !takeFreeBed(packing, party, work));
}

/** Finds beds for waiting parties by moving as few others as it can. Pinned parties and closed rooms stay put. */
export class Repair {
  constructor(
    private readonly packing: Packing,
    private readonly random: Random,
  ) {}

  /** Houses every one of `parties`. If it fails, some are left waiting and others may have moved. */
  house(parties: readonly number[], work: Work): Verdict {
    const waiting = [...parties];
    const rooms = this.packing.open.items.length;
    // Only a search of everything can prove `none`, so one is tried whenever the rest has cost as much.
    let allowance = rooms <= FEW_ROOMS ? 200_000 : 100 * rooms * rooms;
    let due = rooms <= FEW_ROOMS ? 0 : work.spent + allowance / 4;
    for (let failures = 0; waiting.length > 0;) {
      if (work.isOver) return 'unknown';
      if (work.spent >= due) {
        const verdict = this.repack(waiting, [...this.packing.open.items], new Work(allowance, work));
        if (verdict !== 'unknown') return verdict;
        due = work.spent + allowance;
        allowance *= 4;
      }
      failures = this.attempt(waiting, failures, work) ? 0 : failures + 1;
    }
    return 'found';
  }

  /** One try at shortening `waiting`, which it changes in place. */
  private attempt(waiting: number[], failures: number, work: Work): boolean {
    const last = waiting.length - 1;
    const drawn = this.random.below(waiting.length);
    [waiting[drawn], waiting[last]] = [waiting[last], waiting[drawn]];
    for (let step = 0; step <= Math.min(failures, 30); step++) {
      if (takeFreeBed(this.packing, waiting[last], work)) return waiting.pop() !== undefined;
      if (this.packing.puzzle.parties[waiting[last]].rivals.length === 0 && step > 0) break;
      waiting[last] = this.displace(waiting[last], work);
    }
    const from = failures % 2 === 0 && waiting.length <= MOST_AT_ONCE ? 0 : last;
    const batch = waiting.slice(from);
    const rooms = this.neighbourhood(batch, 3 + (failures % 10));
    const allowance = new Work(WORK_PER_NEIGHBOURHOOD + 500 * batch.length + 100 * failures, work);
    if (this.repack(batch, rooms, allowance) !== 'found') return false;
    waiting.length = from;
    return true;
  }

  /** Gives `party` the place of a random other that is no larger. Returns whichever is left waiting. */
  private displace(party: number, work: Work): number {
    const { packing } = this;
    const { parties } = packing.puzzle;
    const { rivals, group, size } = parties[party];
    for (let draw = 0; draw < DRAWS_PER_EXCHANGE; draw++) {
      work.spend(10 + rivals.length);
      const other = this.drawFrom(
        draw % 2 === 1 && rivals.length > 0 ? rivals : packing.puzzle.partiesOfGroup[group],
      );
      const room = packing.roomOf[other];
      if (room === UNHOUSED || !packing.open.has(room)) continue;
      if (parties[other].pin !== null || parties[other].size > size) continue;
      const mark = packing.mark();
      packing.move(other, UNHOUSED);
      if (packing.fits(party, room)) {
        packing.move(party, room);
        return other;
      }
      packing.undo(mark);
    }
    return party;
  }

  /** Rooms with enough free beds for `batch`, and `extra` more, mostly of the groups concerned. */
  private neighbourhood(batch: readonly number[], extra: number): number[] {
    const { vacant, open, freeBeds, roomOf, puzzle } = this.packing;
    const rooms = new Set<number>();
    const groups = batch.map((party) => puzzle.parties[party].group);
    let lacking = batch.reduce(
      (heads, party) => heads + puzzle.parties[party].size,
      this.random.below(extra),
    );
    for (const place of this.spread(vacant.items.length)) {
      if (lacking <= 0) break;
      const room = vacant.items[place];
      rooms.add(room);
      lacking -= freeBeds[room];
      if (this.packing.groupOf(room) !== ANY_GROUP) groups.push(this.packing.groupOf(room));
    }
    for (let draw = 0; draw < extra; draw++) {
      const peers = puzzle.partiesOfGroup[this.drawFrom(groups)];
      const room = draw % 3 === 2 || peers.length === 0 ? UNHOUSED : roomOf[this.drawFrom(peers)];
      rooms.add(room !== UNHOUSED && open.has(room) ? room : this.drawFrom(open.items));
    }
    return [...rooms];
  }

  /** Places below `count`: all of them if they are few, otherwise a random sample. */
  private *spread(count: number): Generator<number> {
    if (count <= MOST_AT_ONCE) yield* this.random.permutation(count);
    else for (let draw = 0; draw < MOST_AT_ONCE; draw++) yield this.random.below(count);
  }

  private repack(batch: readonly number[], rooms: readonly number[], work: Work): Verdict {
    const mark = this.packing.mark();
    const verdict = packExhaustively(this.packing, [...batch, ...this.packing.clear(rooms)], rooms, work);
    if (verdict !== 'found') this.packing.undo(mark);
    return verdict;
  }

  private drawFrom(items: readonly number[]): number {
    return items[this.random.below(items.length)];
  }
}
