import type { CheckResult, Evidence, ParetoCheckResult, Result, WishCounts } from '@roommatch/core';
import { countOf, formatNumber, listOf } from '@roommatch/core/toolkit';
import { describeStep } from './trace.js';

/** An answer in plain words. The text holds users' names as they are, so escape it for where it goes. */
export interface Description {
  /** The verdict, as one sentence. */
  readonly headline: string;
  readonly details: readonly string[];
}

const MOST_PAIRS_NAMED = 5;

function peopleCount(count: number): string {
  return countOf(count, 'person', 'people');
}

function difference(larger: number, smaller: number): string {
  return formatNumber(Number((larger - smaller).toFixed(6)));
}

/** How far welfare can be from the best: "within 0.6% of the best possible". Rounded up, so it never flatters. */
export function describeGap(welfare: number, upperBound: number): string {
  if (welfare < 0 || upperBound <= 0) return `within ${difference(upperBound, welfare)} of the best possible`;
  const tenths = Math.ceil(Number(((1000 * (upperBound - welfare)) / upperBound).toPrecision(12)));
  return `within ${tenths / 10}% of the best possible`;
}

function describeSwaps({ '2ps': pairs, '4ps': unanimous }: Evidence['blocking']): string {
  if (pairs === 0) return 'no two people would like to swap';
  const pleasing = unanimous === 0 ? 'no swap' : countOf(unanimous, 'swap');
  return `${pleasing} would please everyone in both rooms; ${countOf(pairs, 'pair')} would like to swap`;
}

function describeDemands({ stability, changes, objective }: Result): string {
  const demands = [
    stability === '2ps' && 'no blocking pair',
    changes !== undefined && 'as few moves',
    objective === 'friends' && 'as few people left out',
  ].filter((demand) => demand !== false);
  return demands.length === 0 ? '' : ` with ${listOf(demands)}`;
}

function describeHeadline(result: Result): string {
  const { status, welfare, upperBound, blocking, stability = '' } = result;
  if (welfare === null || blocking === null) {
    return status === 'none'
      ? 'No room list can keep all the rules.'
      : 'No room list that keeps all the rules was found. That does not prove that there is none; a longer time limit may settle it.';
  }
  const hasGap = status === 'feasible' && upperBound !== null;
  const gap = hasGap ? `, ${describeGap(welfare, upperBound)}${describeDemands(result)}` : '';
  const quality = status === 'optimal' ? `, proven the best possible${describeDemands(result)}` : gap;
  const facts = `elfare ${formatNumber(welfare)}${quality}; ${describeSwaps(blocking)}.`;
  const notion = stability.toUpperCase();
  if (status === 'cycling') return `The mechanism loops for ever. Where the loop starts: w${facts}`;
  if (status === 'none') return `Proven: no ${notion} room list exists. The nearest found: w${facts}`;
  if (status !== 'unknown') return `W${facts}`;
  return notion === ''
    ? `The run stopped before it finished. So far: w${facts}`
    : `No ${notion} room list was found, though one may exist. The nearest found: w${facts}`;
}

function describeWishes(label: string, { asked, firstChoice, anyChoice, noChoice }: WishCounts): string[] {
  if (asked === 0) return [];
  const [first, any, none] = [firstChoice, anyChoice, noChoice].map(formatNumber);
  return [
    `${label}: of ${peopleCount(asked)} who asked, ${first} got their first choice, ${any} got at least one choice and ${none} got none.`,
  ];
}

function describeEvidence(
  { summary, blockingPairs = [], blocking, emptyBedMoves }: Result | CheckResult,
  mostNames: number,
): string[] {
  if (summary === undefined || blocking === null) return [];
  const details = [
    ...describeWishes('Roommates', summary.roommates),
    ...describeWishes('Rooms', summary.rooms),
  ];
  if (summary.leftOut.length > 0)
    details.push(`With nobody they asked for: ${listOf(summary.leftOut, mostNames)}.`);
  if (blockingPairs.length > 0) {
    const named = blockingPairs
      .slice(0, Math.max(MOST_PAIRS_NAMED, mostNames / 2))
      .map(({ people }) => people.join(' ↔ '));
    const more = blocking['2ps'] - named.length;
    details.push(
      `Would like to swap: ${named.join('; ')}${more > 0 ? `; and ${countOf(more, 'more pair')}` : ''}.`,
    );
  }
  if (emptyBedMoves !== undefined && emptyBedMoves.count > 0) {
    const [{ person, room }] = emptyBedMoves.moves;
    const example = `${emptyBedMoves.count > 1 ? ', such as' : ':'} ${person} to room ${room}`;
    details.push(`${peopleCount(emptyBedMoves.count)} would like to move to an empty bed${example}.`);
  }
  return details;
}

function describeChanges({ changes }: Result): string[] {
  if (changes === undefined) return [];
  const moves = changes.moved.map(({ person, from, to }) => `${person} (${from} → ${to})`);
  return [
    moves.length === 0 ? 'Nobody changes room.' : `Changing room: ${listOf(moves, Infinity)}.`,
    ...(changes.joined.length > 0 ? [`New: ${listOf(changes.joined, Infinity)}.`] : []),
    ...(changes.left.length > 0 ? [`No longer listed: ${listOf(changes.left, Infinity)}.`] : []),
  ];
}

function describeMethod({ mechanism, strategyProof, order, seed, stabilityCost, welfare }: Result): string[] {
  const details: string[] = [];
  if (stabilityCost !== undefined) {
    const [cost, without] = [stabilityCost.cost, stabilityCost.welfareWithout].map(formatNumber);
    details.push(
      `Asking that nobody wants to swap cost ${cost} of the ${without} welfare found without that demand.`,
    );
  }
  if (order !== undefined) details.push(`The lottery with seed ${seed ?? 1} drew: ${listOf(order, 20)}.`);
  if (welfare === null) return details;
  if (strategyProof === true)
    details.push(`${mechanism} is strategy-proof: nobody can gain by misreporting their wishes.`);
  if (strategyProof === false) {
    details.push(
      `${mechanism} is not strategy-proof: someone could gain by misreporting their wishes. Under sd nobody can.`,
    );
  }
  return details;
}

/** What a result says and how far it can be trusted. */
export function describeResult(result: Result): Description {
  const { clash = [], loop = [], objective } = result;
  return {
    headline: describeHeadline(result),
    details: [
      ...(clash.length > 0 ? ['These cannot all hold, so change one of them:'] : []),
      ...clash.map(({ message }) => message),
      ...loop.map((step) => `In the loop: ${describeStep(step)}`),
      ...describeChanges(result),
      ...describeEvidence(result, objective === 'friends' ? Infinity : 10),
      ...describeMethod(result),
    ],
  };
}

function describePareto(checked: CheckResult | ParetoCheckResult): string[] {
  if (!('paretoOptimal' in checked) || !checked.valid) return [];
  if (checked.paretoOptimal === null) return ['Whether it is Pareto optimal was not settled.'];
  return checked.paretoOptimal
    ? ['It is Pareto optimal: no other room list is better for someone and worse for nobody.']
    : ['It is not Pareto optimal: another room list is better for someone and worse for nobody.'];
}

/** What a check found. */
export function describeCheck(checked: CheckResult | ParetoCheckResult): Description {
  const { valid, violations, welfare, blocking } = checked;
  const verdict = valid
    ? 'All rules are kept.'
    : `${countOf(violations.length, 'rule is', 'rules are')} broken.`;
  return {
    headline: `${verdict} Welfare ${formatNumber(welfare)}; ${describeSwaps(blocking)}.`,
    details: [
      ...violations.map(({ message }) => message),
      ...describeEvidence(checked, 40),
      ...describePareto(checked),
    ],
  };
}
