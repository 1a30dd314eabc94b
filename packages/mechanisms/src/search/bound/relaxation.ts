import type { Housing, Random, Run } from '@roommatch/core/toolkit';
import { compareScores, scoreOf, type Problem, type Score } from '../problem.js';
import { welfareStep } from './ceiling.js';
import { ClusterWalk } from './clusters.js';
import { Master } from './master.js';
import { openingPrices } from './opening.js';
import { roundExtents } from './rounding.js';
import { Pricing, type Terms } from './pricing.js';
import { Shortlist } from './shortlist.js';
import { Supply } from './supply.js';

const STIFFNESS = 0.05;
const UNHOUSED_PENALTY = 1;
const MOST_ROUNDS = 30;
const TOLERANCE = 2e-4;
const SWEEPS_PER_DIVE = 1000;
const LEAST_REINFORCEMENT = 0.1;
const REINFORCEMENT_SPREAD = 0.1;
const SWEEPS_PER_REPRICING = 2;
const FIRST_SHORTLIST = 6;
const SHORTLIST = 3;
const MARGIN = 0.05;
const SWEEPS_PER_ROUND = 60;

/** Far above the error of adding up some 100,000 doubles, as a share of their total size. */
const ROUNDING_ALLOWANCE = 2 ** -33;

/** The largest room whose clusters can all be listed in `budget` steps. Pairs always are. */
async function largestListable(
  problem: Problem,
  walk: ClusterWalk,
  budget: number,
  run: Run,
): Promise<number> {
  const people = problem.groupOf.length;
  const blind = {
    outlook: new Float64Array(people),
    cutoffs: new Float64Array(people).fill(Infinity),
    visit() {},
  };
  let listable = Math.min(2, Math.max(1, problem.largestRoom));
  for (const largest of new Set(problem.capacities.toSorted().filter((capacity) => capacity > 2))) {
    walk.budget = walk.steps + budget;
    const visitor = { ...blind, largest };
    for (let root = 0; root < people && walk.steps <= walk.budget && (await run.breathe()); root++)
      walk.walk(root, visitor);
    if (walk.steps > walk.budget || run.isStopped()) break;
    listable = largest;
  }
  walk.budget = Infinity;
  return listable;
}

/**
 * The linear relaxation in which clusters are placed on shelves, solved by generating placements as they are
 * needed. It yields a proven bound, and extents that show where good assignments lie.
 */
export class Relaxation {
  /** Proven: no valid assignment's welfare, less `friendWeight` per person left out, is above this. */
  bound = Infinity;
  readonly master: Master;
  /** The size of one person's stake, which sets every tolerance. */
  readonly stake: number;
  readonly step: number;
  private readonly shortlist: Shortlist;
  private readonly pricing: Pricing;
  private readonly magnitude: number;

  static async create(problem: Problem, friendWeight: number, random: Random, run: Run): Promise<Relaxation> {
    const walk = new ClusterWalk(problem);
    const largest = await largestListable(problem, walk, 1e7, run);
    const supply = new Supply(problem, (capacity) => walk.links === null && capacity <= largest);
    return new Relaxation({ problem, supply, walk, largest, friendWeight }, random);
  }

  private constructor(
    readonly terms: Terms,
    private readonly random: Random,
  ) {
    const { problem, supply, friendWeight } = terms;
    const people = problem.groupOf.length;
    const opening = openingPrices(terms);
    let largestValue = 1;
    for (const { values } of [problem.pairValues, problem.instance.roomValues])
      for (let entry = 0; entry < values.length; entry++)
        largestValue = Math.max(largestValue, Math.abs(values[entry]));
    this.magnitude = people * (largestValue * (terms.largest + 1) + friendWeight);
    this.step = welfareStep(problem);
    this.stake = Math.max(
      this.step,
      opening.subarray(0, people).reduce((sum, hope) => sum + Math.abs(hope), 0) / people,
    );
    this.master = new Master(
      supply,
      opening,
      STIFFNESS * this.stake,
      -UNHOUSED_PENALTY * this.stake - friendWeight,
    );
    this.shortlist = new Shortlist(people, supply.shelves.length);
    this.pricing = new Pricing(terms, this.shortlist);
  }

  /** Refines until the bound stops falling. `onBound` hears each better one and says whether to go on. */
  async converge(run: Run, onBound: (bound: number) => boolean): Promise<void> {
    for (let round = 0; round < MOST_ROUNDS && !run.isStopped(); round++) {
      const before = this.bound;
      await this.refine(run);
      if (this.bound < before && !onBound(this.bound)) return;
      const tolerance = TOLERANCE * this.stake * this.master.people;
      if (before - this.bound < tolerance && Math.abs(this.bound - this.master.worth()) < tolerance) return;
    }
  }

  /** Pushes the extents towards whole numbers, and returns the best assignment that they round to on the way. */
  async dive(run: Run): Promise<Housing | null> {
    const { master, terms, random } = this;
    const restore = master.checkpoint();
    const order = Int32Array.from(random.permutation(master.placements.length));
    const sweeps = SWEEPS_PER_DIVE;
    const strength = this.stake * (LEAST_REINFORCEMENT + REINFORCEMENT_SPREAD * random.next());
    let best: { housing: Housing; score: Score } | null = null;
    for (let sweep = 0; sweep <= sweeps && (await run.breathe()); sweep++) {
      if (sweep % SWEEPS_PER_REPRICING === 0) master.reprice();
      master.sweep(order, (strength * sweep) / sweeps);
      const housing = sweep % (sweeps / 10) === 0 ? roundExtents(terms, master, random) : null;
      if (housing === null) continue;
      const score = scoreOf(terms.problem, housing);
      if (best === null || compareScores(score, best.score) > 0) best = { housing, score };
    }
    restore();
    return best?.housing ?? null;
  }

  /** One round: looks for better placements, which also proves a bound, and solves again with them. */
  async refine(run: Run): Promise<void> {
    const { master, shortlist } = this;
    const isFirst = master.placements.length === 0;
    const prices = master.prices.map((price, row) => (row < master.people ? price : Math.max(0, price)));
    shortlist.begin(isFirst ? FIRST_SHORTLIST : SHORTLIST, isFirst ? Infinity : MARGIN * this.stake);
    if (!(await this.pricing.scan(prices, run))) return;
    this.bound = Math.min(this.bound, this.boundAt(prices));
    for (const placement of shortlist.take()) master.add(placement);
    const order = Int32Array.from(master.placements.keys());
    for (let sweep = 0; sweep < SWEEPS_PER_ROUND && (await run.breathe()); sweep++) {
      if (sweep % SWEEPS_PER_REPRICING === 0) master.reprice();
      master.sweep(order, 0);
    }
  }

  /**
   * An assignment is worth the prices of what it uses plus its placements' profits. It uses each person once and
   * at most all of each limit, and a placement's profit is at most the excess of its members.
   */
  private boundAt(prices: Float64Array): number {
    const { people } = this.master;
    let [total, size] = [0, this.magnitude];
    for (const [row, price] of prices.entries()) {
      const term =
        row < people
          ? price + this.shortlist.excess[row]
          : price * this.terms.supply.limits[row - people].rooms;
      total += term;
      size += Math.abs(term) + Math.abs(price);
    }
    return total + size * ROUNDING_ALLOWANCE;
  }
}
