import type { Budget } from '../budget.js';
import type { LinearSolver } from '../engines/engine.js';
import type { Column } from '../model/columns.js';
import type { Model } from '../model/model.js';
import type { Range } from '../model/range.js';
import { Restrictions, type Decision } from '../model/restrictions.js';
import type { Best } from './best.js';
import { Chooser } from './chooser.js';
import { Relaxation, type Certificate, type Node, type Relaxed } from './relaxation.js';
import { findSplits, lastResort, type Split } from './splits.js';

/** Past this many open nodes the search goes depth first, which needs no more memory. */
const MOST_OPEN = 10_000;
/** The share of the nodes spent diving for better assignments and not on the best bound. */
const DIVING_SHARE = 0.15;

/** Branch, price and cut. Between steps, every assignment that reaches the target lies in an open node. */
export class Tree {
  /** By rising whole bound; among equals the newest is last. */
  private open: Node[] = [];
  /** The node to take next, ahead of the open ones. */
  private current: Node | null;
  private readonly relaxation: Relaxation;
  private readonly chooser = new Chooser();
  private rootCertificate: Certificate | null = null;
  /** The households that can reach the target by the root's prices, once they are few enough to list. */
  private households: readonly Column[] | null = null;
  private listedForTarget = -Infinity;
  private visited = 0;
  private dived = 0;
  private isDiving = true;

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
    this.current = {
      decisions: [],
      bound: range.highest,
      layout,
      catalogue: this.relaxation.pricer.firstCatalogue(),
    };
  }

  /** No admissible assignment is worth more, in the objective's steps. Below the target, the search is over. */
  get bound(): number {
    return Math.floor(
      Math.max(this.best.target - 1, this.current?.bound ?? -Infinity, this.open.at(-1)?.bound ?? -Infinity),
    );
  }

  /** Settles or splits one node, unless the budget runs out first. */
  async step(onBound: () => void): Promise<void> {
    const node = (this.current ??= this.open.pop() ?? null);
    if (node === null) return;
    await this.useList(node);
    const restrictions = new Restrictions(this.model, node.decisions);
    const relaxed = await this.relaxation.tighten(node, restrictions, onBound);
    if (node.decisions.length === 0) this.rootCertificate = relaxed.certificate;
    if (node.bound >= this.best.target && this.budget.isOver()) return;
    this.visited++;
    const split = node.bound < this.best.target ? null : await this.splitOf(node, restrictions, relaxed);
    this.current = null;
    if (split !== null) this.branch(node, split);
    else this.isDiving = this.dived < DIVING_SHARE * this.visited;
  }

  private async useList(node: Node): Promise<void> {
    const { rootCertificate: root, best, relaxation } = this;
    if (node.catalogue.isComplete || root === null) return;
    if (this.households === null && this.listedForTarget < best.target) {
      this.listedForTarget = best.target;
      this.households = await relaxation.pricer.listHouseholds(
        root.prices,
        new Restrictions(this.model, []),
        relaxation.leastProfit(root),
      );
    }
    if (this.households !== null)
      node.catalogue = { listed: [...node.catalogue.listed, ...this.households], isComplete: true };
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

  private branch(node: Node, { sides, lean }: Split): void {
    const [likely, other] = (lean >= 0.5 ? sides : sides.toReversed()).map((side) => ({
      ...node,
      decisions: [...node.decisions, side],
    }));
    this.enqueue(other);
    if (this.isDiving) this.dived++;
    if (this.isDiving || this.open.length > MOST_OPEN) this.current = likely;
    else this.enqueue(likely);
  }

  private enqueue(node: Node): void {
    if (this.open.length > 0 && this.open[0].bound < this.best.target)
      this.open = this.open.filter(({ bound }) => bound >= this.best.target);
    const place = this.open.findLastIndex(({ bound }) => Math.floor(bound) <= Math.floor(node.bound));
    this.open.splice(place + 1, 0, node);
  }
}
