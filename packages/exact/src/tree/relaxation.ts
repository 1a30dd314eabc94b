import type { Budget } from '../budget.js';
import type { LinearSolver } from '../engines/engine.js';
import { findBlockingCuts } from '../model/blocking-cuts.js';
import { toAssignment } from '../model/columns.js';
import { CutPool } from '../model/cuts.js';
import type { Model } from '../model/model.js';
import { findParityCuts } from '../model/parity-cuts.js';
import type { Range } from '../model/range.js';
import type { Decision, Restrictions } from '../model/restrictions.js';
import { Pricer, type Catalogue, type Offer } from '../pricing/pricer.js';
import { Prices } from '../pricing/prices.js';
import type { Best } from './best.js';
import { mostProfitable, pickVaried, slim } from './layout.js';
import { isFractional, Master, NEARLY, type Layout, type MasterSolution } from './master.js';

/** The assignments that agree with some decisions. */
export interface Node {
  readonly decisions: readonly Decision[];
  /** None of them that reaches the target is worth more. */
  bound: number;
  layout: Layout;
  catalogue: Catalogue;
}

/** Prices, and the bound that they gave. */
export interface Certificate {
  readonly prices: Prices;
  readonly bound: number;
}

/** Where a node's relaxation came to rest. Both are null if the engine failed. */
export interface Relaxed {
  solution: MasterSolution | null;
  certificate: Certificate | null;
}

const PENALTY_GROWTH = 8;
const MOST_PENALTY_PER_VALUE = 2 ** 20;

const COLUMNS_KEPT_PER_PERSON = 6;
const OWN_LIST = { depth: 6, columns: 4000 };
/** Cuts are never forgotten, so those that only speed things up stop here. */
const MOST_CUTS = 3000;
/** Cutting stops once this many rounds together have closed less than this share of the gap. */
const STALL = { rounds: 3, share: 0.01 };

/** Tightens the bounds of nodes by adding columns and cuts to their linear programs. */
export class Relaxation {
  readonly master: Master;
  readonly pricer: Pricer;
  private readonly cuts: CutPool;

  constructor(
    private readonly model: Model,
    private readonly range: Range,
    solver: LinearSolver,
    private readonly budget: Budget,
    private readonly best: Best,
  ) {
    this.cuts = new CutPool(model);
    this.master = new Master(model, range, this.cuts, solver, budget);
    this.pricer = new Pricer(model, this.cuts, budget);
  }

  /** Goes on until the node is beaten, nothing more helps, or the budget runs out. */
  async tighten(node: Node, restrictions: Restrictions, onBound: () => void): Promise<Relaxed> {
    const relaxed: Relaxed = { solution: null, certificate: null };
    const values: number[] = [];
    while (node.bound >= this.best.target && (await this.budget.breathe())) {
      const solution = (relaxed.solution = this.solve(node, restrictions));
      if (solution === null) break;
      // More columns cannot matter once the program reaches the bound, since assignments have whole values.
      if (solution.value < Math.floor(node.bound) - NEARLY || solution.fallsShort) {
        const prices = new Prices(this.model, this.range, solution.quotes);
        const pricing = await this.pricer.price(node.catalogue, prices, restrictions);
        if (pricing === null) break;
        if (pricing.bound < (relaxed.certificate?.bound ?? Infinity))
          relaxed.certificate = { prices, bound: pricing.bound };
        node.bound = Math.min(node.bound, pricing.bound);
        onBound();
        if (node.bound < this.best.target) break;
        if (this.addColumns(node, pricing.offers)) continue;
      }
      if (solution.fallsShort && this.raisePenalty(node)) continue;
      values.push(solution.value);
      if (node.bound < this.best.target || !this.addCuts(node, solution, values)) break;
    }
    return relaxed;
  }

  /** Drops what the node's children are unlikely to need from its layout, and what they cannot from its catalogue. */
  trim(node: Node, restrictions: Restrictions, { solution, certificate }: Relaxed): void {
    if (solution === null) return;
    const { listed, isComplete } = node.catalogue;
    const prices = new Prices(this.model, this.range, solution.quotes);
    const left =
      certificate &&
      this.pricer.sift(listed, certificate.prices, restrictions, this.leastProfit(certificate));
    // To bound memory, nodes share a list until it has halved, and only the few near the root own a long one.
    const longest = Math.min(
      listed.length / 2,
      node.decisions.length <= OWN_LIST.depth ? Infinity : OWN_LIST.columns,
    );
    if (left !== null && left.length <= longest) node.catalogue = { listed: left, isComplete };
    const rivals =
      left !== null && isComplete
        ? left
        : this.pricer.sift(node.layout.columns, prices, restrictions, -Infinity);
    node.layout = slim(
      node.layout,
      solution,
      prices,
      mostProfitable(rivals, prices, COLUMNS_KEPT_PER_PERSON * this.model.people),
    );
  }

  /** A column with no more profit than this drags every assignment that has it below the target. */
  leastProfit({ bound, prices }: Certificate): number {
    return this.best.target - bound - prices.tolerance;
  }

  private solve(node: Node, restrictions: Restrictions): MasterSolution | null {
    let solution = this.master.solve(node.layout, restrictions);
    if (solution === null && node.layout.basis !== null && !this.budget.isOver()) {
      solution = this.master.solve({ ...node.layout, basis: null }, restrictions);
    }
    if (solution === null) return null;
    node.layout = { ...node.layout, basis: solution.basis };
    const chosen = solution.shares.filter(({ amount }) => amount > 0.5 + NEARLY).map(({ column }) => column);
    if (solution.value > this.best.target - 0.5) this.best.offer(toAssignment(this.model, chosen));
    return solution;
  }

  private addColumns(node: Node, offers: readonly Offer[]): boolean {
    const fresh = pickVaried(offers, node.layout.columns, this.model.people);
    node.layout = { ...node.layout, columns: [...node.layout.columns, ...fresh] };
    return fresh.length > 0;
  }

  private raisePenalty(node: Node): boolean {
    if (node.layout.penalty >= MOST_PENALTY_PER_VALUE * this.range.widest) return false;
    node.layout = { ...node.layout, penalty: node.layout.penalty * PENALTY_GROWTH };
    return true;
  }

  /** `values` holds the program's value before each round of cuts at this node. */
  private addCuts(
    node: Node,
    { shares, excused, value }: MasterSolution,
    values: readonly number[],
  ): boolean {
    const { model, cuts } = this;
    const isFractionalSolution = shares.some(({ amount }) => isFractional(amount));
    const progress = (values.at(-1 - STALL.rounds) ?? Infinity) - value;
    const gap = Math.min(value - this.best.target + 1, this.range.widest);
    if (isFractionalSolution && progress < STALL.share * gap) return false;
    const found = isFractionalSolution && cuts.size < MOST_CUTS ? findParityCuts(model, shares) : [];
    if (model.question.stability !== undefined) {
      const excusedBy = (pair: string): number => {
        const excuse = cuts.excuses.get(pair);
        return (excuse && excused.get(excuse)) ?? 0;
      };
      found.push(...findBlockingCuts(model, shares, excusedBy));
      this.budget.spent += 30 * model.people * shares.length * this.range.largestCapacity;
    }
    const cutRows = [...new Set([...node.layout.cutRows, ...found.map((cut) => cuts.add(cut))])];
    const isNew = cutRows.length > node.layout.cutRows.length;
    node.layout = { ...node.layout, cutRows };
    return isNew;
  }
}
