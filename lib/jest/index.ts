// Importing this module adds `toConform` to Jest's `expect`.
import { check, checkAsync, type Review, type TypeLike } from 'binary-traits';
import { cannotWait, needlessArguments } from '../errors/jest';
import type {} from 'expect';

/** The matchers that `binary-traits/jest` adds to `expect`. */
export interface TraitMatchers<Result = void> {
  /**
   * Passes if a type honours every contract and law of its traits, and fails with its review.
   * An async law is an error: see `toConformAsync`.
   *
   * @example expect(Duck).toConform();
   */
  toConform(): Result;
  /**
   * As `toConform`, but it awaits async laws and contracts.
   *
   * @example await expect(Store).toConformAsync();
   */
  toConformAsync(): Promise<void>;
}

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace, @typescript-eslint/no-unused-vars -- Jest's types are extended by merging with them. */
declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends TraitMatchers<R> {}
  }
}

declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends TraitMatchers<R> {}
}
/* eslint-enable */

interface Verdict {
  readonly pass: boolean;
  message(): string;
}

function verdictOn(review: Review): Verdict {
  const { ok, name, misses } = review;
  const advice = (): string[] =>
    misses.map(({ contract, location, nearMiss, stub }) =>
      [
        `${contract.name}, at ${location}`,
        ...(nearMiss ? [`near miss: it has ${nearMiss}`] : []),
        ...(stub ? [`add: ${stub}`] : []),
      ].join('\n  '),
    );
  return {
    pass: ok,
    message: () =>
      [`Expected ${name} ${ok ? 'not ' : ''}to conform.`, review, ...advice()].join('\n\n'),
  };
}

function rejectArguments(matcher: string, args: readonly unknown[]): void {
  if (args.length > 0) throw needlessArguments(matcher);
}

/** A law that was not awaited is neither upheld nor broken, so `.not` must not pass on it. */
function rejectUnawaited({ name, misses }: Review): void {
  const miss = misses.find(({ unawaited }) => unawaited);
  if (miss) throw cannotWait(name, miss);
}

/**
 * The matchers, for a test runner that has no global `expect`.
 *
 * @example expect.extend(matchers);
 */
export const matchers = {
  toConform(type: unknown, ...args: unknown[]): Verdict {
    rejectArguments('toConform', args);
    const review = check(type as TypeLike);
    rejectUnawaited(review);
    return verdictOn(review);
  },
  async toConformAsync(type: unknown, ...args: unknown[]): Promise<Verdict> {
    rejectArguments('toConformAsync', args);
    return verdictOn(await checkAsync(type as TypeLike));
  },
};

function runnerExpect(): { extend?(added: object): void } | undefined {
  if ('expect' in globalThis) return Reflect.get(globalThis, 'expect');
  // Under `injectGlobals: false`. Jest serves this module itself, whether or not it is installed.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return globalThis.process?.env.JEST_WORKER_ID ? require('@jest/globals').expect : undefined;
}

runnerExpect()?.extend?.(matchers);
