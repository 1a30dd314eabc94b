import {
  InputError,
  toAssignment,
  UnsupportedError,
  violations,
  type Assignment,
  type Instance,
  type RoomList,
} from '@roommatch/core';
import { checkChoice, didYouMean, IdIndex, listOf, quote, Random } from '@roommatch/core/toolkit';
import { toKeptAssignment } from './keep.js';
import type { SolveOptions } from './options.js';
import { mechanisms, SPECIAL_OPTIONS, type Entry, type Settings } from './table.js';

const CHOICES = {
  stability: ['4ps', '2ps'],
  objective: ['welfare', 'friends'],
  select: ['first', 'last', 'best', 'random'],
  arcRule: ['best-first', 'consent-first'],
  engine: ['auto', 'glpk', 'highs'],
};
const KNOWN_OPTIONS = [
  'mechanism',
  'seed',
  'engine',
  'timeLimit',
  'signal',
  'onProgress',
  ...SPECIAL_OPTIONS,
];

function checkSpelling(options: SolveOptions): void {
  const unknown = Object.keys(options).find((key) => !KNOWN_OPTIONS.includes(key));
  if (unknown !== undefined) {
    throw new InputError(
      'options',
      `unknown option ${quote(unknown)}`,
      `${didYouMean(unknown, KNOWN_OPTIONS)}The options are ${KNOWN_OPTIONS.join(', ')}.`,
    );
  }
  for (const [option, choices] of Object.entries(CHOICES)) {
    checkChoice(option, options[option as keyof typeof CHOICES], choices);
  }
}

function checkSupport(entry: Entry, options: SolveOptions): void {
  const { stability, objective, order } = options;
  // What a mechanism does anyway may be asked of it, and a missing trace only earns a warning.
  const isHarmless = {
    stability: stability === entry.aimsAt || entry.aimsAt === '2ps',
    objective: objective === 'welfare',
    order: order === 'file',
    trace: true,
    keep: false,
    start: false,
    select: false,
    arcRule: false,
  };
  for (const option of SPECIAL_OPTIONS) {
    if (options[option] === undefined || isHarmless[option] || entry.options.includes(option)) continue;
    const able = mechanisms.filter((each) => each.options.includes(option)).map(({ name }) => name);
    throw new UnsupportedError(
      option,
      `the mechanism ${entry.name} cannot honour this option`,
      `Leave it out, or choose a mechanism that can: ${listOf(able)}.`,
    );
  }
}

function toStart(instance: Instance, start: RoomList): Assignment {
  const assignment = toAssignment(instance, start);
  const broken = violations(instance, assignment).at(0);
  if (broken === undefined) return assignment;
  throw new InputError(
    'start',
    `the room list is not valid: ${broken.message.replace(/\.$/, '')}`,
    'Start from one that houses everyone and keeps every rule.',
  );
}

function toOrder({ people }: Instance, order: SolveOptions['order']): Settings['order'] {
  if (order === undefined || order === 'file' || order === 'lottery') return order;
  if (typeof order === 'string')
    throw new InputError('order', `${quote(order)} is unknown`, 'Use file, lottery or a list of ids.');
  const ids = new IdIndex('people', people);
  const listed = new Set<number>();
  for (const id of order) {
    const person = ids.require(id, 'order');
    if (listed.has(person))
      throw new InputError('order', `${quote(id)} is listed twice`, 'List each person once.');
    listed.add(person);
  }
  const missing = people.filter((_, person) => !listed.has(person)).map(({ id }) => quote(id));
  if (missing.length > 0) throw new InputError('order', `it leaves out ${listOf(missing)}`, 'List everyone.');
  return [...listed];
}

/** Checks the options against the mechanism and turns their ids into indices. */
export function toSettings(instance: Instance, entry: Entry, options: SolveOptions): Settings {
  checkSpelling(options);
  checkSupport(entry, options);
  const { keep, start, order, seed = 1 } = options;
  // A bad seed is refused even where the mechanism draws nothing.
  new Random(seed);
  return {
    ...options,
    seed,
    keep: keep && toKeptAssignment(instance, keep),
    start: start && toStart(instance, start),
    order: toOrder(instance, order),
  };
}
