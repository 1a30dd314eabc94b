import type { Budget } from '../budget.js';
import type { LinearSolver } from '../engines/engine.js';
import type { Column } from '../model/columns.js';
import type { Model } from '../model/model.js';
import type { Range } from '../model/range.js';
import { Restrictions, type Decision } from '../model/restrictions.js';
import type { Catalogue } from '../pricing/pricer.js';
import type { Best } from './best.js';
import { Chooser } from './chooser.js';
import { Frontier } from './frontier.js';
import { Relaxation, type Certificate, type Node, type Relaxed } from './relaxation.js';
import { findSplits, lastResort, type Split } from './splits.js';

/** A node's memory grows with the people, so this bounds their product. */
const MOST_QUEUED_PEOPLE = 2_000_000;

/** Branch, price and cut. Between steps, every assignment that reaches the target lies in a node of the frontier. */
export class Tree {
  private readonly root: Node;
  private readonly frontier: Frontier;
  private readonly relaxation: Relaxation;
  private readonly chooser = new Chooser();
  private rootCertificate: Certificate | null = null;
  /** The columns that can reach the target by the root's prices, once they are few enough to list. */
  private complete: Catalogue | null = null;
  private listedForTarget = -Infinity;

  constructor(
    private readonly model: Model,
    range: Range,
    private readonly solver: LinearSolver,
    private readonly budget: Budget,
    private readonly best: Best,
    columns: readonly Column[],
  ) {
    this.relaxation = new Relaxation(model, range, solver, budget, best);
    const layout = { columns, cutRows: [], penalty: 2 * range.widest, basis: null };
    this.root = {
      decisions: [],
      bound: range.highest,
      layout,
      catalogue: this.relaxation.pricer.firstCatalogue(),
    };
    this.frontier = new Frontier(this.root, MOST_QUEUED_PEOPLE / Math.max(model.people, 100));
  }

  /** No admissible assignment is worth more, in the objective's steps. Below the target, the search is over. */
  get bound(): number {
    return Math.max(this.best.target - 1, this.frontier.bound);
  }

  /** Settles or splits one node, unless the budget runs out first. */
  async step(onBound: () => void): Promise<void> {
    const node = this.frontier.next();
    if (node === undefined) return;
    if (!node.catalogue.isComplete) node.catalogue = (await this.listAll()) ?? node.catalogue;
    const restrictions = new Restrictions(this.model, node.decisions);
    const relaxed = await this.relaxation.tighten(node, restrictions, onBound);
    if (node === this.root) this.rootCertificate = relaxed.certificate;
    const isBeaten = node.bound < this.best.target;
    if (!isBeaten && this.budget.isOver()) return;
    const split = isBeaten ? null : await this.splitOf(node, restrictions, relaxed);
    const sides = split === null ? [] : split.lean < 0.5 ? split.sides : split.sides.toReversed();
    this.frontier.replace(
      sides.map((side) => ({ ...node, decisions: [...node.decisions, side] })),
      this.best.target,
    );
  }

  /** Tries once for each target, since a higher one leaves fewer columns. */
  private async listAll(): Promise<Catalogue | null> {
    const { rootCertificate: certificate, best, relaxation } = this;
    if (this.complete !== null || certificate === null || this.listedForTarget === best.target)
      return this.complete;
    this.listedForTarget = best.target;
    const anywhere = new Restrictions(this.model, []);
    const households = await relaxation.pricer.listHouseholds(
      certificate.prices,
      anywhere,
      relaxation.leastProfit(certificate),
    );
    this.complete = households && {
      listed: [...this.root.catalogue.listed, ...households],
      isComplete: true,
    };
    return this.complete;
  }

  private async splitOf(node: Node, restrictions: Restrictions, relaxed: Relaxed): Promise<Split | null> {
    const { solution } = relaxed;
    this.relaxation.trim(node, restrictions, relaxed);
    const splits = findSplits(this.model, solution?.shares ?? []);
    if (solution === null || splits.length === 0) {
      const found = lastResort(this.model, restrictions, solution?.shares ?? []);
      if ('split' in found) return found.split;
      this.best.offer(found.assignment);
      return null;
    }
    const tryOut = async (decision: Decision): Promise<number> => {
      if (!(await this.budget.breathe())) return 0;
      const trial = this.relaxation.master.solve(
        node.layout,
        new Restrictions(this.model, [...node.decisions, decision]),
      );
      return solution.value - Math.max(trial?.value ?? solution.value, this.best.target - 1);
    };
    return this.chooser.choose(splits, this.solver.startsWarm ? tryOut : null);
  }
}
