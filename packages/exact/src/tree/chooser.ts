import type { Decision } from '../model/restrictions.js';
import type { Split } from './splits.js';

/** A split is tried out until it has been seen this often. */
const RELIABLE_AFTER = 2;
const MOST_TRIALS = 8;
const LEAST_DROP = 1e-3;

/** Chooses the split that should lower both children's bounds the most, from trials and from experience. */
export class Chooser {
  /** Per split and side, the total drop in value per amount cut off. */
  private readonly records = new Map<string, { seen: number; drops: [number, number] }>();
  private readonly overall = { seen: 1, drops: [LEAST_DROP, LEAST_DROP] };

  /** `tryOut` gives the drop in the linear program's value under a decision; null to go by experience alone. */
  async choose(
    splits: readonly Split[],
    tryOut: ((decision: Decision) => Promise<number>) | null,
  ): Promise<Split> {
    const ranked = splits
      .map((split) => ({ split, score: this.expectedScore(split) }))
      .sort((first, second) => second.score - first.score);
    if (tryOut === null || ranked.length === 1) return ranked[0].split;
    const shortlist = ranked.slice(0, MOST_TRIALS);
    for (const entry of shortlist) {
      if ((this.records.get(entry.split.key)?.seen ?? 0) >= RELIABLE_AFTER) continue;
      const drops: number[] = [];
      for (const side of entry.split.sides) drops.push(Math.max(LEAST_DROP, await tryOut(side)));
      entry.score = drops[0] * drops[1];
      this.learn(entry.split, drops);
    }
    return shortlist.reduce((best, entry) => (entry.score > best.score ? entry : best)).split;
  }

  private expectedScore({ key, lean }: Split): number {
    const { seen, drops } = this.records.get(key) ?? this.overall;
    return ((drops[0] * (1 - lean)) / seen) * ((drops[1] * lean) / seen);
  }

  private learn({ key, lean }: Split, drops: readonly number[]): void {
    const record = this.records.get(key) ?? { seen: 0, drops: [0, 0] };
    this.records.set(key, record);
    for (const tally of [record, this.overall]) {
      tally.seen++;
      tally.drops[0] += drops[0] / (1 - lean);
      tally.drops[1] += drops[1] / lean;
    }
  }
}
