import { ALL_RULES, markets, Oracle } from '@roommatch/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  createInstance,
  generate,
  InputError,
  isBinary,
  isStrict,
  isSymmetric,
  LimitError,
  toAssignment,
  toInstanceData,
  toRoomList,
  utilities,
  type InstanceData,
} from '../src/index.js';

const rooms = [{ id: 'attic' }];
const withFirst = (first: object) => ({ people: [{ id: 'ana', ...first }, { id: 'bo' }], rooms });

test.each([
  [null, 'instance', 'expected an object'],
  [{ ...withFirst({}), version: 2, extra: 1 }, 'version', 'newer'],
  [{ people: [], rooms }, 'people', 'empty'],
  [{ people: [{ id: 'ana' }] }, 'rooms', 'missing'],
  [withFirst({ id: 7 }), 'people[0].id', 'expected text'],
  [withFirst({ id: 'bo' }), 'people[1] ("bo")', 'repeated'],
  [withFirst({ roomates: {} }), 'people[0] ("ana")', 'Did you mean "roommates"?'],
  [withFirst({ roommates: { cy: 1 } }), 'people[0] ("ana").roommates', 'unknown person "cy"'],
  [withFirst({ roommates: [0] }), 'people[0] ("ana").roommates', 'needs 2'],
  [withFirst({ roommates: { bo: '3' } }), 'people[0] ("ana").roommates["bo"]', 'not a finite number'],
  [withFirst({ roommates: new Map([['bo', 1]]) }), 'people[0] ("ana").roommates', 'expected values'],
  [withFirst({ rooms: [NaN] }), 'people[0] ("ana").rooms[0]', 'not a finite number'],
  [withFirst({ rooms: { atic: 1 } }), 'people[0] ("ana").rooms', 'Did you mean "attic"?'],
  [withFirst({ rooms: [1 / 3] }), 'people[0] ("ana").rooms[0]', 'more than 6 decimal places'],
  [withFirst({ rooms: [2e8], roommates: [0, 0.5] }), 'people[0] ("ana").rooms[0]', '±100,000,000'],
  [withFirst({ avoid: ['ana'] }), 'people[0] ("ana").avoid', 'themselves'],
  [withFirst({ with: 'bo' }), 'people[0] ("ana").with', 'expected a list'],
  [withFirst({ pin: 'shed' }), 'people[0] ("ana").pin', 'unknown room "shed"'],
  [
    { ...withFirst({}), rooms: [{ id: 'x', capacity: 1.5 }] },
    'rooms[0] ("x").capacity',
    'not a number of beds',
  ],
  [{ ...withFirst({}), rooms: [{ id: 'x', capacity: 1 }] }, 'rooms', '2 people but only 1 bed'],
])('bad input %# is refused at its place', (data, place, cause) => {
  const create = () => createInstance(data as InstanceData);
  expect(create).toThrow(InputError);
  expect(create).toThrow(`${place}: `);
  expect(create).toThrow(cause);
});

test('too many people are refused', () => {
  const people = Array.from({ length: 50_001 }, (_, index) => ({ id: String(index) }));
  expect(() => createInstance({ people, rooms })).toThrow(LimitError);
});

test('__proto__, 01 and 1 are ordinary ids', () => {
  const data = JSON.parse(`{
    "people": [{ "id": "01", "roommates": { "__proto__": 2, "1": 5 } }, { "id": "__proto__", "rooms": { "constructor": 1 } }, { "id": "1" }],
    "rooms": [{ "id": "constructor" }, { "id": "toString" }]
  }`) as InstanceData;
  const instance = createInstance(toInstanceData(createInstance(data)));
  expect(utilities(instance, [0, 0, 1])).toEqual([2, 1, 0]);
  expect(toAssignment(instance, toRoomList(instance, [0, 0, 1]))).toEqual([0, 0, 1]);
});

test('a room id wins over a type, in either order', () => {
  const instance = createInstance({
    people: [
      { id: 'a', rooms: { x: 0, ensuite: 4 } },
      { id: 'b', rooms: { ensuite: 4, x: 1 } },
    ],
    rooms: [
      { id: 'x', type: 'ensuite' },
      { id: 'y', type: 'ensuite' },
    ],
  });
  expect([utilities(instance, [0, 0]), utilities(instance, [1, 1])]).toEqual([
    [0, 1],
    [4, 4],
  ]);
});

test('the input is untouched, and the file form means the same', () => {
  fc.assert(
    fc.property(markets({ maxPeople: 5, rooms: 'any', values: 'signed', rules: ALL_RULES }), (market) => {
      const untouched = structuredClone(market);
      const [before, after] = [new Oracle(market), new Oracle(toInstanceData(createInstance(market)))];
      expect(market).toEqual(untouched);
      expect(after.assignments()).toEqual(before.assignments());
      for (const each of before.assignments()) expect(after.utilities(each)).toEqual(before.utilities(each));
    }),
  );
});

test('a survey is stored sparsely, with one column per room type', () => {
  const { roommateValues, roomValues } = createInstance(generate({ family: 'survey', people: 2000 }));
  expect(roommateValues.values).toHaveLength(6000);
  expect(roomValues.columns).toBe(6);
});

test('symmetric, binary and strict follow their definitions', () => {
  const shapes = [{}, { symmetric: true }, { values: 'binary' }, { values: 'strict' }] as const;
  fc.assert(
    fc.property(fc.oneof(...shapes.map(markets)), (market) => {
      const instance = createInstance(market);
      const forPeople = market.people.map(({ roommates }) => roommates as number[]);
      const forRooms = market.people.map(({ rooms }) =>
        Array.isArray(rooms)
          ? (rooms as number[])
          : market.rooms.map(({ type = '' }) => (rooms as Record<string, number>)[type]),
      );
      const rows = [...forPeople.map((row, own) => row.toSpliced(own, 1)), ...forRooms];
      expect(isSymmetric(instance)).toBe(
        forPeople.every((row, i) => row.every((value, j) => value === forPeople[j][i])),
      );
      expect(isBinary(instance)).toBe(rows.flat().every((value) => value === 0 || value === 1));
      expect(isStrict(instance)).toBe(rows.every((row) => new Set(row).size === row.length));
    }),
    { numRuns: 300 },
  );
});
