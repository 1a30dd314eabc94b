import { attemptReading } from './attempt.js';

addEventListener('message', ({ data }: MessageEvent<Parameters<typeof attemptReading>>) => {
  void attemptReading(...data).then((attempt) => {
    postMessage(attempt);
  });
});
