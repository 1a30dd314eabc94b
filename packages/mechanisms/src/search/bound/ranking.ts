/** Keeps the best hopes for some free beds. */
export class Ranking {
  /** The neighbour with the most hope, or -1. */
  best = -1;
  private bestHope = -Infinity;
  private beds = 0;
  /** Highest first. */
  readonly hopes: Float64Array;

  constructor(mostBeds: number) {
    this.hopes = new Float64Array(mostBeds);
  }

  /** `farHopes`, highest first, stand for the people who are not neighbours. */
  begin(beds: number, farHopes: Float64Array): void {
    this.best = -1;
    this.bestHope = -Infinity;
    this.beds = beds;
    for (let place = 0; place < beds; place++) this.hopes[place] = farHopes[place];
  }

  add(neighbour: number, hope: number): void {
    const { hopes } = this;
    if (hope > this.bestHope) {
      this.best = neighbour;
      this.bestHope = hope;
    }
    let place = this.beds - 1;
    if (hope <= hopes[place]) return;
    for (; place > 0 && hopes[place - 1] < hope; place--) hopes[place] = hopes[place - 1];
    hopes[place] = hope;
  }

  /** The most that newcomers to a cluster of `size` can bring, less the cost of its new size. One is a neighbour. */
  mostOver(costs: Float64Array, size: number): number {
    let total = this.bestHope;
    let most = total - costs[size + 1];
    const { hopes, bestHope } = this;
    for (let others = 1; others < this.beds; others++) {
      // The best neighbour is counted already.
      total += hopes[others - 1] > bestHope ? hopes[others - 1] : hopes[others];
      most = Math.max(most, total - costs[size + others + 1]);
    }
    return most;
  }
}
