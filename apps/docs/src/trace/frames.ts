import type { Result, RoomList, TraceStep } from '@roommatch/core';
import { describeResult, describeStep } from '@roommatch/io';

/** One picture. Beds are numbered room by room, two to a room. */
export interface Frame {
  readonly caption: string;
  /** Who is in each bed after the step; null if nobody is. */
  readonly beds: readonly (string | null)[];
  /** From bed to bed. */
  readonly arrows: readonly {
    readonly from: number;
    readonly to: number;
    readonly kind: 'points' | 'cycle' | 'refused';
  }[];
  readonly pairs: readonly (readonly string[])[];
  readonly setAside: readonly string[];
  readonly active: readonly string[];
}

type Scene = Omit<Frame, 'caption'>;

export const BEDS_PER_ROOM = 2;

/** Fills the rooms listed. Whoever stays in their room keeps their bed, so that only real moves show. */
function fill(beds: Frame['beds'], roomIds: readonly string[], rooms: RoomList): Frame['beds'] {
  const listed = rooms.flatMap(({ people }) => people);
  const next = beds.map((person) => (person !== null && listed.includes(person) ? null : person));
  for (const { id, people } of rooms) {
    const first = roomIds.indexOf(id) * BEDS_PER_ROOM;
    const before = beds.slice(first, first + BEDS_PER_ROOM);
    const arrivals = people.filter((person) => !before.includes(person));
    for (const [offset, person] of before.entries()) {
      next[first + offset] = person !== null && people.includes(person) ? person : (arrivals.shift() ?? null);
    }
  }
  return next;
}

function around(beds: Frame['beds'], cycle: readonly string[], kind: 'cycle' | 'refused'): Frame['arrows'] {
  return cycle.map((person, index) => ({
    from: beds.indexOf(person),
    to: beds.indexOf(cycle[(index + 1) % cycle.length]),
    kind,
  }));
}

function advance(before: Scene, step: TraceStep, roomIds: readonly string[], upcoming?: TraceStep): Scene {
  const { beds } = before;
  const scene = { ...before, arrows: [], active: [] };
  switch (step.step) {
    case 'start':
      return { ...scene, beds: fill(beds, roomIds, step.rooms), pairs: [] };
    case 'room-matching':
    case 'split':
      return { ...scene, beds: fill(beds, roomIds, step.rooms) };
    case 'pick':
      return {
        ...scene,
        beds: fill(beds, roomIds, [{ id: step.room, people: [step.person, ...step.roommates] }]),
        active: [step.person],
      };
    case 'pairing':
      return { ...scene, pairs: step.pairs };
    case 'arcs': {
      const cycle = upcoming?.step === 'trade' ? upcoming.cycle : [];
      const arrows = step.arcs.map(([person, other]) => ({
        from: beds.indexOf(person),
        to: beds.indexOf(other),
        kind: cycle.includes(person) ? ('cycle' as const) : ('points' as const),
      }));
      return { ...scene, arrows };
    }
    case 'set-aside':
      return { ...scene, setAside: [...before.setAside, ...step.people] };
    case 'refuse':
      return { ...scene, arrows: around(beds, step.cycle, 'refused') };
    case 'trade':
    case 'swap': {
      const cycle = step.step === 'trade' ? step.cycle : step.people;
      const arrows = around(beds, cycle, 'cycle');
      const traded = beds.map((_person, bed) => beds[arrows.find(({ to }) => to === bed)?.from ?? bed]);
      return { ...scene, beds: traded, arrows, active: cycle, setAside: [] };
    }
  }
}

/** The pictures of a traced run in double rooms, from the beginning to the verdict. */
export function toFrames(result: Result): Frame[] {
  const { trace = [], rooms } = result;
  const roomIds = rooms.map(({ id }) => id);
  const beds = Array.from({ length: rooms.length * BEDS_PER_ROOM }, () => null);
  let scene: Scene = { beds, arrows: [], pairs: [], setAside: [], active: [] };
  const frames: Frame[] =
    trace.at(0)?.step === 'start' ? [] : [{ ...scene, caption: 'Nobody has a room yet.' }];
  for (const [index, step] of trace.entries()) {
    scene = advance(scene, step, roomIds, trace.at(index + 1));
    frames.push({ ...scene, caption: describeStep(step) });
  }
  const caption = describeResult(result).headline;
  return [
    ...frames,
    { beds: fill(scene.beds, roomIds, rooms), arrows: [], pairs: [], setAside: [], active: [], caption },
  ];
}
