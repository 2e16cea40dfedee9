import { spawn } from 'node:child_process';
import { closeSync, fstatSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Duplex } from 'node:stream';
import type { Examiner } from './calls/questions';
import type { Finding } from './outcome';
import { REQUESTS, type Job, type Message } from './protocol';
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
  /** The tsconfig for tsx. */
  readonly loaderTsconfig: string | undefined;
  /** The command's own work, to be done while the worker loads the project. */
  readonly meanwhile?: () => void;
}

export type Ending = Pick<Finding, 'message' | 'help'>;

function environment(tsconfig: string | undefined): NodeJS.ProcessEnv {
  // The worker writes to a pipe, and so cannot tell that its output ends on a terminal.
  const hasColour = process.stderr.isTTY && process.stderr.hasColors();
  // Set from the start, it also reaches a tsx that NODE_OPTIONS loads before the worker's own.
  const forTsx = tsconfig && { TSX_TSCONFIG_PATH: tsconfig };
  return { ...(hasColour && { FORCE_COLOR: '1' }), ...process.env, ...forTsx };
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

/**
 * Runs one worker to its end, or to the time limit, and says how it ended. `receive` may answer the
 * result with whoever has questions about calls.
 */
export function runWorker(
  job: Job,
  { seconds, terminal, loaderTsconfig, meanwhile }: Surroundings,
  receive: (message: Message) => Promise<Examiner> | void,
): Promise<Ending> {
  const [jobFile, journalFile] = ['job.json', 'journal'].map((name) => join(job.scratch, name));
  writeFileSync(jobFile, JSON.stringify(job));
  rmSync(journalFile, { force: true });
  // Two threads of the worker write to it.
  const journal = openSync(journalFile, 'a+');
  const news = follow(journal);
  const worker = spawn(
    process.execPath,
    [...process.execArgv, join(__dirname, 'worker.js'), jobFile],
    {
      env: environment(loaderTsconfig),
      stdio: ['ignore', 'pipe', 'pipe', journal, ...(job.calls ? ['pipe' as const] : [])],
    },
  );
  const kill = (): void => void worker.kill('SIGKILL');
  let deadline = performance.now() + START_MS;
  let timeout: Ending | undefined;

  let fault: unknown;
  let examiner: Promise<Examiner> | undefined;
  const fail = (error: unknown): void => {
    // Thrown from a timer, it would end the command with the code that means a miss.
    fault ??= error;
    kill();
  };
  const handle = (message: Message): void => {
    try {
      examiner = receive(message) ?? examiner;
      examiner?.catch(fail);
    } catch (error) {
      fail(error);
    }
    const isLast = ['exit', job.calls ? 'answers' : 'result'].includes(message.kind);
    if (isLast) deadline = performance.now() + GRACE_MS;
    else if (['step', 'import', 'ran', 'result'].includes(message.kind)) {
      deadline = performance.now() + seconds * 1000;
    }
  };

  const requests = (worker.stdio[REQUESTS] as Duplex | undefined)?.on('error', () => {});
  const serve = async (line: string): Promise<void> => {
    if (!examiner) news().forEach(handle);
    // The worker waits, so the time is not its own.
    deadline = Infinity;
    requests!.write(`${JSON.stringify((await examiner!).reply(JSON.parse(line)))}\n`);
    deadline = performance.now() + seconds * 1000;
  };
  if (requests)
    createInterface({ input: requests })
      .on('line', (line) => void serve(line).catch(fail))
      .on('error', () => {});

  const poll = setInterval(() => {
    news().forEach(handle);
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
  worker.on('exit', () => {
    clearInterval(poll);
    // A process that the project's code started can hold the pipes open for ever.
    setTimeout(() => worker.stdio.forEach((stream) => stream?.destroy()), GRACE_MS).unref();
  });
  setImmediate(() => {
    const start = performance.now();
    try {
      meanwhile?.();
    } catch (error) {
      fail(error);
    }
    deadline += performance.now() - start;
  });
  return new Promise((resolve, reject) => {
    worker.on('error', reject).on('close', (code, signal) => {
      clearInterval(poll);
      process.off('exit', kill);
      news().forEach(handle);
      closeSync(journal);
      if (fault) reject(fault);
      else resolve(timeout ?? { message: `ended the process with ${signal ?? `code ${code}`}` });
    });
  });
}
