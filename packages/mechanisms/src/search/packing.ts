import type { Assignment } from '@roommatch/core';
import { EMPTY_BED, Housing, UNHOUSED, type Random } from '@roommatch/core/toolkit';
import { isMoved, mayLiveIn, type Problem } from './problem.js';

type People = readonly number[];

/** How many rooms are compared for each party. */
const ROOMS_COMPARED = 24;

/** Builds a valid assignment from wishes that may leave people out or break rules. */
export class Packing {
  readonly housing: Housing;

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {
    const nobodyHoused = problem.instance.people.map(() => UNHOUSED);
    this.housing = new Housing(problem.instance, nobodyHoused);
  }

  freeBeds(room: number): number {
    return this.problem.capacities[room] - this.housing.occupants[room].length;
  }

  /** Houses whole parties that may share with each other, if the room admits them. */
  tryPlace(people: People, room: number): boolean {
    if (!this.admits(people, room)) return false;
    for (const person of people) this.housing.move(person, room);
    return true;
  }

  /** Houses each party where one of its members is in `wanted`, as far as the rules allow. */
  follow(wanted: Assignment): this {
    for (const party of this.waiting())
      party.some((member) => wanted[member] !== UNHOUSED && this.tryPlace(party, wanted[member]));
    return this;
  }

  /** Houses everyone else, turning others out where need be. Null if that does not come to an end soon. */
  complete(): Housing | null {
    const waiting = this.waiting().reverse();
    const open = this.random.permutation(this.problem.capacities.length);
    let evictionsLeft = 200 + this.housing.roomOf.length / 2;
    for (let party = waiting.pop(); party !== undefined; party = waiting.pop()) {
      const room = this.bestOpenRoom(party, open);
      if (room !== UNHOUSED) this.tryPlace(party, room);
      else if (evictionsLeft-- < 0 || !this.forceIn(party, waiting, open)) return null;
    }
    return this.housing;
  }

  private admits(people: People, room: number): boolean {
    if (this.freeBeds(room) < people.length) return false;
    if (!this.housing.hasRules) return true;
    return (
      people.every((person) => mayLiveIn(this.problem, person, room)) &&
      !this.housing.occupants[room].some((host) => this.clashes(people, host))
    );
  }

  private clashes(people: People, host: number): boolean {
    const { groupOf, instance } = this.problem;
    return (
      groupOf[host] !== groupOf[people[0]] ||
      instance.people[host].apartFrom.some((other) => people.includes(other))
    );
  }

  private pinOf(party: People): number | null {
    return party.reduce<number | null>(
      (pin, member) => pin ?? this.problem.instance.people[member].pin,
      null,
    );
  }

  /** The parties without a room, hardest first. */
  private waiting(): People[] {
    const urgency = (party: People): number => (this.pinOf(party) === null ? party.length : 2 ** 20);
    return this.problem.parties
      .filter(([first]) => this.housing.roomOf[first] === UNHOUSED)
      .sort((first, second) => urgency(second) - urgency(first));
  }

  /** Drops from `open` the full rooms that it comes across. */
  private bestOpenRoom(party: People, open: number[]): number {
    const pin = this.pinOf(party);
    if (pin !== null) return this.admits(party, pin) ? pin : UNHOUSED;
    let [best, bestUnits, compared] = [UNHOUSED, -Infinity, 0];
    for (let index = open.length - 1; index >= 0 && compared < ROOMS_COMPARED; index--) {
      const room = open[index];
      if (this.freeBeds(room) === 0) open.splice(index, 1);
      else if (this.admits(party, room)) {
        compared++;
        // Under rules an empty room is worth saving: it can still take any group.
        const isStarted = this.housing.hasRules && this.housing.occupants[room].length > 0;
        const units = isStarted ? Infinity : this.housing.unitsIn(party[0], room, EMPTY_BED);
        if (units > bestUnits) [best, bestUnits] = [room, units];
      }
    }
    return best;
  }

  /** Who must leave a room for the party to fit in. */
  private evictedBy(party: People, room: number): People[] {
    const { partyOf } = this.problem;
    const hosts = this.housing.occupants[room];
    const evicted = new Set(hosts.filter((host) => this.clashes(party, host)).map((host) => partyOf[host]));
    const first = this.random.below(hosts.length);
    for (let step = 0; this.freeBeds(room) + [...evicted].flat().length < party.length; step++)
      evicted.add(partyOf[hosts[(first + step) % hosts.length]]);
    return [...evicted];
  }

  private forceIn(party: People, waiting: People[], open: number[]): boolean {
    const { problem, random } = this;
    const pin = this.pinOf(party);
    // Rooms with a free bed come first, since turning people out of one changes what it can take.
    const rooms = pin === null ? [...open.slice(-ROOMS_COMPARED)] : [pin];
    const allows = (room: number): boolean =>
      problem.capacities[room] >= party.length && party.every((member) => mayLiveIn(problem, member, room));
    const first = random.below(problem.capacities.length);
    for (let step = 0; pin === null && step < problem.capacities.length; step++) {
      const room = (first + step) % problem.capacities.length;
      if (allows(room) && rooms.push(room) >= 2 * ROOMS_COMPARED) break;
    }
    const choices = rooms.filter(allows).map((room) => {
      const evicted = this.evictedBy(party, room);
      const costOf = (person: number): number =>
        problem.instance.people[person].pin !== null ? 9 : isMoved(problem, person, UNHOUSED) ? 1.5 : 1;
      // The noise keeps two parties from turning each other out for ever.
      return {
        room,
        evicted,
        cost: evicted.flat().reduce((sum, each) => sum + costOf(each), 4 * random.next()),
      };
    });
    const choice = choices.sort((one, another) => one.cost - another.cost).at(0);
    if (choice === undefined) return false;
    for (const person of choice.evicted.flat()) this.housing.move(person, UNHOUSED);
    waiting.push(...choice.evicted);
    if (!open.includes(choice.room)) open.push(choice.room);
    return this.tryPlace(party, choice.room);
  }
}
