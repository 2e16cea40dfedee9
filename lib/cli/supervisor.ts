import { Attempt } from './attempt';
import type { Answers, Examiner } from './calls/questions';
import { distinct } from './format';
import type { Finding, Note } from './outcome';
import type { Command, Job, Results } from './protocol';
import { runWorker, type Surroundings } from './worker-process';

export interface Run<Result> {
  /** Absent if no worker came as far as an answer. */
  readonly result?: Result;
  readonly answers?: Answers;
  readonly hasConflict: boolean;
  readonly problems: Finding[];
  readonly notes: Note[];
  /** The project's modules that ran, once for each worker that ran them. */
  readonly ran: readonly string[];
  /** Those of the job's modules that never came to their end. */
  readonly unfinished: readonly string[];
}

/**
 * Runs a job. When a step hangs or ends the worker, starts again without that step, and without the
 * modules that have run and that the check does not need.
 */
export async function supervise<Name extends Command>(
  job: Omit<Job, 'avoid'> & { readonly command: Name },
  surroundings: Surroundings,
  ask?: (result: Results[Name]) => Promise<Examiner>,
): Promise<Run<Results[Name]>> {
  const attempts: Attempt[] = [];
  const avoid: string[] = [];
  let { files } = job;
  for (;;) {
    const attempt = new Attempt();
    attempts.push(attempt);
    const ending = await runWorker({ ...job, files, avoid }, surroundings, (message) => {
      attempt.record(message);
      if (message.kind === 'step') surroundings.terminal.advance(message.step, message.progress);
      return message.kind === 'result' && message.result
        ? ask?.(message.result as Results[Name])
        : undefined;
    });
    if (attempt.isFinished && (attempt.hasAnswered || !job.calls)) break;
    const [step, loss] = attempt.blame(ending);
    attempt.problems.push(loss);
    if (attempt.isFinished || !step || avoid.includes(step.id)) break;
    avoid.push(step.id);
    files = [...new Set([...files, ...attempt.ran])].filter((file) => attempt.leavesToDo(file));
  }
  const { result, answers } = attempts.at(-1)!;
  return {
    result: result as Results[Name],
    answers,
    hasConflict: attempts.some(({ hasConflict }) => hasConflict),
    problems: distinct(attempts.flatMap(({ problems }) => problems)),
    notes: distinct(attempts.flatMap(({ notes }) => notes)),
    unfinished: job.files.filter((file) => !attempts.some(({ completed }) => completed.has(file))),
    ran: attempts.flatMap(({ ran }) => [...ran]),
  };
}
