export function bedsIn(area: HTMLElement | null): HTMLElement[] {
  return [...(area?.querySelectorAll<HTMLElement>('.bed') ?? [])];
}

/** The nearest bed to one side, with beds on the same line far preferred. */
function beside(bed: HTMLElement, beds: readonly HTMLElement[], side: 1 | -1): HTMLElement | undefined {
  const from = bed.getBoundingClientRect();
  const ranked = beds.flatMap((other) => {
    const { left, top } = other.getBoundingClientRect();
    const across = (left - from.left) * side;
    return across > 1 ? [{ other, distance: across + 10 * Math.abs(top - from.top) }] : [];
  });
  return ranked.sort((first, second) => first.distance - second.distance).at(0)?.other;
}

/** The board is one stop for the Tab key. Within it, the arrow keys, Home and End go from bed to bed. */
export function moveFocus(event: KeyboardEvent, beds: readonly HTMLElement[]): void {
  const index = beds.indexOf(event.target as HTMLElement);
  if (index === -1 || event.altKey || event.ctrlKey || event.metaKey) return;
  const column = (): HTMLElement[] => beds.filter(({ offsetLeft }) => offsetLeft === beds[index].offsetLeft);
  const along = (step: 1 | -1): HTMLElement | undefined => column()[column().indexOf(beds[index]) + step];
  const targets: Partial<Record<string, () => HTMLElement | undefined>> = {
    ArrowDown: () => along(1),
    ArrowUp: () => along(-1),
    ArrowRight: () => beside(beds[index], beds, 1),
    ArrowLeft: () => beside(beds[index], beds, -1),
    Home: () => beds.at(0),
    End: () => beds.at(-1),
  };
  const find = targets[event.key];
  if (find === undefined) return;
  event.preventDefault();
  find()?.focus();
}
