import { InputError, type Instance } from '@roommatch/core';
import { didYouMean, quote } from '@roommatch/core/toolkit';
import { printable } from '../words/printable.js';
import { unguard } from '../write/csv.js';

function loosely(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

/** Finds an id from a cell that we wrote or someone retyped. Case, spacing and accents count only to break a tie. */
export class IdFinder {
  private readonly exact = new Map<string, string>();
  /** Null where several ids look alike. */
  private readonly loose = new Map<string, string | null>();

  constructor(
    private readonly noun: 'person' | 'room',
    entries: readonly { readonly id: string }[],
  ) {
    for (const { id } of entries) this.exact.set(printable(id), id);
    for (const { id } of entries) {
      this.exact.set(id, id);
      for (const key of new Set([loosely(id), loosely(printable(id))]))
        this.loose.set(key, this.loose.has(key) ? null : id);
    }
  }

  /** In a text file, an apostrophe before a formula is our guard; in a workbook it is part of the name. */
  find(cell: string, isGuarded: boolean): string | undefined {
    const text = isGuarded ? unguard(cell) : cell;
    return this.exact.get(text) ?? this.loose.get(loosely(text)) ?? this.exact.get(cell);
  }

  refuse(cell: string, place: string): never {
    const remedy = `${didYouMean(cell, this.exact.values())}Spell it as the responses or the rooms do.`;
    throw new InputError(place, `unknown ${this.noun} ${quote(cell)}`, remedy);
  }
}

/**
 * The id of the person whose name was typed, whatever its case, spacing and accents.
 *
 * @throws {@link InputError} unless it fits exactly one person.
 */
export function findPerson(instance: Instance, typed: string): string {
  const people = new IdFinder('person', instance.people);
  return people.find(typed, false) ?? people.refuse(typed, 'person');
}
