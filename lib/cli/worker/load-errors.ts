// Turns what the project's code throws into problems of the report.
import { existsSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { inspect } from 'node:util';
import { TraitError } from 'binary-traits';
import { framesOf } from '../../support/stack';
import { relativePath } from '../format';
import type { Place } from '../outcome';
import { ENCODING_HELP, foreignEncoding } from '../project/encoding';
import { isProjectFile } from '../project/manifest';
import { outlineOf } from '../project/outline';
import { activityOf, fileOf, type Step } from '../protocol';
import { reportProblem, send, type Problem } from './channel';
import { helpFor, missingBrowserGlobal } from './load-help';

/** tsx throws away the fields of esbuild's error, and leaves only its text. */
const TRANSFORM_ERROR = /^(.+?):(\d+):(\d+): ERROR: (.*)/m;

const LACKING = ['no-method', 'missing-trait'];
const EARLY_CALL_HELP =
  'this call ran as the module loaded: if another module declares what it needs, import that one here, and add nothing';

/** Ends the load of a module whose own fault, or whose import's, is already reported. */
export class Reported extends Error {}

const seen = new Set<unknown>();

/** The project's frames in an error's stack, innermost first. */
export function placesOf(error: unknown): Place[] {
  return framesOf((error as Error)?.stack)
    .filter(({ file }) => isAbsolute(file))
    .map(({ file, line, column }) => ({ file: resolve(file), line, column }))
    .filter(({ file }) => isProjectFile(file) && existsSync(file));
}

/** One fault can stop many importers, and a timer can repeat it. */
function reportOnce(problem: Problem): void {
  const identity = JSON.stringify([problem.location ?? problem.message, problem.detail]);
  if (!seen.has(identity)) reportProblem(problem);
  seen.add(identity);
}

export function reportError(error: unknown, step: Step | undefined): void {
  const file = fileOf(step);
  if (error instanceof Reported || (file && seen.has(error))) return;
  if (error instanceof Object) seen.add(error);
  const text = error instanceof Error ? String(error) : `it threw ${inspect(error)}`;
  const syntax = TRANSFORM_ERROR.exec(text);
  const location: Place | undefined = syntax
    ? { file: syntax[1], line: +syntax[2], column: +syntax[3] + 1 }
    : (placesOf(error)[0] ?? (file ? { file } : undefined));
  const source = syntax?.[1] ?? (error instanceof SyntaxError ? file : undefined);
  const encoding = source && foreignEncoding(source);
  const detail = syntax?.[4] ?? text.replace(/\nRequire stack:[^]*/, '');
  const isEarlyCall = !!file && error instanceof TraitError && LACKING.includes(error.code);
  reportOnce({
    message: `${activityOf(step)} failed`,
    location,
    detail: encoding ? `${relativePath(source)} is saved in ${encoding}` : detail,
    help: encoding
      ? ENCODING_HELP
      : isEarlyCall
        ? EARLY_CALL_HELP
        : helpFor(detail, location?.file ?? file),
  });
}

/** A page's script, such as Vite's main.tsx, has loaded its imports by the time it needs the page. */
export async function isExcused(
  error: unknown,
  file: string,
  tsconfig: string | undefined,
): Promise<boolean> {
  const name = error instanceof ReferenceError && missingBrowserGlobal(error.message);
  const [location] = placesOf(error);
  if (!name || location?.file !== file) return false;
  if (!(await outlineOf(file, tsconfig)).isScript) return false;
  const message = `${relativePath(file)} is a page's script, and stopped where it needs ${name}`;
  send({ kind: 'note', note: { message, location, help: 'to leave it out, add --skip-entries' } });
  return true;
}

/** Rejects as soon as the promise is all that is left: nothing can settle it then. */
export async function unlessStuck<Value>(promise: Promise<Value>): Promise<Value> {
  let onIdle!: () => void;
  const stuck = new Promise<never>((_resolve, reject) => {
    const error = new Error('it awaits a promise that never settles');
    onIdle = () => setImmediate(reject, error);
  });
  process.once('beforeExit', onIdle);
  try {
    return await Promise.race([promise, stuck]);
  } finally {
    process.off('beforeExit', onIdle);
  }
}
