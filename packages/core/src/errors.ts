/** The base of every error that Roommatch throws on purpose. */
export class RoommatchError extends Error {
  override readonly name: string = 'RoommatchError';
}

/** Input or options that cannot be used. The message joins place, problem and remedy. */
export class InputError extends RoommatchError {
  override readonly name: string = 'InputError';

  constructor(
    /** Where the fault is, such as `people[3].avoid` or `rooms.csv, row 4`. */
    readonly place: string,
    /** What is wrong there, without a final full stop. */
    readonly problem: string,
    /** What to do about it, as a full sentence. */
    readonly remedy: string,
  ) {
    super(`${place}: ${problem}. ${remedy}`);
  }
}

/** Sound input with a capacity, rule or option that the chosen mechanism cannot honour. */
export class UnsupportedError extends InputError {
  override readonly name: string = 'UnsupportedError';
}

/** Input past a stated limit of size. */
export class LimitError extends InputError {
  override readonly name: string = 'LimitError';
}
