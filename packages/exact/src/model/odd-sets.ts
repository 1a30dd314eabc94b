import { sharesByPerson, type Cut, type Share } from './cuts.js';

const LEAST_VIOLATION = 0.02;
const LARGEST_SET = 61;

/** Among 2k + 1 people, at most k disjoint pairs can share. For doubles this is Edmonds' blossom inequality. */
function oddSetCut(people: readonly number[]): Cut {
  const inside = new Set(people);
  return {
    key: people.join(),
    people,
    limit: people.length >> 1,
    isExcusable: false,
    coefficient({ members }) {
      let count = 0;
      for (const person of members) if (inside.has(person)) count++;
      return count >> 1;
    },
  };
}

/** Grows a set from one person, always by whoever completes the most pairs, and keeps its most violated stage. */
function growFrom(seed: number, held: readonly Share[][]): { people: number[]; violation: number } {
  const people = new Set<number>();
  /** For each outsider, how much the left-hand side would rise with them. */
  const pull = new Map([[seed, 0]]);
  const unpaired = new Set<Share>();
  let [total, best] = [0, { size: 0, violation: 0 }];
  while (pull.size > 0 && people.size < LARGEST_SET) {
    let [next, strongest] = [seed, -Infinity];
    for (const [person, amount] of pull) if (amount > strongest) [next, strongest] = [person, amount];
    pull.delete(next);
    people.add(next);
    total += strongest;
    for (const share of held[next]) {
      const completesPair = unpaired.delete(share);
      if (!completesPair) unpaired.add(share);
      for (const other of share.column.members) {
        if (!people.has(other))
          pull.set(other, (pull.get(other) ?? 0) + (completesPair ? -share.amount : share.amount));
      }
    }
    const violation = total - (people.size >> 1);
    if (people.size % 2 === 1 && violation > best.violation + 1e-6) best = { size: people.size, violation };
  }
  return {
    people: [...people].slice(0, best.size).sort((first, second) => first - second),
    violation: best.violation,
  };
}

/** Odd-set cuts that the fractional shares violate, worst first. A heuristic: it may miss some. */
export function findOddSetCuts(people: number, fractional: readonly Share[]): Cut[] {
  const held = sharesByPerson(people, fractional);
  const covered = new Set<number>();
  return [...held.keys()]
    .filter((person) => held[person].length > 0)
    .map((seed) => growFrom(seed, held))
    .filter(({ violation }) => violation > LEAST_VIOLATION)
    .sort((first, second) => second.violation - first.violation || first.people.length - second.people.length)
    .flatMap((set) => {
      if (set.people.every((person) => covered.has(person))) return [];
      for (const person of set.people) covered.add(person);
      return oddSetCut(set.people);
    });
}
