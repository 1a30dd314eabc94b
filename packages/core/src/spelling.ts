import { quote } from './phrases.js';

/** Insertions, deletions, substitutions and swaps of neighbours; `most + 1` when more are needed. */
export function editDistance(from: string, to: string, most: number): number {
  if (Math.abs(from.length - to.length) > most) return most + 1;
  let twoAbove: number[] = [];
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    let least = row;
    for (let column = 1; column <= to.length; column++) {
      const substitution = above[column - 1] + (from[row - 1] === to[column - 1] ? 0 : 1);
      let cost = Math.min(substitution, above[column] + 1, current[column - 1] + 1);
      if (row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1]) {
        cost = Math.min(cost, twoAbove[column - 2] + 1);
      }
      current.push(cost);
      least = Math.min(least, cost);
    }
    if (least > most) return most + 1;
    [twoAbove, above] = [above, current];
  }
  return Math.min(above[to.length], most + 1);
}

const LONGEST_SUGGESTION = 100;

/** `Did you mean "rooms"? ` for the known word nearest to `typed`, or nothing if none is near. */
export function didYouMean(typed: string, known: Iterable<string>): string {
  if (typed.length > LONGEST_SUGGESTION) return '';
  let nearest: string | null = null;
  let most = Math.min(2, Math.floor(typed.length / 3));
  for (const word of known) {
    const distance = editDistance(typed.toLowerCase(), word.toLowerCase(), most);
    if (distance <= most) [nearest, most] = [word, distance - 1];
  }
  return nearest === null ? '' : `Did you mean ${quote(nearest)}? `;
}
