// The command runs the project's code in a worker process, which it can outlive and restart.
import type { Catalogue } from './catalogue';
import type { Finding, Inspection } from './outcome';

export const WORKER_FLAG = 'BINARY_TRAITS_WORKER';

/** Carries one JSON message a line. Standard output cannot, since the project's code writes there. */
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
  readonly verbose: boolean;
  /** Whether the report shows where conforming types are. Reading source maps takes time. */
  readonly locateAll: boolean;
  /** The files and steps that ended an earlier worker, and so are left out. */
  readonly avoid: readonly string[];
}

/** A piece of work that has the time limit to itself. */
export interface Step {
  /** A file's path, or any other name that is the same in each worker. */
  readonly id: string;
  /** As in `loading src/duck.ts`. */
  readonly activity: string;
  readonly file?: string;
}

export type Message =
  | { readonly kind: 'step'; readonly step: Step }
  | { readonly kind: 'progress'; readonly done: number; readonly total: number }
  /** An ES module was read, and may run as part of the current step. */
  | { readonly kind: 'read'; readonly file: string }
  | { readonly kind: 'problem'; readonly problem: Finding }
  | { readonly kind: 'result'; readonly result?: Results[Command] };
