import { blockingPairs, isValid, type Assignment, type Instance } from '@roommatch/core';
import { findLeftOut, Housing, UNHOUSED } from '@roommatch/core/toolkit';

/** Head counts that a goal wants low. */
export type Count = 'moved' | 'leftOut';

/** One maximisation over the valid assignments. */
export interface Question {
  readonly instance: Instance;
  /** Welfare, the negative of a count, or one person's utility. */
  readonly objective: 'welfare' | Count | { readonly person: number };
  /** The least utility that each person must have, in units; -Infinity for none. */
  readonly floors?: readonly number[];
  /** The assignment against which people count as moved. */
  readonly keep?: Assignment;
  /** The most that each count may be. */
  readonly limits?: Readonly<Partial<Record<Count, number>>>;
  /** At most `allowed` pairs may block. */
  readonly stability?: { readonly notion: '2ps' | '4ps'; readonly allowed: number };
}

export const COUNTS: readonly Count[] = ['moved', 'leftOut'];

export function isMoved(keep: Assignment | undefined, person: number, room: number): boolean {
  return keep !== undefined && keep[person] !== UNHOUSED && keep[person] !== room;
}

export function headCount(
  { instance, keep }: Pick<Question, 'instance' | 'keep'>,
  count: Count,
  assignment: Assignment,
): number {
  if (count === 'leftOut') return findLeftOut(instance, assignment).length;
  return assignment.filter((room, person) => isMoved(keep, person, room)).length;
}

/** The objective in whole units, by core's arithmetic and not the model's. Null if any condition is missed. */
export function judge(question: Question, assignment: Assignment): number | null {
  const { instance, objective, floors, limits = {}, stability } = question;
  if (!isValid(instance, assignment)) return null;
  const housing = new Housing(instance, assignment);
  if (floors?.some((floor, person) => housing.units(person) < floor)) return null;
  if (COUNTS.some((count) => headCount(question, count, assignment) > (limits[count] ?? Infinity)))
    return null;
  if (stability !== undefined) {
    const { notion, allowed } = stability;
    if (blockingPairs(instance, assignment, notion, allowed + 1).length > allowed) return null;
  }
  if (objective === 'welfare') return housing.welfareUnits();
  if (typeof objective === 'object') return housing.units(objective.person);
  return -headCount(question, objective, assignment);
}
