import type { Comparison, Progress } from '@roommatch/core';
import { jobs, type Jobs } from './jobs.js';
import { toFailure, type Port, type Reply, type Request } from './protocol.js';

/** Call this in a worker to answer the questions that `inWorker` sends it. */
export function serve(port: Port): void {
  let stop = new AbortController();
  const reply = (message: Reply): void => {
    port.post(message);
  };
  const run = async ({ job, input, options }: Extract<Request, { type: 'run' }>): Promise<void> => {
    stop = new AbortController();
    const onProgress = (progress: Progress): void => {
      reply({ type: 'progress', progress });
    };
    const onUpdate = (comparison: Comparison): void => {
      reply({ type: 'update', comparison });
    };
    const hooks = { signal: stop.signal, onProgress, ...(job === 'compare' && { onUpdate }) };
    reply({ type: 'started' });
    try {
      const work = jobs[job as keyof Jobs] as (input: unknown, options: object) => Promise<unknown>;
      reply({ type: 'done', answer: await work(input, { ...options, ...hooks }) });
    } catch (error) {
      reply({ type: 'failed', failure: toFailure(error) });
    }
  };
  port.onMessage((message) => {
    const request = message as Request;
    if (request.type === 'abort') stop.abort();
    else void run(request);
  });
}
