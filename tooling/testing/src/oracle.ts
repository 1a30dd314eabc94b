import type { Market, Values } from './data.js';

type RoomOf = readonly number[];
type Notion = '2ps' | 'weak-4ps' | '4ps';

const MILLIONTHS = 1e6;

function lookUp(values: Values | undefined, position: number, keys: readonly (string | undefined)[]): number {
  const stated = new Map(Object.entries(values ?? {}));
  const key = Array.isArray(values)
    ? String(position)
    : keys.find((each) => each !== undefined && stated.has(each));
  return Math.round(((key === undefined ? 0 : stated.get(key)) ?? 0) * MILLIONTHS);
}

/** The definitions, applied literally. Enumeration is practical up to about eight people. */
export class Oracle {
  private readonly forRoommate: number[][];
  private readonly forRoom: number[][];
  private enumerated: RoomOf[] | undefined;

  constructor(readonly market: Market) {
    const { people, rooms } = market;
    const isRoomId = (key?: string): boolean => rooms.some(({ id }) => id === key);
    this.forRoommate = people.map((person, own) =>
      people.map(({ id }, other) => (own === other ? 0 : lookUp(person.roommates, other, [id]))),
    );
    this.forRoom = people.map((person) =>
      rooms.map(({ id, type }, room) => lookUp(person.rooms, room, isRoomId(type) ? [id] : [id, type])),
    );
  }

  private millionths(roomOf: RoomOf): number[] {
    return roomOf.map((room, person) =>
      roomOf.reduce(
        (total, otherRoom, other) => total + (otherRoom === room ? this.forRoommate[person][other] : 0),
        this.forRoom[person][room],
      ),
    );
  }

  utilities(roomOf: RoomOf): number[] {
    return this.millionths(roomOf).map((utility) => utility / MILLIONTHS + 0);
  }

  welfare(roomOf: RoomOf): number {
    return this.millionths(roomOf).reduce((total, utility) => total + utility, 0) / MILLIONTHS;
  }

  isValid(roomOf: RoomOf): boolean {
    const { people, rooms } = this.market;
    if (roomOf.length !== people.length || roomOf.some((room) => !(room in rooms))) return false;
    return people.every((person, index) => {
      const room = rooms[roomOf[index]];
      const sharing = people.filter((_, other) => roomOf[other] === roomOf[index]);
      const shares = (id: string): boolean => sharing.some((other) => other.id === id);
      return (
        sharing.length <= (room.capacity ?? 2) &&
        sharing.every((other) => other.group === person.group) &&
        (room.group ?? person.group) === person.group &&
        (person.pin ?? room.id) === room.id &&
        !(person.avoid ?? []).some(shares) &&
        (person.with ?? []).every(shares)
      );
    });
  }

  /** Every valid assignment. */
  assignments(): RoomOf[] {
    const { people, rooms } = this.market;
    const extend = (placed: RoomOf): RoomOf[] =>
      placed.length === people.length
        ? [placed]
        : rooms.flatMap(({ capacity = 2 }, room) =>
            placed.filter((each) => each === room).length < capacity ? extend([...placed, room]) : [],
          );
    return (this.enumerated ??= extend([]).filter((roomOf) => this.isValid(roomOf)));
  }

  blockingPairs(roomOf: RoomOf, notion: Notion): [number, number][] {
    const before = this.millionths(roomOf);
    const pairs: [number, number][] = [];
    for (let first = 0; first < roomOf.length; first++) {
      for (let second = first + 1; second < roomOf.length; second++) {
        const swapped = roomOf.with(first, roomOf[second]).with(second, roomOf[first]);
        const gains = this.millionths(swapped).map((utility, person) => utility - before[person]);
        if (gains[first] <= 0 || gains[second] <= 0 || !this.isValid(swapped)) continue;
        const affected = gains.filter((_, person) =>
          [roomOf[first], roomOf[second]].includes(roomOf[person]),
        );
        if (notion === '2ps' || affected.every((gain) => (notion === '4ps' ? gain > 0 : gain >= 0))) {
          pairs.push([first, second]);
        }
      }
    }
    return pairs;
  }

  dominates(challenger: RoomOf, incumbent: RoomOf): boolean {
    const before = this.millionths(incumbent);
    const gains = this.millionths(challenger).map((utility, person) => utility - before[person]);
    return gains.every((gain) => gain >= 0) && gains.some((gain) => gain > 0);
  }

  isParetoOptimal(roomOf: RoomOf): boolean {
    return !this.assignments().some((other) => this.dominates(other, roomOf));
  }

  /** The most welfare among valid assignments, or among the stable ones; null if there is none. */
  maxWelfare(notion?: Notion): number | null {
    const byWelfare = this.assignments()
      .map((roomOf) => ({ roomOf, welfare: this.welfare(roomOf) }))
      .sort((a, b) => b.welfare - a.welfare);
    return (
      byWelfare.find(({ roomOf }) => !notion || this.blockingPairs(roomOf, notion).length === 0)?.welfare ??
      null
    );
  }

  /** The people who value someone above 0 and share with nobody they value above 0. */
  leftOut(roomOf: RoomOf): number[] {
    return [...roomOf.keys()].filter((person) => {
      const wanted = [...roomOf.keys()].filter((other) => this.forRoommate[person][other] > 0);
      return wanted.length > 0 && wanted.every((other) => roomOf[other] !== roomOf[person]);
    });
  }

  /** Turns a result's `rooms` into a room index per person. */
  roomOf(roomList: readonly { readonly id: string; readonly people: readonly string[] }[]): number[] {
    return this.market.people.map((person) => {
      const entry = roomList.find(({ people }) => people.includes(person.id));
      return this.market.rooms.findIndex(({ id }) => id === entry?.id);
    });
  }
}
