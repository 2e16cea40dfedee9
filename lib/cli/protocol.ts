// The command runs the project's code in a worker process, which it can outlive and restart.
import type { Catalogue } from './catalogue';
import type { Finding, Inspection } from './outcome';
import { relativePath } from './format';

/**
 * A file that takes one JSON message a line. The project's code writes to standard output, and a
 * pipe would wake the command for every module.
 */
export const CHANNEL = 3;

export interface Results {
  readonly check: Inspection;
  readonly tables: string;
  readonly docs: Catalogue;
}

export type Command = keyof Results;

/** What the worker reads from its standard input. */
export interface Job {
  readonly command: Command;
  readonly files: readonly string[];
  readonly tsconfig: string | undefined;
  /** The real path of a folder that lasts as long as the command. */
  readonly scratch: string;
  readonly verbose: boolean;
  /** Whether the report shows where conforming types are. Reading source maps takes time. */
  readonly locateAll: boolean;
  /** Whether the compiler runs too. */
  readonly types: boolean;
  /** The files and steps that ended an earlier worker, and so are left out. */
  readonly avoid: readonly string[];
}

/** A piece of work that has the time limit to itself. */
export interface Step {
  /** The path of a module to load, or any other name that is the same in each worker. */
  readonly id: string;
  /** As in `checking Duck`. Absent for a load. */
  readonly activity?: string;
}

/** Several ES modules at once. If it ends a worker, the next loads them singly. */
export const BATCH: Step = { id: 'batch', activity: 'loading' };

export type Progress = readonly [done: number, total: number];

export function activityOf(step: Step | undefined): string {
  return step ? (step.activity ?? `loading ${relativePath(step.id)}`) : 'starting';
}

export function fileOf(step: Step | undefined): string | undefined {
  return step?.activity ? undefined : step?.id;
}

export type Message =
  | { readonly kind: 'step'; readonly step: Step; readonly progress?: Progress }
  /** An ES module was read, and may run as part of the current step. */
  | { readonly kind: 'read'; readonly file: string }
  | { readonly kind: 'problem'; readonly problem: Finding }
  | { readonly kind: 'result'; readonly result?: Results[Command] };
