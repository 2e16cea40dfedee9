// Turns what the project's code throws, or does to the process, into problems of the report.
import { existsSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import { inspect } from 'node:util';
import { framesOf } from '../../support/stack';
import { relativePath } from '../format';
import type { Place } from '../outcome';
import { ENCODING_HELP, foreignEncoding } from '../project/encoding';
import { activityOf, fileOf, type Step } from '../protocol';
import { currentStep, reportProblem, type Problem } from './channel';
const TRANSFORM_ERROR = /^(.+?):(\d+):(\d+): ERROR: (.*)/m;

/** Ends the load of a module whose own fault, or whose import's, is already reported. */
export class Reported extends Error {}

const seen = new Set<unknown>();

export function isProjectFile(file: string): boolean {
  return isAbsolute(file) && dirname(file) !== __dirname && !/[\\/]node_modules[\\/]/.test(file);
}

function placeOf(error: unknown): Place | undefined {
  return framesOf((error as Error)?.stack)
    .filter(({ file }) => isAbsolute(file))
    .map(({ file, line, column }) => ({ file: resolve(file), line, column }))
    .find(({ file }) => isProjectFile(file) && existsSync(file));
}

function helpFor(text: string): string | undefined {
  if (/Top-level await .* "cjs"/.test(text)) {
    return 'name the file .mts, or set "type": "module" in package.json';
  }
  if (/Cannot find (module|package) 'binary-traits/.test(text)) return 'npm install binary-traits';
  if (/experimental decorators/.test(text)) return 'choose the right settings with --tsconfig';
  if (/for field '.*' is not defined|ColumnTypeUndefined|emitDecoratorMetadata/.test(text)) {
    return 'tsx emits no design:* metadata: build with tsc, and name its output folder';
  }
  return undefined;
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
    : (placeOf(error) ?? (file ? { file } : undefined));
  const source = syntax?.[1] ?? (error instanceof SyntaxError ? file : undefined);
  const encoding = source && foreignEncoding(source);
  const detail = syntax?.[4] ?? text.replace(/\nRequire stack:[^]*/, '');
  reportOnce({
    message: `${activityOf(step)} failed`,
    location,
    detail: encoding ? `${relativePath(source)} is saved in ${encoding}` : detail,
    help: encoding ? ENCODING_HELP : helpFor(detail),
  });
}

/** Keeps the process alive through an exit or a stray error, so that the rest is still checked. */
export function guardProcess(): void {
  process.exit = (code) => {
    const stop = new Reported(`process.exit(${code ?? ''}) was called`);
    const location = placeOf(stop);
    const file = location?.file ?? fileOf(currentStep());
    reportOnce({
      message: `${file ? relativePath(file) : 'the project'} called process.exit(${code ?? ''})`,
      location: location ?? (file ? { file } : undefined),
      help: `a module that runs a program can be left out: '!${file ? relativePath(file) : 'path'}'`,
    });
    throw stop;
  };
  const stray = (error: unknown): void =>
    reportError(error, { id: 'stray', activity: 'work that a module left running' });
  process.on('uncaughtException', stray).on('unhandledRejection', stray);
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
