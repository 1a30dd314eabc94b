import type { Instance, Outcome, RoomList, RunOptions } from '@roommatch/core';
import type { Engine } from '@roommatch/exact';

/** The built-in mechanisms. */
export type MechanismName =
  | 'auto'
  | 'search'
  | 'exact'
  | 'sd'
  | 'sd-pareto'
  | 'naive-ttc'
  | 'cttc'
  | 'cttcr'
  | 'swap'
  | 'double-matching'
  | 'local-search';

/** A mechanism of your own. Its assignment is checked and its evidence worked out like any other's. */
export interface CustomMechanism {
  readonly name: string;
  readonly run: (
    instance: Instance,
    options: RunOptions & { readonly seed: number },
  ) => Outcome | Promise<Outcome>;
}

/** Options that every question takes. */
export interface CommonOptions extends RunOptions {
  /** Default 1. */
  readonly seed?: number;
  /** The solver for exact answers. Default `auto`: GLPK, or HiGHS for models on which it is faster. */
  readonly engine?: Engine;
}

/** A mechanism refuses an option that it cannot honour, and names those that can. */
export interface SolveOptions extends CommonOptions {
  /** Default `auto`. */
  readonly mechanism?: MechanismName | CustomMechanism;
  /** Admit only room lists with no blocking pair of this kind. */
  readonly stability?: '4ps' | '2ps';
  /** `friends` first minimises the people who get nobody they asked for. Default `welfare`. */
  readonly objective?: 'welfare' | 'friends';
  /** An earlier room list. Newcomers are housed and leavers dropped, moving as few people as possible. */
  readonly keep?: RoomList;
  /** Where trading, swapping or searching starts. Default: rooms filled in file order. */
  readonly start?: RoomList;
  /** Who picks first in a serial dictatorship: `file` (default), `lottery`, or everyone's ids. */
  readonly order?: 'file' | 'lottery' | readonly string[];
  /** Which cycle or pair goes next. Default `first`. */
  readonly select?: 'first' | 'last' | 'best' | 'random';
  /** Default: `best-first` for `cttc`, `consent-first` for `cttcr`. */
  readonly arcRule?: 'best-first' | 'consent-first';
  /** Record the mechanism's steps. */
  readonly trace?: boolean;
}
