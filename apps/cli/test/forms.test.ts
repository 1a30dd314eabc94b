import { readdirSync } from 'node:fs';
import type { Result } from '@roommatch/core';
import { forms } from '@roommatch/testing';
import { expect, test } from 'vitest';
import { workplace } from './run.js';

test.each(forms)(
  '$name',
  async ({
    folder,
    people,
    together = [],
    apart = [],
    roomOf = {},
    welfare,
    refused = false,
    mentions = [],
  }) => {
    const files = readdirSync(folder).sort();
    const { code, stdout, stderr, json } = await workplace(folder).run(
      `solve ${files.join(' --rooms ')} --json`,
    );
    for (const text of mentions) expect(stderr).toContain(text);
    expect(code === 0).toBe(!refused);
    if (refused) {
      expect(stdout === '' ? [] : (json() as Result).rooms).toEqual([]);
      return;
    }
    const result = json() as Result;
    const home = new Map(result.rooms.flatMap((room) => room.people.map((person) => [person, room.id])));
    const homesOf = (party: readonly string[]) =>
      new Set(party.map((person) => home.get(person) ?? expect.fail(`${person} has no room`)));
    expect(result).toMatchObject({ status: 'optimal', ...(welfare !== undefined && { welfare }) });
    expect(home.size).toBe(people);
    expect(Object.fromEntries(home)).toMatchObject(roomOf);
    for (const party of together) expect(homesOf(party).size).toBe(1);
    for (const party of apart) expect(homesOf(party).size).toBe(party.length);
    for (const text of mentions) expect(result.warnings.join()).toContain(text);
  },
);
