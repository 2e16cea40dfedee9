import { writeSync } from 'node:fs';
import type { Finding } from '../outcome';
import { CHANNEL, type Message, type Progress, type Step } from '../protocol';

let current: Step | undefined;

/** Blocks until it is sent: the next thing to run may be an endless loop. */
export function send(message: Message): void {
  const bytes = Buffer.from(`${JSON.stringify(message)}\n`);
  for (let sent = 0; sent < bytes.length;) sent += writeSync(CHANNEL, bytes, sent);
}

export function begin(step: Step, progress?: Progress): void {
  current = step;
  send({ kind: 'step', step, progress });
}

export function currentStep(): Step | undefined {
  return current;
}

export type Problem = Omit<Finding, 'kind' | 'severity'>;

export function reportProblem(problem: Problem): void {
  send({ kind: 'problem', problem: { kind: 'run', severity: 'fatal', ...problem } });
}
