import type { Measured } from './measure.js';

export function printRow(...cells: readonly string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

export function startTable(title: string, ...header: readonly string[]): void {
  console.log(`\n## ${title}\n`);
  printRow(...header);
  printRow(...header.map(() => '---'));
}

/** The lowest and the highest of several runs, or the one figure that they share. */
export function range(values: readonly (number | null | undefined)[], digits: number, unit = ''): string {
  const known = values.filter((value) => typeof value === 'number');
  if (known.length === 0) return '-';
  const format = (value: number): string =>
    value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });
  return [...new Set([Math.min(...known), Math.max(...known)].map(format))].join('–') + unit;
}

export function seconds(runs: readonly Measured[]): string {
  return range(
    runs.map((run) => run.seconds),
    1,
    ' s',
  );
}

export function memory(runs: readonly Measured[]): string {
  return range([Math.max(...runs.map(({ megabytes }) => megabytes ?? 0)) || null], 0, ' MB');
}

/** Percentages, rounded down. */
export function shares(values: readonly (number | null)[]): string {
  return range(
    values.map((value) => (value === null ? null : Math.floor(value * 1e4 + 1e-9) / 100)),
    2,
    '%',
  );
}

export function ratio(part: number | null = null, whole: number | null = null): number | null {
  return part === null || whole === null ? null : part / whole;
}

/** The time to a proof, and how many runs fell short of one. */
export function timeToProof(runs: readonly Measured[]): string {
  const proven = runs.filter(({ answer }) => answer.status === 'optimal' || answer.status === 'none');
  if (proven.length === runs.length) return seconds(runs);
  const unproven = runs.filter((run) => !proven.includes(run));
  const reached = shares(unproven.map(({ answer }) => ratio(answer.welfare, answer.upperBound)));
  const shortfall = `no proof${reached === '-' ? '' : ` (${reached} of the bound)`}`;
  return proven.length === 0 ? shortfall : `${seconds(proven)}; ${unproven.length} with ${shortfall}`;
}
