import type { Finding } from './outcome';
import {
  activityOf,
  BATCH,
  fileOf,
  type Command,
  type Job,
  type Results,
  type Step,
} from './protocol';
import { runWorker, type Ending, type Surroundings } from './worker-process';

export interface Run<Result> {
  /** Absent if no worker came as far as an answer. */
  result?: Result;
  readonly problems: Finding[];
}

interface Attempt extends Run<Results[Command]> {
  isFinished: boolean;
  step?: Step;
  /** The ES modules that were read during the last step. */
  read: string[];
}

async function attempt(job: Job, surroundings: Surroundings): Promise<[Attempt, Ending]> {
  const state: Attempt = { isFinished: false, problems: [], read: [] };
  const ending = await runWorker(job, surroundings, (message) => {
    if (message.kind === 'step') {
      state.step = message.step;
      if (message.progress) state.read = [];
      surroundings.terminal.advance(message.step, message.progress);
    } else if (message.kind === 'read') {
      state.read.push(message.file);
      if (state.step?.id === BATCH.id) surroundings.terminal.countModule();
    } else if (message.kind === 'problem') state.problems.push(message.problem);
    else Object.assign(state, { result: message.result, isFinished: true });
  });
  return [state, ending];
}

/** Runs a job. When a step hangs or ends the worker, starts again without that step. */
export async function supervise<Name extends Command>(
  job: Omit<Job, 'avoid'> & { readonly command: Name },
  surroundings: Surroundings,
): Promise<Run<Results[Name]>> {
  const losses: Finding[] = [];
  const avoid: string[] = [];
  const triedAlone = new Set<string>();
  let { files } = job;
  for (;;) {
    const [last, ending] = await attempt({ ...job, files, avoid }, surroundings);
    const { result, problems, step, read } = last;
    if (last.isFinished) {
      return { result: result as Results[Name], problems: [...losses, ...problems] };
    }
    if (step?.id === BATCH.id) {
      avoid.push(BATCH.id);
      continue;
    }
    const file = fileOf(step);
    // An ES module's imports run unseen. Loaded singly, deepest first, they show which is at fault.
    const suspects = read.filter((one) => one !== file && !triedAlone.has(one));
    if (file && suspects.length > 0 && read.includes(file)) {
      for (const one of read) triedAlone.add(one);
      const before = files.slice(0, Math.max(0, files.indexOf(file)));
      files = [...new Set([...before, ...suspects.reverse(), ...files])];
      continue;
    }
    losses.push({
      kind: 'run',
      severity: 'fatal',
      message: `${activityOf(step)} ${ending.message}`,
      location: file ? { file } : undefined,
      help: ending.help,
    });
    if (!step || avoid.includes(step.id)) return { problems: [...losses, ...problems] };
    avoid.push(step.id);
    // A batch would only fail on the avoided file.
    if (file) avoid.push(BATCH.id);
  }
}
