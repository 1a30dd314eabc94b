/**
 * Runs the package's questions in a worker that you supply, in Node or in a browser.
 *
 * @module
 */
export { inWorker, type WorkerClient } from './worker/client.js';
export type { Port, WorkerPort } from './worker/protocol.js';
export { serve } from './worker/serve.js';
