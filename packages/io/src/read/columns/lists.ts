import type { Form } from '../form.js';
import type { Resolver } from '../names/resolver.js';
import { cellOf, type Column } from '../table/table.js';
import { fold, isNoChoice, shareOf } from '../text.js';
import { namePartOf, TIME } from './identity-headers.js';
import { ignoreColumn } from './ignored.js';
import { intentOf, questionOf, type Intent } from './intent.js';
import { applyIntent, type Question } from './list-roles.js';
import {
  ASIDE,
  COMMENT,
  FOLLOW_UP,
  GENDER,
  IN_ORDER,
  ordinalIn,
  PAST,
  ROOM,
  ROOMMATE,
  THIRD_PARTY,
  TRAVEL,
  WHO,
} from './vocabulary.js';

/** What a column's cells are like. Shares are of the cells that state something. */
interface Evidence {
  readonly cells: readonly string[];
  readonly people: number;
  readonly rooms: number;
  readonly isSelf: boolean;
  readonly hasLists: boolean;
}

const SAMPLE_SIZE = 120;
const isYesOrNo = (cell: string): boolean =>
  /^(?:yes|no|y|n|true|false|maybe|ja|nein|oui|non|si)\b(?! \p{Lu})/iu.test(cell) &&
  cell.split(' ').length < 3;

/** A column's cell in a row, with the columns that continue it. */
export function answerIn(
  row: { number: number; cells: readonly string[] },
  column: Column,
  { notes }: Form,
): string {
  let answer = cellOf(row, column);
  for (let position = column.position + 1; notes.roleOf({ position }) === 'continued'; position++) {
    const rest = cellOf(row, { position });
    if (!isNoChoice(rest)) answer = `${answer} ${rest}`.trim();
  }
  return answer;
}

function weigh(column: Column, form: Form): Evidence {
  const answers: { cell: string; row: number; author: number }[] = [];
  for (const [author, { row, hasAnswered }] of form.members.entries()) {
    const cell = hasAnswered ? answerIn(row, column, form) : '';
    const isStated = cell !== '' && (!isNoChoice(cell) || form.people.fits(cell));
    if (isStated && answers.push({ cell, row: row.number, author }) === SAMPLE_SIZE) break;
  }
  const fitting = (resolver: Resolver): number =>
    shareOf(answers, ({ cell, row }) => resolver.split(cell, row).some((name) => resolver.fits(name, row)));
  const isOwn = ({ cell, author }: (typeof answers)[number]): boolean =>
    form.people.find(cell).entries.includes(author);
  return {
    cells: answers.map(({ cell }) => cell),
    people: fitting(form.people),
    rooms: fitting(form.rooms),
    isSelf: shareOf(answers, isOwn) > 0.8,
    hasLists: answers.some(({ cell }) =>
      [form.people, form.rooms].some((each) => each.split(cell).filter((name) => each.fits(name)).length > 1),
    ),
  };
}

/** Whether the answers are people or rooms: by the cells where they show it, and else by the header. */
function subjectOf(
  header: string,
  intent: Intent,
  { cells, people, rooms }: Evidence,
  form: Form,
): Question['of'] | null {
  const text = fold(header);
  const asksPeople = ROOMMATE.test(text) || /\bwho(?:m)?\b/.test(text);
  const asksRooms = !asksPeople && ROOM.test(text);
  const isCued = asksPeople || asksRooms || intent !== 'none';
  // Ages and years are small numbers too, so these fit an id or a room number only under a telling header.
  if (
    shareOf(cells, (cell) => /^\d{1,2}([.,]\d+)?$/.test(cell)) > 0.5 &&
    (!isCued || /how (?:many|much|important)|number of/.test(text))
  )
    return null;
  if (Math.max(people, rooms) >= (isCued ? 0.25 : 0.6))
    return people > rooms || (people === rooms && !asksRooms) ? 'person' : 'room';
  const isOtherFact = [GENDER, ASIDE, /\b(?:grade|year|school|class)$/].some((words) =>
    words.test(questionOf(header)),
  );
  if (people === 0 && (shareOf(cells, isYesOrNo) > 0.5 || isOtherFact)) return null;
  if (intent === 'avoid' || intent === 'reluctant' || intent === 'must') {
    // A rule that names nobody known must stop the reading, so it cannot be waved through as some other question.
    if (/\b(?:anything|what|habits?|things?)\b/.test(text) && people === 0) return null;
    if (intent === 'must' && (asksRooms || /^(?:pin|pinned|fixed)$/.test(text))) return 'room';
    return people > 0 || asksPeople || WHO.test(text) || text.split(' ').length <= 3 ? 'person' : null;
  }
  const isNear = (resolver: Resolver): boolean =>
    shareOf(cells.slice(0, 20), (cell) => cell.length < 40 && resolver.suggest(cell).length > 0) >= 0.5;
  const isNumbered = ordinalIn(text) !== null || /\bwho\b|\bwith$|^room ?mates?$/.test(text);
  if (asksPeople && (isNumbered || isNear(form.people))) return 'person';
  if (asksRooms && form.rooms.directory.labels.length > 0 && (ordinalIn(text) !== null || isNear(form.rooms)))
    return 'room';
  return isCued && !asksRooms && isNear(form.people) ? 'person' : null;
}

/** Why a header rules its column out whatever the cells hold; null if it does not. */
function exclusionOf(header: string, intent: Intent): { reason: string; isQuiet: boolean } | null {
  const question = questionOf(header);
  const isAboutSharing = ROOMMATE.test(question) || ROOM.test(question);
  if (THIRD_PARTY.test(question) && !/\b(?:shar\w+|room\w*)\b/.test(question))
    return { reason: 'about someone else', isQuiet: true };
  if (
    (ASIDE.test(question) || TIME.test(question)) &&
    !isAboutSharing &&
    !(WHO.test(question) && intent !== 'none')
  )
    return { reason: 'not about rooms', isQuiet: true };
  if (TRAVEL.test(question) && !ROOM.test(question) && !/room ?mate/.test(question))
    return { reason: 'not about rooms', isQuiet: false };
  if (PAST.test(question) && (intent === 'none' || intent === 'must'))
    return { reason: 'about an earlier arrangement', isQuiet: false };
  return COMMENT.test(question) && !/\bwho\b|\bany ?one\b|request/.test(question)
    ? { reason: 'comments', isQuiet: false }
    : null;
}

/** "Roommate 1 first name" and "Roommate 1 last name" hold one name. */
function joinSplitNames({ table, notes }: Form): void {
  for (const [at, column] of table.columns.slice(1).entries()) {
    const before = table.columns[at];
    const parts = new Set([before, column].map(({ header }) => namePartOf(header)));
    const isOpen =
      notes.roleOf(column) === undefined && notes.verdicts.get(before.position)?.guessed !== true;
    const isPair = parts.size === 2 && !parts.has(null) && before.position + 1 === column.position;
    if (isOpen && isPair && column.sample.length > 0 && !/name|continued/.test(notes.roleOf(before) ?? ''))
      notes.guess(column, 'continued');
  }
}

/** The header without its number, which "Choice 1" and "Choice 2" share. */
function seriesOf(header: string): string | null {
  const text = fold(header);
  return ordinalIn(text) === null
    ? null
    : text
        .split(' ')
        .filter((word) => ordinalIn(word) === null || /^\D{3,}\d/.test(word))
        .join(' ')
        .replace(/\d+/g, '');
}

/** Gives a role to every column that still has none: a list of people or rooms, or nothing of use. */
export function guessListRoles(form: Form): void {
  const { table, notes } = form;
  joinSplitNames(form);
  let previous = '';
  const open = table.columns.flatMap((column) => {
    const isFollowUp = FOLLOW_UP.test(fold(column.header));
    // A column without a header carries on the question to its left, as does "If yes, who?".
    const header = isFollowUp ? `${previous.replace(/[?.]/g, '')} who` : column.header || previous;
    previous = header;
    if (notes.roleOf(column) !== undefined) return [];
    const intent = intentOf(header);
    const evidence = weigh(column, form);
    const exclusion = evidence.isSelf
      ? { reason: "repeats the person's own name", isQuiet: true }
      : exclusionOf(header, intent);
    const isStray = column.header === '' && Math.max(evidence.people, evidence.rooms) < 0.5;
    const of = exclusion === null && !isStray ? subjectOf(header, intent, evidence, form) : null;
    return [
      {
        column,
        header,
        intent,
        evidence,
        exclusion,
        of,
        series: exclusion === null ? seriesOf(column.header) : null,
      },
    ];
  });
  for (const { column, header, intent, evidence, exclusion, series, of: own } of open) {
    // A later choice that few filled in takes after the others of its series.
    const siblings =
      series === null
        ? []
        : open.filter((each) => each.series === series && each.evidence.people + each.evidence.rooms > 0);
    const of =
      evidence.people + evidence.rooms > 0 && own !== null
        ? own
        : (siblings.find((each) => each.of !== null)?.of ?? own);
    if (of === null) {
      ignoreColumn(column, { ...evidence, exclusion, intent }, form);
      continue;
    }
    const text = fold(header);
    const isPlural =
      /\b(?:all that|any (?:that|of)|acceptable|else|others?)\b/.test(text) ||
      (evidence.hasLists && ordinalIn(text) === null);
    const isRanked =
      (IN_ORDER.test(text) && !/\b(?:no|any|not in) (?:particular )?order/.test(text)) ||
      ordinalIn(text) !== null ||
      !isPlural;
    const isPlainWish =
      intent === 'none' &&
      (of === 'person' ? ROOMMATE.test(text) : ordinalIn(text) !== null || /type|which/.test(text));
    if (intent === 'unclear' && evidence.cells.length === 0) notes.guess(column, 'ignore', 'empty');
    else applyIntent([column], { of, intent: isPlainWish ? 'wish' : intent, isRanked }, form);
  }
  for (const column of notes.withRole(table.columns, 'continued')) {
    if (notes.roleOf({ position: column.position - 1 }) === 'ignore') notes.guess(column, 'ignore');
  }
}
