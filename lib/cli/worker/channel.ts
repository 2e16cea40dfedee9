import { writeSync } from 'node:fs';
import type { Finding } from '../outcome';
import { CHANNEL, type Message, type Step } from '../protocol';

/** The real one, taken before the project's code gets a stand-in. */
export const exit: (code: number) => never = process.exit.bind(process);

let current: Step | undefined;

/** Blocks until it is sent: the next thing to run may be an endless loop. */
export function send(message: Message): void {
  const bytes = Buffer.from(`${JSON.stringify(message)}\n`);
  try {
    for (let sent = 0; sent < bytes.length;) sent += writeSync(CHANNEL, bytes, sent);
  } catch {
    exit(1); // The command is gone.
  }
}

export function begin(step: Step): void {
  current = step;
  send({ kind: 'step', step });
}

export function currentStep(): Step | undefined {
  return current;
}

export function reportProblem(problem: Omit<Finding, 'kind' | 'severity'>): void {
  send({ kind: 'problem', problem: { kind: 'run', severity: 'fatal', ...problem } });
}
