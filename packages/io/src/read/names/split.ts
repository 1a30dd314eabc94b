import { isNoChoice } from '../text.js';
import type { Directory } from './directory.js';

/** Tried in turn: a name may hold a comma or an "and", but hardly a semicolon. */
const STRONG = /[;\n|•；]|(?:^|\s)\d{1,2}[.):]\s+(?=\p{L})/gu;
const COMMA = /[,，、]/g;
const WEAK = /[&/+>]|\s(?:and|or|then|und|oder|et|ou|y|e|en)\s|^(?:and|or)\s/gi;

const ANY_SEPARATOR = new RegExp(
  [STRONG, COMMA, WEAK, /[@\d]\S{0,60}\s\S{0,60}[@\d]/].map(({ source }) => source).join('|'),
  'iu',
);

/** Splits at separators outside brackets, so that "Double (2 beds, shower)" stays whole. */
function splitAt(text: string, separator: RegExp): string[] {
  const masked = text.replace(/\([^()]*\)|<[^<>]*>/g, (aside) => '_'.repeat(aside.length));
  const parts: string[] = [];
  let start = 0;
  for (const { index, 0: found } of masked.matchAll(separator)) {
    parts.push(text.slice(start, index));
    start = index + found.length;
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter((part) => part !== '');
}

/** The names in a cell, in order. Text that `isKnown` is never split, and `N/A` and its kin are dropped. */
export function splitNames(
  cell: string,
  directory: Directory,
  isKnown: (typed: string) => boolean,
): string[] {
  if (!ANY_SEPARATOR.test(cell)) return isKnown(cell) || !isNoChoice(cell) ? [cell] : [];
  const byCommas = (text: string): string[] => {
    const parts = splitAt(text, COMMA).flatMap(refine(byWords));
    const names: string[] = [];
    for (let at = 0; at < parts.length; at++) {
      const isPair =
        at + 1 < parts.length &&
        text.includes(`${parts[at]},`) &&
        directory.isOneName(parts[at], parts[at + 1]);
      names.push(isPair ? `${parts[at]}, ${parts[++at]}` : parts[at]);
    }
    return names;
  };
  const byWords = (text: string): string[] => {
    const parts = splitAt(text, WEAK);
    // Splitting "Jose Ortega y Gaset" or a sentence would only make more fragments to correct.
    if (
      parts.length > 1 &&
      !parts.some(isKnown) &&
      !parts.every((part) => /^\p{Lu}\S* \p{Lu}\S*$/u.test(part))
    )
      return [text];
    return parts.flatMap(refine(bySpaces));
  };
  const bySpaces = (text: string): string[] => {
    const parts = text.split(/\s+/);
    return parts.every((part) => /[@\d]/.test(part)) && parts.some(isKnown) ? parts : [text];
  };
  const refine =
    (split: (text: string) => string[]) =>
    (text: string): string[] => {
      if (isKnown(text)) return [text];
      return isNoChoice(text) ? [] : split(text);
    };
  // In "46 266,4" the comma is a decimal mark, whereas "101,102" and "3,4" may be lists.
  if (/^\d{1,3}[.\s]\d{3},\d+$/.test(cell)) return [cell];
  const byLines = (text: string): string[] => splitAt(text, STRONG).flatMap(refine(byCommas));
  // "Lee; Kim" is two people even if someone is called Kim Lee.
  const parts = splitAt(cell, STRONG);
  const isWhole = (): boolean =>
    directory.find(cell).entries.some((entry) => directory.labels[entry] === cell);
  const isList = parts.length > 1 && parts.every(isKnown) && !isWhole();
  return isList ? parts : refine(byLines)(cell);
}
