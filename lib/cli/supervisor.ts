import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import type { Finding } from './outcome';
import { CHANNEL, WORKER_FLAG } from './protocol';
import type { Command, Job, Message, Results, Step } from './protocol';
import type { Terminal } from './terminal';

/** How long a worker that is done, or dead, gets for its last output. */
const GRACE_MS = 1000;
/** However short the user's limit is, a busy machine needs time to start Node. */
const START_MS = 60_000;

export interface Run<Result> {
  /** Absent if no worker came as far as an answer. */
  result?: Result;
  readonly problems: Finding[];
}

interface Attempt extends Run<Results[Command]> {
  step?: Step;
  /** The ES modules that were read during the last step. */
  read: string[];
  isFinished?: boolean;
  /** Why it did not finish. */
  ending?: Pick<Finding, 'message' | 'help'>;
}

function environment(): NodeJS.ProcessEnv {
  // The worker writes to a pipe, and so cannot tell that its output ends on a terminal.
  const hasColour = process.stderr.isTTY && process.stderr.hasColors();
  return { ...(hasColour && { FORCE_COLOR: '1' }), ...process.env, [WORKER_FLAG]: '1' };
}

function attempt(job: Job, seconds: number, terminal: Terminal): Promise<Attempt> {
  const worker = spawn(process.execPath, [...process.execArgv, __filename], {
    env: environment(),
    stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
  });
  const kill = (): void => void worker.kill('SIGKILL');
  const state: Attempt = { problems: [], read: [] };
  let timer: NodeJS.Timeout;
  const after = (milliseconds: number, action: () => void): void => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
  const giveUp = (): void => {
    state.ending = {
      message: `did not finish in ${seconds} s`,
      help: 'if it needs longer, raise --timeout',
    };
    kill();
  };
  // A process that the project's code started can hold the pipes open for ever.
  const hangUp = (): void => {
    kill();
    worker.stdio.forEach((stream) => stream?.destroy());
  };

  function receive(message: Message): void {
    if (message.kind === 'step') {
      state.step = message.step;
      terminal.activity = message.step.activity;
    } else if (message.kind === 'progress') {
      state.read = [];
      terminal.advance(message.done, message.total);
    } else if (message.kind === 'read') state.read.push(message.file);
    else if (message.kind === 'problem') state.problems.push(message.problem);
    else Object.assign(state, { result: message.result, isFinished: true });

    const isOver = worker.exitCode !== null || worker.signalCode !== null;
    if (isOver || state.isFinished) after(GRACE_MS, hangUp);
    else if (message.kind !== 'problem') after(seconds * 1000, giveUp);
  }

  process.once('exit', kill);
  after(START_MS, kill);
  terminal.relay(worker.stdout);
  terminal.relay(worker.stderr);
  createInterface({ input: worker.stdio[CHANNEL] as Readable }).on('line', (line) => {
    try {
      receive(JSON.parse(line) as Message);
    } catch {
      // The worker was killed in the middle of a message. Its ending is reported below.
    }
  });
  worker.stdin.on('error', kill).end(JSON.stringify(job));
  worker.on('exit', () => after(GRACE_MS, hangUp));
  return new Promise((resolve, reject) => {
    worker.on('error', reject).on('close', (code, signal) => {
      clearTimeout(timer);
      process.off('exit', kill);
      state.ending ??= { message: `ended the process with ${signal ?? `code ${code}`}` };
      resolve(state);
    });
  });
}

/** Runs a job. When a step hangs or ends the worker, starts again without that step. */
export async function supervise<Name extends Command>(
  job: Omit<Job, 'avoid'> & { readonly command: Name },
  seconds: number,
  terminal: Terminal,
): Promise<Run<Results[Name]>> {
  const losses: Finding[] = [];
  const avoid: string[] = [];
  const triedAlone = new Set<string>();
  let { files } = job;
  for (;;) {
    const last = await attempt({ ...job, files, avoid }, seconds, terminal);
    const { result, problems, step, ending } = last;
    if (last.isFinished) {
      return { result: result as Results[Name], problems: [...losses, ...problems] };
    }
    // An ES module's imports run unseen. Loaded singly, deepest first, they show which is at fault.
    const suspects = last.read.filter((file) => file !== step?.id && !triedAlone.has(file));
    if (step?.file && suspects.length > 0 && last.read.includes(step.file)) {
      for (const file of last.read) triedAlone.add(file);
      const before = files.slice(0, Math.max(0, files.indexOf(step.file)));
      files = [...new Set([...before, ...suspects.reverse(), ...files])];
      continue;
    }
    losses.push({
      kind: 'run',
      severity: 'fatal',
      message: `${step?.activity ?? 'starting'} ${ending!.message}`,
      location: step?.file ? { file: step.file } : undefined,
      help: ending!.help,
    });
    if (!step || avoid.includes(step.id)) return { problems: [...losses, ...problems] };
    avoid.push(step.id);
  }
}
