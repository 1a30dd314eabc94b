import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { forms } from '@roommatch/testing';
import { describe, expect, it } from 'vitest';
import type { InputFile } from '../src/read/index.js';
import { readSheets } from '../src/read/sheets.js';
import { delimited, encoders, fileAt, read, stop, workbook, type Cells } from './read-helpers.js';

function filesOf(name: string): [InputFile, { rooms?: InputFile }] {
  const folder = forms.find((form) => form.name === name)?.folder ?? '';
  const [responses, rooms] = ['responses.csv', 'responses.xlsx', 'rooms.csv']
    .map((file) => `${folder}/${file}`)
    .filter(existsSync)
    .map(fileAt) as [InputFile, InputFile?];
  return [responses, { rooms }];
}

const readable = forms.filter(({ name }) => name !== 'too-few-beds');

describe('the sample exports', () => {
  it.each(forms.filter(({ refused }) => !refused))(
    '$name has its people, rooms and warnings',
    async (form) => {
      const { ids, rooms, warned, instance, ...rest } = await read(...filesOf(form.name));
      expect(ids).toHaveLength(form.people ?? -1);
      expect(ids).toEqual(expect.arrayContaining([...(form.together ?? []), ...(form.apart ?? [])].flat()));
      expect(rooms.map(({ id }) => id)).toEqual(expect.arrayContaining(Object.values(form.roomOf ?? {})));
      for (const text of form.mentions ?? []) expect(warned).toContain(text);
      expect(structuredClone({ instance, ...rest })).toEqual({ instance, ...rest });
    },
  );

  it('typed-choices', async () => {
    const { person, names, roles } = await read(...filesOf('typed-choices'));
    expect(roles).toBe('timestamp email name group roommate-choice roommate-choice roommate-choice avoid');
    expect(person).toEqual({
      'Noor Haddad': { group: 'Female', roommates: { 'Mei Tanaka': 12 } },
      'Zoë Lindqvist': { group: 'Female', roommates: { 'Ines Varga': 12 } },
      'Mei Tanaka': { group: 'Female', roommates: { 'Noor Haddad': 12 } },
      'Tomás Reyes': { group: 'Male', roommates: { 'Kofi Mensah': 12, "Liam O'Dowd": 8 } },
      'Kofi Mensah': { group: 'Male', roommates: { 'Tomás Reyes': 12, 'Arjun Rao': 8 } },
      "Liam O'Dowd": { group: 'Male', avoid: ['Kofi Mensah', 'Arjun Rao'] },
      'Arjun Rao': { group: 'Male' },
      'Ines Varga': { group: 'Female', roommates: { 'Zoë Lindqvist': 12 } },
    });
    expect(names).toMatchObject([
      {
        row: 3,
        column: 5,
        typed: 'Ines Vraga',
        kind: 'near-miss',
        candidates: ['Ines Varga'],
        blocks: false,
      },
      { row: 4, column: 5, typed: 'Petra Novak', kind: 'unknown', candidates: [], blocks: false },
    ]);
  });

  it.each([
    [
      'room-grid',
      'Ines Varga',
      { roommates: { 'Mei Tanaka': 12, 'Noor Haddad': 6 }, rooms: { Garden: 6, Loft: 4, Attic: 2 } },
    ],
    [
      'microsoft-forms',
      'Varga, Ines',
      { roommates: { 'Reyes, Tomás': 12, 'Haddad, Noor': 12 }, rooms: { Loft: 6, Attic: 4, Garden: 2 } },
    ],
    ['qualtrics', 'Ines Varga', { roommates: { 'Kofi Mensah': 12, 'Noor Haddad': 6 } }],
    [
      'housing-ids',
      '900100003',
      { roommates: { 900100002: 12, 900100001: 6 }, rooms: { Standard: 6 }, group: 'F' },
    ],
    [
      'matrix-semicolons',
      'Tomás Reyes',
      { roommates: { 'Zoë Lindqvist': 1, 'Noor Haddad': 6.5 }, rooms: { Süd: 3, Nord: 1.5 } },
    ],
    ['cabins', 'Mei Tanaka', { roommates: { 'Noor Haddad': 12, 'Kofi Mensah': 12 } }],
    ['same-name', 'Noor Haddad', { roommates: { 'Mei Tanaka (mei.t2@example.org)': 12 } }],
    ['rules-clash', 'Ines Varga', { avoid: ['Noor Haddad', 'Zoë Lindqvist'] }],
  ])('%s', async (name, id, expected) => {
    expect((await read(...filesOf(name))).person[id]).toEqual(expected);
  });

  it('too-few-beds', async () => {
    const { problem, option, soFar } = await stop(...filesOf('too-few-beds'));
    expect([problem, option, soFar.rooms.length]).toEqual([
      'too few beds: 8 people but only 6 beds',
      'rooms',
      3,
    ]);
  });

  it('the field trip has one typo and one resubmission', async () => {
    const [trip, rooms] = ['trip', 'trip-rooms'].map((name) =>
      fileAt(fileURLToPath(new URL(`../../../apps/cli/examples/${name}.csv`, import.meta.url))),
    );
    const { ids, names, warnings, shortNames } = await read(trip, { rooms });
    expect([ids.length, warnings.length]).toEqual([40, 2]);
    expect(names).toMatchObject([{ typed: 'Callum Frazer', candidates: ['Callum Fraser'] }]);
    expect(shortNames.map(({ person }) => person)).toEqual(['Nikhil Sharma', 'Imogen Clarke']);
  });
});

describe('the samples saved in other ways', () => {
  const text = (style: Parameters<typeof delimited>[1], encoding: keyof typeof encoders) => (rows: Cells) =>
    encoders[encoding](delimited(rows, style));
  const plain = text({}, 'utf-8');
  const ways: Record<string, (rows: Cells) => Uint8Array> = {
    'Excel CSV': text({ lineEnd: '\r\n' }, 'utf-8 with a mark'),
    'European Excel CSV': text({ separator: ';', lineEnd: '\r\n' }, 'windows-1252'),
    'Unicode text': text({ separator: '\t', lineEnd: '\r\n' }, 'utf-16le'),
    'quoted, from an old Mac': text({ lineEnd: '\r', quotesAll: true }, 'utf-8, decomposed'),
    XLSX: (rows) => workbook({ Sheet1: rows }),
    'a title and blank rows': (rows) => plain([['Spring trip'], [], ...rows.flatMap((cells) => [cells, []])]),
    'padding and margins': (rows) =>
      plain(rows.map((cells) => ['', ...cells.map((cell) => ` ${cell}\xa0`), '', ''])),
  };

  it.each(readable)('$name', async ({ name }) => {
    const [responses, { rooms }] = filesOf(name);
    const { data } = await read(responses, { rooms });
    const cellsOf = async (file: InputFile) => {
      const [{ rows }] = await readSheets(file);
      const width = Math.max(...rows.map(({ cells }) => cells.length));
      return rows.map(({ cells }) => Array.from({ length: width }, (_, at) => cells[at] ?? ''));
    };
    const [answers, list] = [await cellsOf(responses), rooms && (await cellsOf(rooms))];
    for (const [way, save] of Object.entries(ways)) {
      const saved = await read(
        { name: way, bytes: save(answers) },
        { rooms: list && { name: way, bytes: save(list) } },
      );
      expect(saved.data, way).toEqual(data);
    }
    const together = workbook({ Sheet1: answers, ...(list && { Sheet2: list }) });
    expect((await read({ name: 'both.xlsx', bytes: together })).data).toEqual(data);
  });
});
