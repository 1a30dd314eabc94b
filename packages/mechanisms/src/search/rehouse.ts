import { valueAt, type Housing } from '@roommatch/core/toolkit';
import { isMoved, mayLiveIn, type Problem } from './problem.js';

type Parties = readonly (readonly number[])[];

/** Scores by set of parties, a bit each. A cost ranks moves, then people left out; Infinity is impossible. */
interface Table {
  readonly costs: Float64Array;
  readonly welfares: Float64Array;
}

/** The steps that `rehouseExactly` takes at most. */
export function rehousingWork(parties: number, rooms: number): number {
  let work = rooms;
  for (let party = 0; party < parties && work < Infinity; party++) work *= 3;
  return work;
}

function emptyTable(sets: number): Table {
  const costs = new Float64Array(sets).fill(Infinity);
  costs[0] = 0;
  return { costs, welfares: new Float64Array(sets) };
}

/** The people of each set that may share some room, with their welfare and how many are left out. */
function companiesOf(
  problem: Problem,
  parties: Parties,
): Map<number, { people: readonly number[]; welfare: number; leftOut: number }> {
  const { instance, groupOf, asks, largestRoom } = problem;
  const companies = new Map([[0, { people: [] as readonly number[], welfare: 0, leftOut: 0 }]]);
  for (const [index, party] of parties.entries()) {
    for (const [set, smaller] of [...companies]) {
      if (smaller.people.length + party.length > largestRoom) continue;
      const people = [...smaller.people, ...party];
      const clashes = (person: number): boolean =>
        groupOf[person] !== groupOf[people[0]] ||
        instance.people[person].apartFrom.some((other) => people.includes(other));
      if (party.some(clashes)) continue;
      let [welfare, leftOut] = [0, 0];
      for (const person of people) {
        const values = people.map((other) => valueAt(instance.roommateValues, person, other));
        for (const units of values) welfare += units;
        if (asks?.[person] && values.every((units) => units <= 0)) leftOut++;
      }
      companies.set(set | (1 << index), { people, welfare, leftOut });
    }
  }
  return companies;
}

function scoreRoom(
  problem: Problem,
  companies: ReturnType<typeof companiesOf>,
  room: number,
  table: Table,
): void {
  const { instance, capacities, columnOf } = problem;
  for (const [set, { people, welfare, leftOut }] of companies) {
    table.costs[set] = people.length <= capacities[room] ? leftOut : Infinity;
    table.welfares[set] = welfare;
    for (const person of people) {
      if (!mayLiveIn(problem, person, room)) table.costs[set] = Infinity;
      if (isMoved(problem, person, room)) table.costs[set] += instance.people.length + 1;
      table.welfares[set] += valueAt(instance.roomValues, person, columnOf[room]);
    }
  }
}

/** Extends the best ways to house each set by one more room, and notes which parties that room takes. */
function addRoom(before: Table, room: Table, taken: Int32Array): Table {
  const after = emptyTable(taken.length);
  for (let housed = 0; housed < taken.length; housed++) {
    if (before.costs[housed] === Infinity) continue;
    const others = taken.length - 1 - housed;
    for (let set = others, more = true; more; more = set > 0, set = (set - 1) & others) {
      if (room.costs[set] === Infinity) continue;
      const cost = before.costs[housed] + room.costs[set];
      const welfare = before.welfares[housed] + room.welfares[set];
      const union = housed | set;
      if (cost > after.costs[union] || (cost === after.costs[union] && welfare <= after.welfares[union]))
        continue;
      after.costs[union] = cost;
      after.welfares[union] = welfare;
      taken[union] = set;
    }
  }
  return after;
}

/** Shares some rooms out among their occupants in the best valid way, stability aside, by dynamic programming. */
export function rehouseExactly(problem: Problem, housing: Housing, rooms: readonly number[]): void {
  const people = rooms.flatMap((room) => housing.occupants[room]);
  const parties = [...new Set(people.map((person) => problem.partyOf[person]))];
  const companies = companiesOf(problem, parties);
  const sets = 1 << parties.length;
  const inRoom = emptyTable(sets);
  let best = emptyTable(sets);
  const taken = rooms.map((room) => {
    const choices = new Int32Array(sets);
    scoreRoom(problem, companies, room, inRoom);
    best = addRoom(best, inRoom, choices);
    return choices;
  });
  for (let index = rooms.length - 1, left = sets - 1; index >= 0; left ^= taken[index--][left]) {
    for (const person of companies.get(taken[index][left])?.people ?? []) housing.move(person, rooms[index]);
  }
}
