import { TraitError } from 'binary-traits';

// What `HashMap` and `HashSet` have in common.

/** Lets Node print a collection's contents, as it does those of a `Map`. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

type Inspect = (value: unknown, options: object) => string;

export function inspectAs(
  name: string,
  native: object,
  [depth, options, inspect]: unknown[],
): string {
  if ((depth as number) < 0) return `[${name}]`;
  return (inspect as Inspect)(native, { ...(options as object), depth }).replace(
    /^\w+/,
    () => name,
  );
}

export function misuse(problem: string, help: string): TraitError {
  return new TraitError('invalid-declaration', problem, { help });
}

export function requireFunction(given: unknown, place: string): void {
  if (typeof given !== 'function') throw misuse(`${place} needs a function`, 'pass a callback');
}

export function requireIterable(given: unknown, place: string, help: string): void {
  if (typeof (given as Iterable<unknown>)[Symbol.iterator] === 'function') return;
  throw misuse(`${place} needs an iterable`, help);
}
