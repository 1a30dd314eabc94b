import { EMPTY_BED, type Housing } from '../housing.js';
import { UNHOUSED, type Instance } from '../model.js';
import { groupLabel, roomViolations, type RuleNote } from '../rules.js';

/** One person moves to a room, into an empty bed or in exchange for someone there. */
export interface Change {
  readonly person: string;
  readonly room: string;
  readonly swapWith: string | null;
}

/** Why a wish was missed. */
export type Obstacle =
  /** No valid assignment grants it. */
  | { readonly kind: 'forbidden'; readonly rule: RuleNote }
  /** Every single move or swap that grants it breaks a rule. This is one of them, with what it would break. */
  | { readonly kind: 'blocked'; readonly change: Change; readonly broken: readonly RuleNote[] }
  /** Of the single moves and swaps that grant it, this one leaves the most welfare. */
  | {
      readonly kind: 'cost';
      readonly change: Change;
      readonly losers: readonly { readonly person: string; readonly loss: number }[];
      readonly welfareChange: number;
    }
  /** No single move or swap grants it. */
  | { readonly kind: 'out-of-reach' };

interface Step {
  readonly mover: number;
  readonly room: number;
  /** Whose bed is taken, or EMPTY_BED. */
  readonly leaver: number;
}

function stepsInto(housing: Housing, mover: number, room: number, mustStay = EMPTY_BED): Step[] {
  if (room === UNHOUSED || housing.roomOf[mover] === UNHOUSED) return [];
  const occupants = housing.occupants[room];
  const leavers = occupants.filter((occupant) => occupant !== mustStay).sort((a, b) => a - b);
  if (occupants.length < housing.instance.rooms[room].capacity) leavers.unshift(EMPTY_BED);
  return leavers.map((leaver) => ({ mover, room, leaver }));
}

/** Takes a step, looks at the two rooms and takes the step back. */
function imagine<Seen>(
  housing: Housing,
  { mover, room, leaver }: Step,
  look: (rooms: number[]) => Seen,
): Seen {
  const home = housing.roomOf[mover];
  const place = (moverRoom: number, leaverRoom: number): void => {
    housing.move(mover, moverRoom);
    if (leaver !== EMPTY_BED) housing.move(leaver, leaverRoom);
  };
  place(room, home);
  const seen = look([home, room]);
  place(home, room);
  return seen;
}

function gainsFrom(housing: Housing, step: Step): { person: number; gain: number }[] {
  const affected = [...housing.occupants[housing.roomOf[step.mover]], ...housing.occupants[step.room]];
  const after = imagine(housing, step, () => affected.map((person) => housing.units(person)));
  return affected.map((person, index) => ({ person, gain: after[index] - housing.units(person) }));
}

function judgeSteps(housing: Housing, steps: readonly Step[]): Obstacle {
  const { instance } = housing;
  const named = ({ mover, room, leaver }: Step): Change => ({
    person: instance.people[mover].id,
    room: instance.rooms[room].id,
    swapWith: leaver === EMPTY_BED ? null : instance.people[leaver].id,
  });
  let best: { step: Step; total: number } | null = null;
  for (const step of steps) {
    const { mover, room, leaver } = step;
    if (!(leaver === EMPTY_BED ? housing.admits(mover, room, leaver) : housing.canSwap(mover, leaver)))
      continue;
    const total = gainsFrom(housing, step).reduce((sum, { gain }) => sum + gain, 0);
    if (best === null || total > best.total) best = { step, total };
  }
  if (best !== null) {
    const losers = gainsFrom(housing, best.step)
      .filter(({ gain }) => gain < 0)
      .sort((a, b) => a.gain - b.gain || a.person - b.person)
      .map(({ person, gain }) => ({ person: instance.people[person].id, loss: -gain / instance.scale }));
    return { kind: 'cost', change: named(best.step), losers, welfareChange: best.total / instance.scale };
  }
  if (steps.length === 0) return { kind: 'out-of-reach' };
  const broken = imagine(housing, steps[0], (rooms) =>
    rooms.flatMap((room) => roomViolations(instance, room, housing.occupants[room])),
  );
  return { kind: 'blocked', change: named(steps[0]), broken };
}

function ruleAgainstSharing({ people, rooms }: Instance, person: number, other: number): RuleNote | null {
  const [first, second] = [people[person], people[other]];
  const note = (rule: RuleNote['rule'], message: string): RuleNote => ({
    rule,
    people: [first.id, second.id],
    room: null,
    message,
  });
  if (first.group !== second.group) {
    return note(
      'group',
      `${first.id} (${groupLabel(first.group)}) and ${second.id} (${groupLabel(second.group)}) are in different groups.`,
    );
  }
  if (first.apartFrom.includes(other))
    return note('avoid', `${first.id} and ${second.id} must be kept apart.`);
  if (first.pin === null || second.pin === null || first.pin === second.pin) return null;
  return note(
    'pin',
    `${first.id} must be in room ${rooms[first.pin].id} and ${second.id} in room ${rooms[second.pin].id}.`,
  );
}

export function obstacleToRoommate(housing: Housing, person: number, other: number): Obstacle {
  const rule = ruleAgainstSharing(housing.instance, person, other);
  if (rule !== null) return { kind: 'forbidden', rule };
  return judgeSteps(housing, [
    ...stepsInto(housing, person, housing.roomOf[other], other),
    ...stepsInto(housing, other, housing.roomOf[person], person),
  ]);
}

export function obstacleToRooms(housing: Housing, person: number, wanted: readonly number[]): Obstacle {
  const { people, rooms } = housing.instance;
  const { id, group, pin } = people[person];
  const forbidden = (rule: RuleNote['rule'], room: number, message: string): Obstacle => ({
    kind: 'forbidden',
    rule: { rule, people: [id], room: rooms[room].id, message },
  });
  if (pin !== null && !wanted.includes(pin))
    return forbidden('pin', pin, `${id} must be in room ${rooms[pin].id}.`);
  const open = wanted.filter((room) => (rooms[room].group ?? group) === group);
  if (open.length === 0) {
    const subject = wanted.length === 1 ? `Room ${rooms[wanted[0]].id} is` : 'Those rooms are';
    return forbidden('group', wanted[0], `${subject} kept for another group than ${id}'s.`);
  }
  return judgeSteps(
    housing,
    open.flatMap((room) => stepsInto(housing, person, room)),
  );
}
