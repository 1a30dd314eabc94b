import { isSymmetric, type Assignment } from '@roommatch/core';
import { Housing, type Run } from '@roommatch/core/toolkit';
import type { Annealer, Referee } from './anneal.js';
import { BlockingLedger } from './blocking.js';
import { Exchange } from './exchange.js';
import type { Incumbent } from './incumbent.js';
import type { Problem } from './problem.js';
import { settle } from './settle.js';
import { stageOf } from './stage.js';

/** Annealing steps per person. A step may look at every room, so steps times people is capped too. */
const STEPS_EACH = 1000;
const MOST_STABLE_WORK = 4e9;
/** Temperatures and fines per blocking pair, as shares of a typical loss. */
const STABLE_HEAT = 0.07;
const COOLING = 4;
const FIRST_FINE = 0.05;
const LAST_FINE = 0.7;
/** While the fine rises, one move in this many starts beside a blocking pair. */
const FOCUS = 4;
/** The last pairs get this many tries, each hotter and with a higher fine than the one before. */
const REPAIRS = 6;
const REPAIR_HEAT = 0.15;
const REPAIR_FINE = 2;

/** Searches for the best assignment without blocking pairs, by annealing with a fine on each. */
export class Stabiliser {
  /** With symmetric roommate values every 2PS swap raises a potential, so swapping ends. */
  private readonly swapsEnd: boolean;

  constructor(
    private readonly problem: Problem,
    private readonly stability: '2ps' | '4ps',
    private readonly annealer: Annealer,
    private readonly best: Incumbent,
  ) {
    this.swapsEnd = isSymmetric(problem.instance);
  }

  /** Offers an assignment, after the swaps that are sure to make it more stable. */
  offer(assignment: Assignment): void {
    const { problem } = this;
    const housing = new Housing(problem.instance, assignment);
    settle(problem, housing, true);
    if (this.stability === '4ps') {
      this.best.offer(housing);
      return;
    }
    const ledger = new BlockingLedger(problem, housing, this.stability);
    const exchange = new Exchange(problem, housing);
    while (this.swapsEnd && ledger.count > 0) {
      const person = ledger.drawRestless(this.annealer.proposer);
      exchange.setToSwap(person, ledger.partners[person][0]);
      ledger.tryExchange(exchange, Infinity);
    }
    this.best.offer(housing, ledger.count);
  }

  /** Anneals under a rising fine, works on any pairs left, and then regains what welfare it can. */
  async attempt(from: Assignment, effort: number, run: Run): Promise<void> {
    const { annealer, problem } = this;
    const housing = new Housing(problem.instance, from);
    const ledger = new BlockingLedger(problem, housing, this.stability);
    const people = from.length;
    const steps = effort * Math.min(people * Math.min(STEPS_EACH, 40 * people), MOST_STABLE_WORK / people);
    const anneal = (share: number, heat: number, stage: Run, referee: Referee): Promise<void> => {
      const hot = heat * annealer.typicalLoss;
      return annealer.anneal(housing, { steps: share * steps, hot, cold: hot / COOLING }, stage, referee);
    };
    const rising = (progress: number): number => FIRST_FINE + (LAST_FINE - FIRST_FINE) * progress * progress;
    await anneal(1, STABLE_HEAT, stageOf(run, 0.5), this.referee(ledger, FOCUS, rising));
    for (let repair = 1; repair <= REPAIRS && ledger.count > 0 && !run.isStopped(); repair++) {
      if (ledger.count < this.best.score.blocking) this.offer(housing.toAssignment());
      await anneal(
        1 / 8,
        REPAIR_HEAT * repair,
        stageOf(run, 0.5),
        this.referee(ledger, 1, () => REPAIR_FINE * repair),
      );
    }
    if (ledger.count > 0) {
      this.offer(housing.toAssignment());
      return;
    }
    this.best.offer(housing);
    await anneal(
      1 / 4,
      STABLE_HEAT / 2,
      run,
      this.referee(ledger, FOCUS, () => Number.MAX_SAFE_INTEGER),
    );
    if (ledger.count === 0) this.best.offer(housing);
  }

  /** One move in `focus` starts beside a blocking pair. If all do, the annealing ends with the last pair. */
  private referee(ledger: BlockingLedger, focus: number, fineAt: (progress: number) => number): Referee {
    const { problem, annealer } = this;
    const { proposer } = annealer;
    const { occupants, roomOf } = ledger.housing;
    const stake = problem.keep
      ? annealer.keepWeight
      : problem.asks
        ? annealer.friendWeight
        : annealer.typicalLoss;
    const goesOn = (): boolean => focus > 1 || ledger.count > 0;
    let fine = 0;
    return {
      advance: (progress) => {
        fine = stake * fineAt(progress);
        return goesOn();
      },
      pick: () => {
        if (ledger.count === 0 || proposer.below(focus) > 0) return null;
        const neighbours = occupants[roomOf[ledger.drawRestless(proposer)]];
        return neighbours[proposer.below(neighbours.length)];
      },
      judge: (exchange, surplus) => {
        if (goesOn()) ledger.tryExchange(exchange, Math.floor(surplus / fine));
      },
    };
  }
}
