import { checkChoice } from './choice.js';
import { InputError, LimitError } from './errors.js';
import { limits } from './limits.js';
import type { InstanceData, PersonData, RoomData } from './model.js';
import { formatNumber, quote } from './phrases.js';
import { Random } from './random.js';

/** The families of random instance that `generate` makes. */
export const families = Object.freeze(['uniform', 'popular', 'survey', 'binary', 'camp'] as const);

export type Family = (typeof families)[number];

export interface GenerateOptions {
  readonly family: Family;
  readonly people: number;
  /** Default 1. */
  readonly seed?: number;
}

type Market = Omit<InstanceData, 'version'>;

const CIRCLE = 8;
const FRIEND_VALUES = [30, 20, 10];
const TYPE_VALUES = [15, 10, 5];
const ROOM_TYPES = 6;

function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

function doubles(people: number): RoomData[] {
  return times(Math.ceil(people / 2), (room) => ({ id: `r${room}` }));
}

/** Full matrices of 0 to 100, of which up to `agreed` points are a quality that everyone sees alike. */
function dense(size: number, agreed: number, random: Random): Market {
  const rooms = doubles(size);
  const personQuality = times(size, () => random.below(agreed + 1));
  const roomQuality = rooms.map(() => random.below(agreed + 1));
  const withTaste = (quality: number): number => quality + random.below(101 - agreed);
  const people = times(size, (person) => ({
    id: `p${person}`,
    roommates: personQuality.map((quality, other) => (other === person ? 0 : withTaste(quality))),
    rooms: roomQuality.map(withTaste),
  }));
  return { people, rooms };
}

/** Mutual friendships and liked rooms, about three of each per person. */
function binary(size: number, random: Random): Market {
  const rooms = doubles(size);
  const friends = times(size, (): Record<string, number> => ({}));
  const people = friends.map((roommates, person) => {
    for (let other = 0; other < person; other++) {
      if (random.next() < 3 / size) roommates[`p${other}`] = friends[other][`p${person}`] = 1;
    }
    const liked = rooms.filter(() => random.next() < 3 / rooms.length);
    return { id: `p${person}`, roommates, rooms: Object.fromEntries(liked.map(({ id }) => [id, 1])) };
  });
  return { people, rooms };
}

/** Gives each value to a different key; `draw` returns null to be asked again. */
function ranked(values: readonly number[], draw: () => string | null): Record<string, number> {
  const chosen = new Map<string, number>();
  while (chosen.size < values.length) {
    const key = draw();
    if (key !== null && !chosen.has(key)) chosen.set(key, values[chosen.size]);
  }
  return Object.fromEntries(chosen);
}

/** Three ranked friends, mostly from one's own circle, and three ranked room types. A camp adds rules. */
function survey(size: number, isCamp: boolean, random: Random): Market {
  const cabins = Math.floor((size * 11) / 40) + 2;
  const untyped = isCamp
    ? times(cabins, (room) => ({ id: `r${room}`, capacity: 2 + (room % 5) }))
    : doubles(size);
  const types = Math.min(ROOM_TYPES, untyped.length);
  const people = times(size, (person): PersonData => {
    const fromCircle = (): number => person - (person % CIRCLE) + random.below(CIRCLE);
    const roommates = ranked(FRIEND_VALUES, () => {
      const other = random.next() < 0.8 ? fromCircle() : random.below(size);
      return other === person || other >= size ? null : `p${other}`;
    });
    const rooms = ranked(
      TYPE_VALUES.slice(0, types),
      () => `t${Math.floor(random.next() * random.next() * types)}`,
    );
    const id = `p${person}`;
    if (!isCamp) return { id, roommates, rooms };
    const rival = `p${Math.min(size - 1, fromCircle())}`;
    const avoids = random.next() < 0.1 && rival !== id && !(rival in roommates);
    const group = Math.floor(person / CIRCLE) % 2 === 0 ? 'A' : 'B';
    return { id, roommates, rooms, group, ...(avoids && { avoid: [rival] }) };
  });
  return { people, rooms: untyped.map((room, index) => ({ ...room, type: `t${index % types}` })) };
}

const MOST_DENSE = Math.sqrt(limits.values);
const FEWEST_SURVEYED = FRIEND_VALUES.length + 1;

const RECIPES: Record<
  Family,
  { least: number; most: number; make: (size: number, random: Random) => Market }
> = {
  uniform: { least: 1, most: MOST_DENSE, make: (size, random) => dense(size, 0, random) },
  popular: { least: 1, most: MOST_DENSE, make: (size, random) => dense(size, 60, random) },
  survey: {
    least: FEWEST_SURVEYED,
    most: limits.people,
    make: (size, random) => survey(size, false, random),
  },
  binary: { least: 1, most: limits.people, make: binary },
  camp: { least: FEWEST_SURVEYED, most: limits.people, make: (size, random) => survey(size, true, random) },
};

/** A random instance, the same for the same options on every machine. */
export function generate({ family, people, seed = 1 }: GenerateOptions): InstanceData {
  checkChoice('family', family, families);
  const { least, most, make } = RECIPES[family];
  if (!Number.isInteger(people) || people < least || people > most) {
    const Refusal = people > most ? LimitError : InputError;
    const remedy = `Give a whole number from ${least} to ${formatNumber(most)}.`;
    throw new Refusal('people', `the ${family} family cannot have ${quote(people)} people`, remedy);
  }
  return { version: 1, ...make(people, new Random(seed)) };
}
