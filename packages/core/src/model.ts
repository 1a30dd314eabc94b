import type { ValueTable } from './value-table.js';

/** Values by id, or one per person or room in file order. A missing value is 0; a negative one is a dislike. */
export type ValuesData = Readonly<Record<string, number>> | readonly number[];

/** A person in an instance file. */
export interface PersonData {
  readonly id: string;
  /** The value of each roommate. The person's own entry is ignored. */
  readonly roommates?: ValuesData;
  /** The value of each room, by id or by type. The id wins. */
  readonly rooms?: ValuesData;
  /** People share only within their group. Having none counts as one more group. */
  readonly group?: string;
  /** People never to share with. Binds both sides. */
  readonly avoid?: readonly string[];
  /** People to share with at all costs. Binds both sides. */
  readonly with?: readonly string[];
  /** The id of the room this person must have. */
  readonly pin?: string;
}

/** A room in an instance file. */
export interface RoomData {
  readonly id: string;
  /** Number of beds. Default 2. */
  readonly capacity?: number;
  readonly type?: string;
  /** The only group that the room takes. */
  readonly group?: string;
}

/** The contents of an instance file. */
export interface InstanceData {
  readonly version?: 1;
  readonly people: readonly PersonData[];
  readonly rooms: readonly RoomData[];
}

/** A validated person. People and rooms refer to each other by index. */
export interface Person {
  readonly id: string;
  readonly group: string | null;
  /** The rules as this person stated them. */
  readonly avoid: readonly number[];
  readonly with: readonly number[];
  /** Everyone this person avoids or is avoided by. */
  readonly apartFrom: readonly number[];
  /** Everyone this person must share with, whichever side said so. */
  readonly togetherWith: readonly number[];
  readonly pin: number | null;
}

/** A validated room. */
export interface Room {
  readonly id: string;
  readonly capacity: number;
  readonly type: string | null;
  readonly group: string | null;
  /** The room's column in `roomValues`. Rooms that everyone values alike share one. */
  readonly column: number;
}

/** A validated, immutable instance from `createInstance`. It is plain data, so it can be posted to a worker. */
export interface Instance {
  readonly people: readonly Person[];
  readonly rooms: readonly Room[];
  /** The tables hold whole numbers, called units: each stated value times this power of ten. */
  readonly scale: number;
  /** A row and a column per person. The diagonal is 0. */
  readonly roommateValues: ValueTable;
  /** A row per person; see `Room.column`. */
  readonly roomValues: ValueTable;
}

/** For each person, the index of their room, or -1 if they have none. */
export type Assignment = readonly number[];

/** The entry of an assignment for someone without a room. */
export const UNHOUSED = -1;

/** An assignment by id, as files hold it. */
export type RoomList = readonly { readonly id: string; readonly people: readonly string[] }[];
