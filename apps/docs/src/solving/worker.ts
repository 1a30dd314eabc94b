import { serve } from '@roommatch/solve/worker';

serve({
  post: (message) => {
    postMessage(message);
  },
  onMessage: (handler) => {
    addEventListener('message', ({ data }) => {
      handler(data);
    });
  },
});
