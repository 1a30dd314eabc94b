import { isSymmetric } from '@roommatch/core';
import { scanBlockingPairs, strongestBlock, type Housing, type Run } from '@roommatch/core/toolkit';
import type { Annealer, Referee } from './anneal.js';
import { BlockingLedger } from './blocking.js';
import type { Incumbent } from './incumbent.js';
import type { Problem } from './problem.js';
import { settle } from './settle.js';

const FOCUS = 4;
const COOLING = 5;

/** Swaps 2PS blocking pairs until none is left, which is sure to happen only for symmetric roommate values. */
function swapUntilStable(housing: Housing): void {
  for (let swaps = 1; swaps > 0;) {
    const pairs: [number, number][] = [];
    scanBlockingPairs(housing, (first, second) => pairs.push([first, second]) < 8 * housing.roomOf.length);
    swaps = pairs.length;
    for (const [first, second] of pairs)
      if (strongestBlock(housing, first, second) !== null) housing.swap(first, second);
  }
}

function count2psPairs(housing: Housing): number {
  let count = 0;
  scanBlockingPairs(housing, () => ++count > 0);
  return count;
}

/** Searches for the best assignment without blocking pairs, by annealing with a fine on each. */
export class Stabiliser {
  private readonly isSureToEnd: boolean;

  constructor(
    private readonly problem: Problem,
    private readonly stability: '2ps' | '4ps',
    private readonly annealer: Annealer,
    private readonly best: Incumbent,
  ) {
    this.isSureToEnd = stability === '4ps' || isSymmetric(problem.instance);
  }

  /** Offers a housing, after any swaps that are sure to make it more stable. */
  offer(housing: Housing): void {
    if (this.stability === '2ps' && this.isSureToEnd) swapUntilStable(housing);
    else settle(this.problem, housing, true);
    this.best.offer(housing, this.isSureToEnd ? 0 : count2psPairs(housing));
  }

  /** One annealing of `housing`. `severity` scales the fine, and `heat` the temperature. */
  async attempt(housing: Housing, steps: number, severity: number, heat: number, run: Run): Promise<void> {
    const { annealer, problem } = this;
    const ledger = new BlockingLedger(problem, housing, this.stability);
    const below = (count: number): number => annealer.proposer.below(count);
    const stake = Math.max(
      annealer.typicalLoss,
      problem.keep ? annealer.keepWeight : 0,
      problem.asks ? annealer.friendWeight : 0,
    );
    const fine = severity * stake;
    const referee: Referee = {
      pick: () => {
        if (ledger.count === 0 || below(FOCUS) > 0) return below(housing.roomOf.length);
        const neighbours = housing.occupants[housing.roomOf[ledger.drawRestless(below)]];
        return neighbours[below(neighbours.length)];
      },
      judge: (exchange, surplus) => {
        ledger.tryExchange(exchange, Math.floor(surplus / fine));
      },
    };
    const hot = heat * annealer.typicalLoss;
    await annealer.anneal(housing, { steps, hot, cold: hot / COOLING }, run, referee);
    if (ledger.count === 0) this.best.offer(housing);
    else this.offer(housing);
  }
}
