import type { ComparedResult, Comparison } from '@roommatch/core';
import { formatNumber } from '@roommatch/core/toolkit';

/** A comparison as the cells of a table, with the notes that go under it. */
export interface ComparisonTable {
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly notes: readonly string[];
}

/** Rounded down, so that 100.0% means all of it. */
export function formatShare(share: number): string {
  return `${(Math.floor(Number((share * 1000).toPrecision(12))) / 10).toFixed(1)}%`;
}

function toRow(result: ComparedResult): string[] {
  const { mechanism, status, welfare, share, blocking, paretoOptimal, summary, seconds } = result;
  const numeric = (value: number | null = null): string => (value === null ? '-' : formatNumber(value));
  return [
    mechanism,
    status,
    numeric(welfare),
    share === null ? '-' : formatShare(share),
    numeric(blocking?.['2ps']),
    numeric(blocking?.['4ps']),
    paretoOptimal === null ? 'unknown' : paretoOptimal ? 'yes' : 'no',
    numeric(summary?.lowestUtility),
    seconds.toFixed(2),
  ];
}

export function describeComparison({ results, best, skipped }: Comparison): ComparisonTable {
  const notes = skipped.map(({ mechanism, reason }) => `Skipped ${mechanism}: ${reason}.`);
  if (best?.kind === 'optimum') notes.unshift(`The proven optimum is ${formatNumber(best.welfare)}.`);
  if (best?.kind === 'bound')
    notes.unshift(
      `The optimum is not known. Shares are of a proven upper bound, ${formatNumber(best.welfare)}.`,
    );
  return {
    header: [
      'Mechanism',
      'Status',
      'Welfare',
      `Of ${best?.kind ?? 'optimum'}`,
      '2PS pairs',
      '4PS pairs',
      'Pareto',
      'Worst off',
      'Seconds',
    ],
    rows: results.map(toRow),
    notes,
  };
}
