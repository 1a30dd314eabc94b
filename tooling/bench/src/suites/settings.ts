import type { Subject } from '../measure.js';

export interface Settings {
  readonly seeds: readonly number[];
  /** Seconds that a peer, or a proof with no other limit, may take. */
  readonly patience: number;
  /** Instance files to run instead of the generated ones. */
  readonly files: readonly Subject[];
}
