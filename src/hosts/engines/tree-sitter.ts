import type { Worker } from 'node:worker_threads';
import { serve, type Answer, type Failure, type Request } from './tree-sitter-worker.ts';
import type { WorkerData } from './tree-sitter-worker.ts';

export const LIBRARY = 'web-tree-sitter';

const TIME_LIMIT = 60_000;

const threads = new Map<string, WorkerData & { worker: Worker }>();

/**
 * Runs a query with the web-tree-sitter at `library`. That loads asynchronously, and ESLint cannot
 * wait, so it lives in a thread on which this one blocks.
 */
export function askTreeSitter(library: string, request: Request): Answer | Failure {
  const thread = threads.get(library) ?? startThread(library);
  threads.set(library, thread);
  const { port, answered, worker } = thread;
  Atomics.store(answered, 0, 0);
  port.postMessage(request);
  Atomics.wait(answered, 0, 0, TIME_LIMIT);

  const { receiveMessageOnPort } = process.getBuiltinModule('node:worker_threads');
  const reply = (receiveMessageOnPort(port)?.message as Answer | Failure | undefined) ?? {
    failed: 'text',
    reason: 'It took too long',
  };
  if ('failed' in reply && reply.failed === 'text') {
    // After a crash its memory cannot be trusted with the next file.
    threads.delete(library);
    void worker.terminate();
  }
  return reply;
}

function startThread(library: string): WorkerData & { worker: Worker } {
  // Loaded here, so that a run without queries does not pay for it.
  const { Worker, MessageChannel } = process.getBuiltinModule('node:worker_threads');
  const { port1, port2 } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(`(${serve.toString()})(require)`, {
    eval: true,
    execArgv: [],
    // The library logs some errors, which must not end up among the results.
    stdout: true,
    workerData: { library, port: port2, answered } satisfies WorkerData,
    transferList: [port2],
  });
  // A thread that dies gives no answer, which is reported.
  worker.on('error', () => undefined).unref();
  return { library, port: port1, answered, worker };
}
