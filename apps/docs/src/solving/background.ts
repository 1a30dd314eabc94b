import { inWorker, type WorkerPort } from '@roommatch/solve/worker';

function spawn(): WorkerPort {
  const worker = new Worker(new URL('worker.ts', import.meta.url), { type: 'module' });
  return {
    post: (message) => {
      worker.postMessage(message);
    },
    onMessage: (handler) => {
      worker.onmessage = ({ data }) => {
        handler(data);
      };
    },
    onError: (handler) => {
      // A script that fails to load gives an event without a message.
      worker.onerror = ({ message }) => {
        handler(message || 'it could not be loaded');
      };
    },
    terminate: () => {
      worker.terminate();
    },
  };
}

export const background = inWorker(spawn);
