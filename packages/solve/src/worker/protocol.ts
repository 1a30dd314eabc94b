import {
  InputError,
  LimitError,
  RoommatchError,
  UnsupportedError,
  type Comparison,
  type Progress,
} from '@roommatch/core';

/** One end of a message channel, such as a worker's global scope or a Node `parentPort`. */
export interface Port {
  post(message: unknown): void;
  onMessage(handler: (message: unknown) => void): void;
}

/** A worker that calls `serve`, as seen from the thread that started it. */
export interface WorkerPort extends Port {
  onError(handler: (message: string) => void): void;
  terminate(): void;
}

export type Request =
  | { readonly type: 'abort' }
  | { readonly type: 'run'; readonly job: string; readonly input: unknown; readonly options: object };

/** An error as plain data, since its class does not survive posting. */
export type Failure = Pick<InputError, 'name' | 'message'> &
  Partial<Pick<InputError, 'place' | 'problem' | 'remedy' | 'stack'>>;

export type Reply =
  | { readonly type: 'started' }
  | { readonly type: 'progress'; readonly progress: Progress }
  | { readonly type: 'update'; readonly comparison: Comparison }
  | { readonly type: 'done'; readonly answer: unknown }
  | { readonly type: 'failed'; readonly failure: Failure };

export function toFailure(error: unknown): Failure {
  if (!(error instanceof Error)) return { name: 'Error', message: String(error) };
  const { name, message, stack } = error;
  if (!(error instanceof InputError)) return { name, message, stack };
  return { name, message, place: error.place, problem: error.problem, remedy: error.remedy };
}

export function toError({ name, message, stack, place, problem = '', remedy = '' }: Failure): Error {
  if (place === undefined) {
    const Kind = name === 'RoommatchError' ? RoommatchError : Error;
    return Object.assign<Error, object>(new Kind(message), { stack });
  }
  const Kind =
    name === 'LimitError' ? LimitError : name === 'UnsupportedError' ? UnsupportedError : InputError;
  return new Kind(place, problem, remedy);
}
