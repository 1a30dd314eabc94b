import { toFailure } from '../work/failure.js';
import type { Attempt, attemptReading } from './attempt.js';

/** Reads files off the page's thread. A new request ends the one before it, whose answer then never comes. */
export class Reader {
  private worker: Worker | null = null;
  private isBusy = false;

  read(request: Parameters<typeof attemptReading>, receive: (attempt: Attempt) => void): void {
    this.cancel();
    this.isBusy = true;
    this.worker ??= new Worker(new URL('worker.ts', import.meta.url), { type: 'module' });
    this.worker.onmessage = ({ data }: MessageEvent<Attempt>) => {
      this.isBusy = false;
      receive(data);
    };
    this.worker.onerror = () => {
      this.cancel();
      receive({ failure: toFailure('the file reader could not run') });
    };
    this.worker.postMessage(request);
  }

  cancel(): void {
    if (!this.isBusy || this.worker === null) return;
    this.worker.onmessage = null;
    this.worker.terminate();
    [this.worker, this.isBusy] = [null, false];
  }
}
