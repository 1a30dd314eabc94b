import type { Run } from '@roommatch/core/toolkit';
import type { Problem } from '../problem.js';
import type { ClusterWalk } from './clusters.js';
import { LinkShares } from './link-shares.js';
import { Ranking } from './ranking.js';

/** Past this, the best company that each person could have is about as good a bound. */
export const MOST_BEDS_SEARCHED = 64;

/** Passes over the shares: at first, and after each batch of people is done with. */
const FIRST_PASSES = 8;
const PASSES = 3;
const BATCH_SHARE = 0.05;
/** Among people of about equal hope, those with the most in their links go first, which thins the rest. */
const WEIGHT_OF_LINKS = 0.1;
const WORK_TO_OPEN = 20;
/** A run can be stopped only between roots, so none may take more than about half a second. */
const MOST_WORK_PER_ROOT = 5e7;
const NOBODY = new Float64Array(MOST_BEDS_SEARCHED).fill(-Infinity);
/** The most samples that the average person is in. */
const SAMPLES_PER_PERSON = 12;

/** A cluster's surplus is its pair values plus its members' gains, less the cost of its size. */
export interface Quest {
  /** From `roundUp`, or -Infinity for someone who may not be a member. */
  readonly gains: Float64Array;
  /** By size, from 0 to the largest allowed. */
  readonly costs: Float64Array;
  /** Sees a cluster, as the first `size` of the walk's `members`. */
  show(size: number, pairs: number, surplus: number): void;
}

/** Branch and bound over clusters too many to list: take the most hopeful neighbour, or do without them. */
export class ClusterSearch {
  /** Passes of inner loops so far. A search gives up when this passes `budget`. */
  work = 0;
  budget = Infinity;
  private giveUpAt = 0;
  private readonly members: Int32Array;
  private readonly shares: LinkShares;
  /** Whether each person can still join. `closed` holds those to reopen on the way back. */
  private readonly isOpen: Uint8Array;
  private readonly closed: number[] = [];
  /** For each open person: their pair values with the members. */
  private readonly attraction: Float64Array;
  /** The most that each open person can add: their gain, their attraction, and their shares with open people. */
  private readonly hopes: Float64Array;
  /** The people linked to some member; `isReached` marks them. */
  private readonly frontier: Int32Array;
  private readonly isReached: Uint8Array;
  /** The highest hopes from before the root was chosen, which those beyond the frontier cannot exceed. */
  private farHopes: Float64Array = NOBODY;
  /** By the number of other newcomers, up to the usual number of links: the most each person adds among them. */
  private readonly company: readonly Float64Array[];
  /** By the same number: the highest sums of gain and company. */
  private farCompany: readonly Float64Array[] = [];
  private readonly ranking = new Ranking(MOST_BEDS_SEARCHED);
  private isGreedy = false;

  constructor(
    private readonly problem: Problem,
    { links, members }: ClusterWalk,
  ) {
    this.members = members;
    const people = problem.groupOf.length;
    this.shares = new LinkShares(problem, links);
    this.isOpen = new Uint8Array(people);
    this.attraction = new Float64Array(people);
    this.hopes = new Float64Array(people);
    this.frontier = new Int32Array(people);
    this.isReached = new Uint8Array(people);
    const usualLinks = Math.max(1, Math.ceil(this.shares.others.length / people));
    this.company = this.shares.bestHalves(Math.min(usualLinks, problem.largestRoom, MOST_BEDS_SEARCHED));
  }

  /** Shows clusters grown greedily from some people, who change with `turn`. Resolves to false if it was cut short. */
  async sample(quest: Quest, turn: number, run: Run): Promise<boolean> {
    this.isGreedy = true;
    const open = this.begin(quest);
    this.lookBeyond(quest, open);
    const stride = Math.ceil((quest.costs.length - 1) / SAMPLES_PER_PERSON);
    for (const root of open.filter((_, place) => (place + turn) % stride === 0)) {
      if (!this.growFrom(root, quest) || !(await run.breathe())) return false;
      this.reopenTo(0);
    }
    return true;
  }

  /** Shows every cluster with a surplus above 0, and some others. Resolves to false if it was cut short. */
  async exhaust(quest: Quest, run: Run): Promise<boolean> {
    const { hopes } = this;
    const priority = (person: number): number =>
      hopes[person] + WEIGHT_OF_LINKS * (hopes[person] - quest.gains[person]);
    this.isGreedy = false;
    const open = this.begin(quest);
    const batch = Math.ceil(BATCH_SHARE * open.length);
    while (open.length > 0) {
      this.lookBeyond(quest, open);
      if (quest.costs.every((cost, size) => size === 0 || size * this.farHopes[0] <= cost)) break;
      // A root stays closed, since every cluster that holds it has then been seen.
      for (const root of open.sort((one, other) => priority(other) - priority(one)).splice(0, batch)) {
        if (!this.growFrom(root, quest) || !(await run.breathe())) return false;
      }
      this.balance(open, PASSES);
    }
    return true;
  }

  /** Opens everyone who may be a member, and lists them. */
  private begin({ gains }: Quest): number[] {
    const { isOpen, hopes, shares } = this;
    const open = [...gains.keys()].filter((person) => gains[person] > -Infinity);
    this.closed.length = 0;
    isOpen.fill(0);
    for (const person of open) isOpen[person] = 1;
    for (const person of open) hopes[person] = gains[person] + shares.held(person, isOpen);
    this.work += WORK_TO_OPEN * gains.length;
    this.balance(open, FIRST_PASSES);
    return open;
  }

  private lookBeyond({ gains, costs }: Quest, open: readonly number[]): void {
    const { ranking, hopes } = this;
    const bestOf = (hopeOf: (person: number) => number): Float64Array => {
      ranking.begin(costs.length - 1, NOBODY);
      for (const person of open) ranking.add(person, hopeOf(person));
      return ranking.hopes.slice();
    };
    this.farHopes = bestOf((person) => hopes[person]);
    this.farCompany = this.company
      .slice(0, costs.length)
      .map((company) => bestOf((person) => gains[person] + company[person]));
  }

  private balance(open: readonly number[], passes: number): void {
    for (let pass = 0; pass < passes; pass++) this.work += this.shares.balance(open, this.isOpen, this.hopes);
  }

  /** Leaves the root closed. False if it gave up. */
  private growFrom(root: number, quest: Quest): boolean {
    this.giveUpAt = Math.min(this.budget, this.work + MOST_WORK_PER_ROOT);
    this.close(root);
    this.grow(quest, root, 1, 0, 0, 0);
    return this.work <= this.giveUpAt;
  }

  /** `pairs` and `gains` are those of the members before `newest`. */
  private grow(
    quest: Quest,
    newest: number,
    size: number,
    pairs: number,
    gains: number,
    reached: number,
  ): void {
    const { isOpen, attraction, frontier, isReached, hopes } = this;
    const { starts, others, units } = this.shares;
    const grownPairs = pairs + attraction[newest];
    const grownGains = gains + quest.gains[newest];
    this.members[size - 1] = newest;
    quest.show(size, grownPairs, grownPairs + grownGains - quest.costs[size]);
    if (size + 1 === quest.costs.length) return;

    const closedBefore = this.closed.length;
    let end = reached;
    for (let entry = starts[newest]; entry < starts[newest + 1]; entry++) {
      const other = others[entry];
      attraction[other] += units[entry];
      hopes[other] += units[entry];
      if (isReached[other] || !isOpen[other]) continue;
      isReached[other] = 1;
      frontier[end++] = other;
    }
    for (const other of this.problem.instance.people[newest].apartFrom) if (isOpen[other]) this.close(other);
    do {
      const next = this.pick(quest, size, grownPairs + grownGains, end);
      if (next === null) break;
      this.close(next);
      this.grow(quest, next, size + 1, grownPairs, grownGains, end);
    } while (!this.isGreedy && this.work <= this.giveUpAt);
    this.reopenTo(closedBefore);
    for (let index = reached; index < end; index++) isReached[frontier[index]] = 0;
    for (let entry = starts[newest]; entry < starts[newest + 1]; entry++) {
      attraction[others[entry]] -= units[entry];
      hopes[others[entry]] -= units[entry];
    }
  }

  /** The most hopeful neighbour. Null if there is none, or if either bound shows that no surplus is to be had. */
  private pick({ costs, gains }: Quest, size: number, value: number, reached: number): number | null {
    const { isOpen, frontier, hopes, attraction, ranking } = this;
    const beds = costs.length - 1 - size;
    this.work += 2 * beds + reached;
    let [best, margin] = [-1, Infinity];
    if (beds > 1) {
      ranking.begin(beds, this.farHopes);
      for (let index = 0; index < reached; index++)
        if (isOpen[frontier[index]]) ranking.add(frontier[index], hopes[frontier[index]]);
      best = ranking.best;
      margin = value + ranking.mostOver(costs, size);
    }
    // Someone with many links can use only a few of them, which their shares do not reflect.
    if ((margin > 0 || this.isGreedy) && beds <= this.company.length) {
      const company = this.company[beds - 1];
      this.work += reached;
      ranking.begin(beds, this.farCompany[beds - 1]);
      for (let index = 0; index < reached; index++) {
        const person = frontier[index];
        if (isOpen[person]) ranking.add(person, gains[person] + attraction[person] + company[person]);
      }
      const capped = value + ranking.mostOver(costs, size);
      if (capped < margin) [best, margin] = [ranking.best, capped];
    }
    return best >= 0 && (margin > 0 || this.isGreedy) ? best : null;
  }

  private close(person: number): void {
    this.isOpen[person] = 0;
    this.closed.push(person);
    this.shiftHopes(person, -1);
  }

  private reopenTo(count: number): void {
    for (let place = this.closed.length - 1; place >= count; place--) {
      this.isOpen[this.closed[place]] = 1;
      this.shiftHopes(this.closed[place], 1);
    }
    this.closed.length = count;
  }

  private shiftHopes(person: number, sign: 1 | -1): void {
    const { starts, others, theirs } = this.shares;
    this.work += starts[person + 1] - starts[person];
    for (let entry = starts[person]; entry < starts[person + 1]; entry++)
      this.hopes[others[entry]] += sign * theirs[entry];
  }
}
