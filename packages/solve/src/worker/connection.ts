import type { CompareOptions } from '../compare.js';
import { LONGEST_TIMER } from '../deadline.js';
import type { Jobs } from './jobs.js';
import { toError, type Reply, type Request, type WorkerPort } from './protocol.js';

/** How long a job may take to wind up after its time limit or an abort, before its worker is ended. */
const GRACE_MILLISECONDS = 700;

type Answer<Job extends keyof Jobs> = Awaited<ReturnType<Jobs[Job]>>;
type Hooks = Pick<CompareOptions, 'signal' | 'onProgress' | 'onUpdate' | 'timeLimit'>;

/** One worker, running one job at a time. */
export class Connection {
  private receive: (reply: Reply) => void = () => undefined;

  constructor(private readonly port: WorkerPort) {
    port.onMessage((reply) => {
      this.receive(reply as Reply);
    });
    port.onError((message) => {
      this.receive({
        type: 'failed',
        failure: { name: 'RoommatchError', message: `The worker failed: ${message}` },
      });
    });
  }

  /** Resolves to null if the job is stuck in a solver past `deadline` seconds or an abort; then close the connection. */
  async run<Job extends keyof Jobs>(
    job: Job,
    input: Parameters<Jobs[Job]>[0],
    { signal, onProgress, onUpdate, ...options }: Parameters<Jobs[Job]>[1] & Hooks,
    deadline = Infinity,
  ): Promise<Answer<Job> | null> {
    const timers: ReturnType<typeof setTimeout>[] = [];
    const listening = new AbortController();
    try {
      return await new Promise<Answer<Job> | null>((resolve, reject) => {
        const giveUpAfter = (seconds: number): void => {
          timers.push(
            setTimeout(resolve, Math.min(LONGEST_TIMER, seconds * 1000 + GRACE_MILLISECONDS), null),
          );
        };
        const abort = (): void => {
          this.port.post({ type: 'abort' } satisfies Request);
          giveUpAfter(0);
        };
        this.receive = (reply) => {
          if (reply.type === 'started') giveUpAfter(deadline);
          else if (reply.type === 'progress') onProgress?.(reply.progress);
          else if (reply.type === 'update') onUpdate?.(reply.comparison);
          else if (reply.type === 'done') resolve(reply.answer as Answer<Job>);
          else reject(toError(reply.failure));
        };
        this.port.post({ type: 'run', job, input, options } satisfies Request);
        if (signal?.aborted === true) abort();
        else signal?.addEventListener('abort', abort, { signal: listening.signal });
      });
    } finally {
      this.receive = () => undefined;
      timers.forEach(clearTimeout);
      listening.abort();
    }
  }

  close(): void {
    this.port.terminate();
  }
}
