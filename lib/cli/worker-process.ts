import { spawn } from 'node:child_process';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import type { Finding } from './outcome';
import type { Job, Message } from './protocol';
import type { Terminal } from './terminal';

const POLL_MS = 50;
/** How long a worker that is done, or dead, gets for its last output. */
const GRACE_MS = 1000;
/** However short the user's limit is, a busy machine needs time to start Node. */
const START_MS = 60_000;

export interface Surroundings {
  /** How long the worker may stay silent. */
  readonly seconds: number;
  readonly terminal: Terminal;
}

export type Ending = Pick<Finding, 'message' | 'help'>;

function environment(): NodeJS.ProcessEnv {
  // The worker writes to a pipe, and so cannot tell that its output ends on a terminal.
  const hasColour = process.stderr.isTTY && process.stderr.hasColors();
  return { ...(hasColour && { FORCE_COLOR: '1' }), ...process.env };
}

/** Each call gives the whole lines that the file has gained since the last. */
function follow(descriptor: number): () => Message[] {
  let position = 0;
  return () => {
    const bytes = Buffer.alloc(fstatSync(descriptor).size - position);
    readSync(descriptor, bytes, 0, bytes.length, position);
    const length = bytes.lastIndexOf('\n') + 1;
    position += length;
    const lines = bytes.toString('utf8', 0, length).split('\n').slice(0, -1);
    return lines.map((line) => JSON.parse(line) as Message);
  };
}

/** Runs one worker to its end, or to the time limit, and says how it ended. */
export function runWorker(
  job: Job,
  { seconds, terminal }: Surroundings,
  receive: (message: Message) => void,
): Promise<Ending> {
  const journal = openSync(join(job.scratch, 'journal'), 'w+');
  const news = follow(journal);
  const worker = spawn(process.execPath, [...process.execArgv, join(__dirname, 'worker.js')], {
    env: environment(),
    stdio: ['pipe', 'pipe', 'pipe', journal],
  });
  const kill = (): void => void worker.kill('SIGKILL');
  let deadline = performance.now() + START_MS;
  let timeout: Ending | undefined;

  const poll = setInterval(() => {
    for (const message of news()) {
      receive(message);
      if (message.kind === 'problem') continue;
      deadline = performance.now() + (message.kind === 'result' ? GRACE_MS : seconds * 1000);
    }
    if (performance.now() < deadline) return;
    timeout = {
      message: `did not finish in ${seconds} s`,
      help: 'if it needs longer, raise --timeout',
    };
    kill();
  }, POLL_MS);

  process.once('exit', kill);
  terminal.relay(worker.stdout!);
  terminal.relay(worker.stderr!);
  worker.stdin!.on('error', kill).end(JSON.stringify(job));
  worker.on('exit', () => {
    clearInterval(poll);
    // A process that the project's code started can hold the pipes open for ever.
    setTimeout(() => worker.stdio.forEach((stream) => stream?.destroy()), GRACE_MS).unref();
  });
  return new Promise((resolve, reject) => {
    worker.on('error', reject).on('close', (code, signal) => {
      clearInterval(poll);
      process.off('exit', kill);
      news().forEach(receive);
      closeSync(journal);
      resolve(timeout ?? { message: `ended the process with ${signal ?? `code ${code}`}` });
    });
  });
}
