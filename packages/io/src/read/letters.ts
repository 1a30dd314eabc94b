/** A column's letter in a spreadsheet: 0 is A and 26 is AA. */
export function letterOf(position: number): string {
  const last = String.fromCharCode(65 + (position % 26));
  return position < 26 ? last : letterOf(Math.floor(position / 26) - 1) + last;
}

/** The position of the column in a reference such as `AA` or `AA12`; -1 if it has no letters. */
export function positionOf(reference: string): number {
  let position = 0;
  for (let index = 0; reference.charCodeAt(index) >= 65; index++) {
    position = position * 26 + (reference.charCodeAt(index) & 31);
  }
  return position - 1;
}
