import { roles, roomRoles } from '@roommatch/io';
import type { Failure } from '../work/failure.js';
import type { Settings } from '../work/model.js';
import { CONTROLS, isSetting, type Choices } from './controls.js';

// The packages' messages name command-line flags. On the page, each is named as the control that does its job.

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const CHOICE_WORDS = Object.values(CONTROLS).flatMap((control) =>
  control.kind === 'choice' ? Object.keys(control.choices).filter((choice) => /^[a-z-]+$/.test(choice)) : [],
);
/** Quoted text matches on its own too, so that a flag within someone's answer is passed over. */
const FLAG = new RegExp(
  String.raw`${QUOTED}|(?<![^\s(])--([a-z-]+)(?: ((?:${QUOTED}(?: or (?="))?)+|(?:${CHOICE_WORDS.join('|')})\b))?`,
  'g',
);

const FILE_FLAGS = new Map([
  ['rooms', 'a file of rooms'],
  ['roster', 'the roster'],
  ['aliases', 'a correction under “Names”'],
]);
const PLACES = new Map([
  ['keep', 'Late changes'],
  ['seed', 'Seed'],
  ['time limit', 'Time limit'],
]);

function toOption(flag: string): string {
  return flag
    .replace(/-([a-z])/g, (_match, letter: string) => letter.toUpperCase())
    .replace(/olumn$/, 'olumns');
}

function describeRoles(labels: Choices, argument: string): string {
  const given = [...argument.matchAll(/"([^"]*)=([a-z-]+)"/g)];
  const named = given.map(([, , role]) => `“${labels[role].replace(/^\w+: /, '')}”`);
  return `the role ${named.join(' or ')} for column ${given[0][1]}`;
}

function describeFlag(flag: string, argument?: string): string | undefined {
  const option = toOption(flag);
  if (!isSetting(option)) return FILE_FLAGS.get(flag);
  if (option === 'columns' || option === 'roomColumns') {
    if (argument?.includes('=')) return describeRoles(option === 'columns' ? roles : roomRoles, argument);
    return `the menus under “${option === 'columns' ? 'Columns' : 'Rooms'}”`;
  }
  const control = CONTROLS[option];
  const choice =
    control.kind === 'choice' && argument !== undefined
      ? control.choices[argument.replaceAll('"', '')]
      : undefined;
  return choice === undefined ? `the setting “${control.label}”` : `“${choice}” under “${control.label}”`;
}

export function withoutFlags(text: string): string {
  return text
    .replaceAll(' (--rooms)', '')
    .replace(/^aliases\[\d+\]/, 'Your corrections')
    .replace(FLAG, (match, flag?: string, argument?: string) =>
      flag === undefined ? match : (describeFlag(flag, argument) ?? match),
    )
    .replaceAll('set the setting “', 'set “');
}

export function asSentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The settings whose flags a message names. */
export function settingsNamedIn(text: string): (keyof Settings)[] {
  return [...text.matchAll(FLAG)].map((match) => toOption(match.at(1) ?? '')).filter(isSetting);
}

/** A remedy that only points at a setting is cut short, since the page shows that setting under it. */
function shortened({ option, remedy }: Failure): string {
  if (/^Leave out --[a-z-]+\.$/.test(remedy)) return 'Clear it to go on.';
  const isChoice = isSetting(option) && CONTROLS[option].kind === 'choice';
  return isChoice && remedy.startsWith('Say which') ? 'Say which here:' : remedy;
}

/** Rooms edited on the page are counted from 0 in messages, and from 1 by whoever reads the table. */
function inRows(text: string): string {
  return text.replace(/rooms\[(\d+)\]/g, (_match, index: string) => `row ${Number(index) + 1}`);
}

export function inPageWords(failure: Failure): Failure {
  const { place, problem } = failure;
  const remedy = withoutFlags(shortened(failure));
  const room = /^the room list, (rooms\[\d+\])/.exec(place);
  if (room !== null) return { place: `Rooms, ${inRows(room[1])}`, problem: inRows(problem), remedy };
  return { place: PLACES.get(place) ?? withoutFlags(place), problem: withoutFlags(problem), remedy };
}
