import * as z from 'zod/mini';

// The page's content policy forbids generated code, and zod would otherwise try it.
z.config({ jitless: true });

function listOf<Item extends z.core.SomeType>(item: Item): z.ZodMiniReadonly<z.ZodMiniArray<Item>> {
  return z.readonly(z.array(item));
}

const names = listOf(z.string());
const roomList = listOf(z.object({ id: z.string(), people: names }));
const file = z.object({
  name: z.string(),
  bytes: z.codec(z.base64(), z.instanceof(Uint8Array), {
    decode: z.util.base64ToUint8Array,
    encode: z.util.uint8ArrayToBase64,
  }),
});

/** Pairs rather than an object, so that `__proto__` is an ordinary key and the order is the user's. */
const pairs = listOf(z.readonly(z.tuple([z.string(), z.union([z.string(), z.number()])])));

/** The options of `readInstance` that are not files. The reader judges their meaning. */
export const settingsSchema = z.partial(
  z.strictObject({
    columns: pairs,
    roomColumns: pairs,
    rosterColumns: pairs,
    answers: pairs,
    groups: pairs,
    roomSize: z.number(),
    ranks: z.string(),
    roommateScale: listOf(z.number()),
    roomScale: listOf(z.number()),
    roommateWeight: z.number(),
    repeats: z.string(),
    unfinished: z.string(),
    dateOrder: z.string(),
    sheet: z.string(),
    roomsSheet: z.string(),
    headerRow: z.number(),
    encoding: z.string(),
    separator: z.string(),
    decimalMark: z.string(),
  }),
);

const input = z.strictObject({
  responses: z.nullable(file),
  roomsFile: z.nullable(file),
  roster: z.nullable(file),
  settings: settingsSchema,
  fixes: listOf(z.object({ typed: z.string(), means: z.nullable(z.string()), row: z.optional(z.number()) })),
  /** The rooms once edited on the page. They then stand in for `roomsFile`. */
  editedRooms: z.nullable(
    listOf(
      z.object({
        id: z.string(),
        capacity: z.optional(z.number()),
        type: z.optional(z.string()),
        group: z.optional(z.string()),
      }),
    ),
  ),
});

const stability = z.optional(z.enum(['4ps', '2ps']));
const objective = z.optional(z.enum(['welfare', 'friends']));

const method = z.strictObject({
  mechanism: z.string(),
  stability,
  objective,
  order: z.optional(z.enum(['file', 'lottery'])),
  seed: z.number(),
  engine: z.enum(['auto', 'glpk', 'highs']),
  timeLimit: z.optional(z.number()),
  /** The list whose people should move as little as possible. */
  keep: z.enum(['nothing', 'current', 'file']),
  earlier: z.nullable(file),
});

/** The parts of a result that only its mechanism can vouch for. The rest is worked out afresh from the list. */
export const claimsSchema = z.object({
  mechanism: z.string(),
  status: z.enum(['optimal', 'feasible', 'cycling', 'none', 'unknown']),
  upperBound: z.nullable(z.number()),
  warnings: names,
  strategyProof: z.optional(z.nullable(z.boolean())),
  stability,
  objective,
  seed: z.optional(z.number()),
  order: z.optional(names),
  stabilityCost: z.optional(z.object({ welfareWithout: z.number(), cost: z.number() })),
  changes: z.optional(
    z.object({
      moved: listOf(z.object({ person: z.string(), from: z.string(), to: z.string() })),
      joined: names,
      left: names,
    }),
  ),
});

const list = z.strictObject({
  rooms: roomList,
  /** People who keep their room when the rest are assigned again. */
  pins: names,
  /** The digest of the instance that `claims` and `ceiling` are about. */
  basis: z.string(),
  /** Null once the list is edited by hand. */
  claims: z.nullable(claimsSchema),
  /** Proven: no valid room list has more welfare, whatever is pinned or asked for. */
  ceiling: z.nullable(z.number()),
});

/** Saved files hold exactly this, and must open for ever: add only optional fields, and never change one. */
export const workSchema = z.object({ input, method, list: z.nullable(list) });

export type Work = z.output<typeof workSchema>;
export type Input = Work['input'];
export type Settings = Input['settings'];
export type Pairs = z.output<typeof pairs>;
export type Method = Work['method'];
export type List = z.output<typeof list>;
export type Claims = z.output<typeof claimsSchema>;
export type StoredFile = z.output<typeof file>;

export const EMPTY_WORK: Work = {
  input: { responses: null, roomsFile: null, roster: null, settings: {}, fixes: [], editedRooms: null },
  method: { mechanism: 'auto', seed: 1, engine: 'auto', keep: 'nothing', earlier: null },
  list: null,
};
