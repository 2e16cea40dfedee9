import type { PredictedFailure } from '../../advice/predictions';
import { toPattern, toSupposed } from '../../api/input/readers';
import type { Matchable, PatternLike } from '../../api/typing/patterns';
import { suppositions } from '../../resolve/suppositions';
import { rehearsalOf, type Failed } from './rehearsal';

/**
 * The result of `predictCall`.
 *
 * @example const { verdict, failure }: Prediction = predictCall(Fly.fly, Dog, Number);
 */
export interface Prediction {
  /**
   * `depends` means that the patterns are not enough to decide, as when a `Where` test or a
   * container's contents matter.
   */
  readonly verdict: 'succeeds' | 'fails' | 'depends';
  /** Set if it fails. */
  readonly failure?: PredictedFailure;
}

/**
 * Says whether a call finds its method for all the values that the patterns allow, for none, or for
 * some. A class stands for its own instances, and `Any` for an unknown argument. Given a trait or a
 * class in place of a function, it says whether such values match that. It runs no method and no
 * `Where` test.
 *
 * @example
 * predictCall(Fly.fly, Duck, Number).verdict; // 'succeeds'
 * predictCall(Fly.fly, Dog, Number).failure?.lines; // ['Dog lacks Can(Fly)']
 */
export function predictCall(
  subject: ((...args: never[]) => unknown) | PatternLike,
  ...types: Matchable[]
): Prediction {
  const rehearse = rehearsalOf(subject);
  const given = toSupposed(types, 'predictCall').map((argument, position) => ({
    ...argument,
    known: toPattern(types[position], 'predictCall'),
  }));
  let canSucceed = false;
  let failed: Failed | undefined;
  for (const args of suppositions(given)) {
    const ending = args && rehearse(args);
    if (ending?.verdict === 'fails') failed ??= ending;
    canSucceed ||= ending?.verdict === 'succeeds';
    if (!ending || (canSucceed && failed)) return { verdict: 'depends' };
  }
  if (!failed) return { verdict: 'succeeds' };
  return {
    verdict: 'fails',
    get failure() {
      return failed.explain((argument) => argument);
    },
  };
}
