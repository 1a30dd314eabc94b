import type { Node } from './relaxation.js';

/** The share of the nodes spent diving for better assignments and not on the best bound. */
const DIVING_SHARE = 0.15;

/** The nodes still to be settled. It hands out the one with the best bound, except during a dive or when full. */
export class Frontier {
  /** By rising whole bound; among equals the newest is last. */
  private queue: Node[] = [];
  /** Taken before the queue, last first. */
  private readonly stack: Node[];
  private settled = 0;
  private dived = 0;
  private isDiving = true;

  /** Past `capacity` queued nodes the search goes depth first, which needs no more memory. */
  constructor(
    root: Node,
    private readonly capacity: number,
  ) {
    this.stack = [root];
  }

  /** The whole part of the best bound of any node. */
  get bound(): number {
    return Math.floor(
      this.stack.reduce((most, { bound }) => Math.max(most, bound), this.queue.at(-1)?.bound ?? -Infinity),
    );
  }

  /** The node to work on. It stays here, and counts towards the bound, until it is replaced. */
  next(): Node | undefined {
    if (this.stack.length === 0) this.stack.push(...this.queue.splice(-1));
    return this.stack.at(-1);
  }

  /** Replaces that node by its children, if any, the likelier last. Forgets queued nodes below `target`. */
  replace(children: readonly Node[], target: number): void {
    this.stack.pop();
    this.settled++;
    if (this.queue.length > 0 && this.queue[0].bound < target)
      this.queue = this.queue.filter(({ bound }) => bound >= target);
    if (children.length === 0) this.isDiving = this.dived < DIVING_SHARE * this.settled;
    else if (this.isDiving) this.dived++;
    const isFull = this.queue.length >= this.capacity;
    for (const child of children) {
      if (isFull || (this.isDiving && child === children.at(-1))) this.stack.push(child);
      else this.enqueue(child);
    }
  }

  private enqueue(node: Node): void {
    const place = this.queue.findLastIndex(({ bound }) => Math.floor(bound) <= Math.floor(node.bound));
    this.queue.splice(place + 1, 0, node);
  }
}
