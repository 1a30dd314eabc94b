/** The text of the field that an event came from. */
export function valueOf(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

/** For a search that ignores case and accents. */
export function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().trim();
}
