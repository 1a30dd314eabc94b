import { generate, UnsupportedError } from '@roommatch/core';
import { expect, test } from 'vitest';
import { solve } from '../src/index.js';
import { inWorker, serve, type WorkerPort } from '../src/worker.js';

function overChannel(): WorkerPort {
  const { port1, port2 } = new MessageChannel();
  const toPort = (port: MessagePort) => ({
    post: (message: unknown) => {
      port.postMessage(message);
    },
    onMessage: (handler: (message: unknown) => void) => {
      port.onmessage = ({ data }) => {
        handler(data);
      };
    },
  });
  serve(toPort(port2));
  return {
    ...toPort(port1),
    onError: () => undefined,
    terminate: () => {
      port1.close();
    },
  };
}

/** A worker that reports one incumbent and then hangs, as in a solver call. */
function stuckWorker(onTerminate: () => void): WorkerPort {
  return {
    post: () => undefined,
    onMessage: (handler) =>
      setTimeout(() => {
        handler({ type: 'started' });
        handler({
          type: 'progress',
          progress: { seconds: 0, assignment: [1, 1, 0, 0], welfare: 0, upperBound: 999 },
        });
      }),
    onError: () => undefined,
    terminate: onTerminate,
  };
}

test('a worker gives the same result', async () => {
  const data = generate({ family: 'camp', people: 14 });
  expect(await inWorker(overChannel).solve(data, { seed: 3 })).toEqual(await solve(data, { seed: 3 }));
});

test('an error keeps its class', async () => {
  const attempt = inWorker(overChannel).solve(generate({ family: 'camp', people: 14 }), {
    mechanism: 'double-matching',
  });
  await expect(attempt).rejects.toThrow(UnsupportedError);
});

test.each([
  [{ mechanism: 'exact', timeLimit: 0.01 }, 'feasible'],
  [{ mechanism: 'exact', signal: AbortSignal.abort() }, 'feasible'],
  [{ mechanism: 'sd-pareto', timeLimit: 0.01 }, 'unknown'],
] as const)('a stuck worker is ended and its best is kept: %j', async (options, status) => {
  let isEnded = false;
  const result = await inWorker(() => stuckWorker(() => (isEnded = true))).solve(
    generate({ family: 'uniform', people: 4 }),
    options,
  );
  expect(result).toMatchObject({
    status,
    upperBound: status === 'feasible' ? 999 : null,
    rooms: [{ people: ['p2', 'p3'] }, { people: ['p0', 'p1'] }],
  });
  expect(isEnded).toBe(true);
});
