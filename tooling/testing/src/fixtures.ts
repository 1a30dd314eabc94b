import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Market } from './data.js';

/** What full enumeration says of one assignment. */
export interface Facts {
  readonly rooms: Readonly<Record<string, readonly string[]>>;
  readonly welfare: number;
  readonly blocking: { readonly '2ps': number; readonly '4ps': number };
  readonly paretoOptimal: boolean;
}

interface CaseAnswers {
  readonly maxWelfare: number;
  /** Null if no 2PS assignment exists. */
  readonly maxWelfare2ps: number | null;
  readonly fileOrder: Facts;
  readonly mechanisms: Readonly<Record<string, Facts | { readonly status: 'cycling' }>>;
}

/** What solving a form export must give. */
interface FormAnswers {
  readonly people?: number;
  readonly together?: readonly (readonly string[])[];
  readonly apart?: readonly (readonly string[])[];
  readonly roomOf?: Readonly<Record<string, string>>;
  readonly welfare?: number;
  readonly refused?: boolean;
  /** Text that the warnings or the error must contain. */
  readonly mentions?: readonly string[];
}

export function fixturePath(path: string): string {
  return fileURLToPath(new URL(`../fixtures/${path}`, import.meta.url));
}

function readJson(path: string): unknown {
  return JSON.parse(readFileSync(fixturePath(path), 'utf8'));
}

/** The paper's examples and two counterexamples, with their answers. */
export const cases = Object.entries(readJson('cases/expected.json') as Record<string, CaseAnswers>).map(
  ([name, answers]) => ({ name, market: readJson(`cases/${name}.json`) as Market, ...answers }),
);

/** Form exports with made-up names, each in a folder with its room list, and their answers. */
export const forms = Object.entries(readJson('forms/expected.json') as Record<string, FormAnswers>).map(
  ([name, answers]) => ({ name, folder: fixturePath(`forms/${name}`), ...answers }),
);

export function roomListOf({ rooms }: Facts): { id: string; people: readonly string[] }[] {
  return Object.entries(rooms).map(([id, people]) => ({ id, people }));
}
