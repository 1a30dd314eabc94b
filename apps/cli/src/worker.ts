import { parentPort } from 'node:worker_threads';
import { serve } from '@roommatch/solve/worker';

serve({
  post: (message) => parentPort?.postMessage(message),
  onMessage: (handler) => parentPort?.on('message', handler),
});
