import { editDistance } from '@roommatch/core/toolkit';
import { addTo } from '../text.js';

const LONGEST_KEY = 60;
/** A word that more keys than this share does not narrow the search. Fewer keys than this are all compared. */
const FEW = 150;
/** Comparisons for one file. After them only slips of one letter are found, which need no search. */
const COMPARISONS = 300_000;
const MOST_SUGGESTIONS = 5;

function deletionsOf(key: string): string[] {
  return [key, ...Array.from({ length: key.length }, (_, at) => key.slice(0, at) + key.slice(at + 1))];
}

/** Whether the shorter name's words each begin a different word of the longer, or the reverse: "Tom Reyes". */
export function sharesStems(first: readonly string[], second: readonly string[]): boolean {
  const [fewer, more] = first.length <= second.length ? [first, [...second]] : [second, [...first]];
  const isAkin = (one: string, other: string): boolean =>
    one === other ||
    (Math.min(one.length, other.length) >= 3 && (one.startsWith(other) || other.startsWith(one)));
  return fewer.every((word) => {
    const at = more.findIndex((other) => isAkin(word, other));
    return at >= 0 && more.splice(at, 1).length > 0;
  });
}

/** Finds folded keys near a typed one without comparing it with them all. */
export class NearIndex {
  /** Two keys one slip apart are equal once each loses at most one letter. */
  private readonly byDeletion = new Map<string, string[]>();
  private readonly byWord = new Map<string, string[]>();
  private comparisons = 0;

  constructor(private readonly entriesOf: ReadonlyMap<string, readonly number[]>) {
    for (const key of entriesOf.keys()) {
      if (key.length > LONGEST_KEY) continue;
      for (const deletion of deletionsOf(key)) addTo(this.byDeletion, deletion, key);
      for (const word of key.split(' ')) addTo(this.byWord, word, key);
    }
  }

  /** The entries of the nearest keys. */
  near(typed: string): number[] {
    const words = typed.split(' ').slice(0, 40);
    const spellings = words.length === 2 ? [typed, `${words[1]} ${words[0]}`] : [typed];
    const slips = typed.length > LONGEST_KEY || typed.length < 3 ? [] : spellings.flatMap(deletionsOf);
    const close = new Set(slips.flatMap((deletion) => this.byDeletion.get(deletion)?.slice(0, 8) ?? []));
    const most = typed.length < 6 ? 1 : typed.length < 14 ? 2 : 3;
    const distanceTo = (key: string): number =>
      Math.min(...spellings.map((each) => editDistance(each, key, most)));
    const ranked = [...(close.size > 0 ? close : this.sharingWords(words))]
      .slice(0, close.size > 0 ? 20 : undefined)
      .map((key) => ({ key, distance: distanceTo(key) }))
      .filter(
        ({ key, distance }) => (distance <= most && typed.length >= 3) || sharesStems(words, key.split(' ')),
      );
    const least = Math.min(...ranked.map(({ distance }) => distance));
    const nearest = ranked.filter(({ distance }) => distance === least);
    const entries = nearest.flatMap(({ key }) => this.entriesOf.get(key)?.slice(0, MOST_SUGGESTIONS) ?? []);
    return [...new Set(entries)].slice(0, MOST_SUGGESTIONS);
  }

  private sharingWords(words: readonly string[]): Set<string> {
    if (this.comparisons > COMPARISONS) return new Set();
    const lists = words.map((word) => this.byWord.get(word) ?? []).filter((keys) => keys.length <= FEW);
    const keys = new Set(this.entriesOf.size <= FEW ? this.entriesOf.keys() : lists.flat());
    this.comparisons += keys.size;
    return keys;
  }
}
