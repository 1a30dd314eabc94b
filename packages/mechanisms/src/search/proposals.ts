import { forEachValue, UNHOUSED, type Housing, type Random, type ValueTable } from '@roommatch/core/toolkit';
import type { Exchange } from './exchange.js';
import type { Problem } from './problem.js';

const NOBODY = -1;
const FAVOURITES = 12;
const MOST_TRADED = 8;

/** The columns of a row's `count` largest positive values, largest first. */
export function favouritesOf(table: ValueTable, row: number, count: number): number[] {
  const columns: number[] = [];
  const values: number[] = [];
  let least = 0;
  forEachValue(table, row, (column, units) => {
    if (units <= least || count <= 0) return;
    let place = Math.min(columns.length, count - 1);
    for (; place > 0 && values[place - 1] < units; place--) {
      columns[place] = columns[place - 1];
      values[place] = values[place - 1];
    }
    columns[place] = column;
    values[place] = units;
    if (columns.length === count) least = values[count - 1];
  });
  return columns;
}

/** Draws exchanges at random, mostly ones that take someone to a friend or to a room they like. */
export class Proposer {
  private readonly friends: number[][];
  private readonly likedColumns: number[][];
  private readonly roomsOfColumn: number[][];
  /** With `keep`, the rooms where a change can be free: those with a spare bed, a newcomer or someone moved. */
  private unsettled: number[] = [];
  private turn = 0;

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {
    const { people, roomValues } = problem.instance;
    this.friends = people.map((_, person) => favouritesOf(problem.pairValues, person, FAVOURITES));
    this.likedColumns = people.map((_, person) => favouritesOf(roomValues, person, FAVOURITES));
    this.roomsOfColumn = Array.from({ length: roomValues.columns }, () => []);
    for (const [room, column] of problem.columnOf.entries()) this.roomsOfColumn[column].push(room);
  }

  /** Like `Random.below` at half the cost. */
  below(count: number): number {
    return ((this.random.bits() >>> 2) * 2 ** -30 * count) | 0;
  }

  findUnsettled({ occupants }: Housing): void {
    const { keep, capacities } = this.problem;
    if (keep === null) return;
    const isUnsettled = (room: number): boolean =>
      occupants[room].length < capacities[room] || occupants[room].some((person) => keep[person] !== room);
    this.unsettled = [...capacities.keys()].filter(isUnsettled);
  }

  /** People come in turn, which keeps their data in the cache, but mostly from unsettled rooms if there are any. */
  nextPerson({ roomOf, occupants }: Housing): number {
    if (this.unsettled.length > 0 && this.below(8) > 0) {
      const people = occupants[this.unsettled[this.below(this.unsettled.length)]];
      if (people.length > 0) return people[this.below(people.length)];
    }
    this.turn = this.turn + 1 === roomOf.length ? 0 : this.turn + 1;
    return this.turn;
  }

  /** Fills `exchange` with a move of `person`, and says whether it is valid. */
  propose(exchange: Exchange, person: number): boolean {
    const { roomOf, occupants } = exchange.housing;
    const dice = this.random.bits();
    const friends = this.friends[person];
    const friend = (dice & 1) === 0 && friends.length > 0 ? friends[this.below(friends.length)] : NOBODY;
    const source = roomOf[person];
    const target = friend === NOBODY ? this.drawRoom(person, (dice >> 1) & 7) : roomOf[friend];
    if (target === source) return false;

    exchange.begin(source, target);
    exchange.add(person);
    const hosts = occupants[target];
    const { groupOf } = this.problem;
    const changesGroup = hosts.length > 0 && groupOf[hosts[0]] !== groupOf[person];
    if (changesGroup || (friend === NOBODY && (dice & 16) === 0)) {
      // Trading whole rooms takes time in proportion to their people, so large ones try it less often.
      const isDue = this.below(hosts.length + occupants[source].length) < MOST_TRADED;
      if (!isDue || (!changesGroup && this.areAlike(source, target))) return false;
      for (const other of occupants[source]) exchange.add(other);
      for (const other of hosts) exchange.add(other);
      return exchange.isValid();
    }
    const withFriends = this.problem.largestRoom > 2 && (dice & 96) === 0;
    if (withFriends) this.addFriendsOf(exchange, person);
    if (hosts.length > 0 && (exchange.bedsLeft(target) < 0 || (dice & 128) === 0)) {
      const first = this.below(hosts.length);
      for (let step = 0; step < hosts.length; step++) {
        const host = hosts[(first + step) % hosts.length];
        if (host === friend) continue;
        exchange.add(host);
        if (withFriends && (dice & 256) === 0) this.addFriendsOf(exchange, host);
        if (exchange.bedsLeft(target) >= 0) break;
      }
    }
    // A party that comes back may need more beds than the person left.
    for (let index = 0; index < occupants[source].length && exchange.bedsLeft(source) < 0; index++)
      exchange.add(occupants[source][index]);
    return exchange.isValid();
  }

  /** Whether nothing is gained, now or later, if two rooms trade all their occupants. */
  private areAlike(first: number, second: number): boolean {
    const { keep, columnOf, capacities, roomGroups } = this.problem;
    return (
      keep === null &&
      columnOf[first] === columnOf[second] &&
      capacities[first] === capacities[second] &&
      roomGroups[first] === roomGroups[second]
    );
  }

  private drawRoom(person: number, eighth: number): number {
    const { keep, capacities } = this.problem;
    if (eighth === 0 && keep !== null && keep[person] !== UNHOUSED) return keep[person];
    if (eighth > 3 && this.unsettled.length > 0) return this.unsettled[this.below(this.unsettled.length)];
    const liked = this.likedColumns[person];
    if (eighth < 3 || liked.length === 0) return this.below(capacities.length);
    const rooms = this.roomsOfColumn[liked[this.below(liked.length)]];
    return rooms[this.below(rooms.length)];
  }

  private addFriendsOf(exchange: Exchange, person: number): void {
    const { roomOf } = exchange.housing;
    for (const other of this.friends[person]) if (roomOf[other] === roomOf[person]) exchange.add(other);
  }
}
