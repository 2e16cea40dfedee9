// The command runs the project's code in a worker process, which it can outlive and restart.
import type { Catalogue } from './catalogue';
import type { Answers } from './calls/questions';
import type { Finding, Inspection, Note, Place } from './outcome';
import { relativePath } from './format';

/**
 * A file that takes one JSON message a line. The project's code writes to standard output, and a
 * pipe would wake the command for every module.
 */
export const CHANNEL = 3;

/** A pipe on which the worker, once it has given its result, asks what it needs to know about calls. */
export const REQUESTS = 4;

/** The global through which code that the command added to a module reaches the worker. */
export const HOOK = '__binaryTraitsCheck';

export interface Results {
  readonly check: Inspection;
  readonly tables: string;
  readonly docs: Catalogue;
}

export type Command = keyof Results;

/** A module to load before the others. */
export interface Preload {
  readonly name: string;
  /** The folder to look for it from. */
  readonly from: string;
  /** Absent for a package. */
  readonly file?: string;
  /** Set for a package that an entry imports, where the entry itself is not run. */
  readonly importer?: string;
}

/** A place in the source that tells the worker when it is reached: a class, a function or a declaration. */
export interface Mark {
  readonly place: Place;
  /** Set for a class that the check is to review, which an abstract one is not. */
  readonly isConcreteClass?: boolean;
}

/** What the worker reads from the file that its argument names. */
export interface Job {
  readonly command: Command;
  readonly files: readonly string[];
  readonly preloads: readonly Preload[];
  /** The tsconfig that the user chose for all files, and the one whose settings tsx has. */
  readonly chosenTsconfig: string | undefined;
  readonly mainTsconfig: string | undefined;
  /** By file: the code to run in its place, which the compiler has marked or emitted. */
  readonly prepared: Readonly<Record<string, string>>;
  /** Those of them that the compiler has emitted. */
  readonly emitted: readonly string[];
  /** By number, what the marks in that code stand at. */
  readonly marks: readonly Mark[];
  /** The real path of a folder that lasts as long as the command. */
  readonly scratch: string;
  readonly verbose: boolean;
  /** Whether the report shows where conforming types are. Reading source maps takes time. */
  readonly locateAll: boolean;
  /** Whether the compiler runs too. */
  readonly types: boolean;
  /** Whether questions about calls follow the result. */
  readonly calls: boolean;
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

/** Reads several ES modules side by side, and runs none. */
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
  /** An ES module asked for another. `order` tells which it asked for first. */
  | { readonly kind: 'import'; readonly from: string; readonly to: string; readonly order: number }
  /** A module of the project came to its end, or threw. */
  | { readonly kind: 'ran'; readonly file: string; readonly threw: boolean }
  /** It declared nothing and exports no class, so another worker can do without it. */
  | { readonly kind: 'inert'; readonly file: string }
  /** A module failed because its declaration conflicts with an earlier one. */
  | { readonly kind: 'conflict' }
  | Exit
  | { readonly kind: 'problem'; readonly problem: Finding }
  | { readonly kind: 'note'; readonly note: Note }
  | { readonly kind: 'result'; readonly result?: Results[Command] }
  | { readonly kind: 'answers'; readonly answers?: Answers };

/** The project's code called `process.exit`. */
export interface Exit {
  readonly kind: 'exit';
  readonly code: string;
  /** The project's frames on the stack, innermost first. */
  readonly places: readonly Place[];
  /** Whether this package called that code, as it calls a law. */
  readonly isCalledByCheck: boolean;
}
