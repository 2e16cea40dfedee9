import { asPattern, toCallable, toPattern, toSupposed } from '../../api/input/readers';
import type { Matchable, PatternLike } from '../../api/typing/patterns';
import { contractFails, functionFails, lacks } from '../../advice/predictions';
import type { PredictedFailure } from '../../advice/predictions';
import { isOnClass, selfPositions, sideOfContract } from '../../model/contract';
import type { Contract, TraitFunction } from '../../model/declarations';
import type { Pattern } from '../../model/pattern';
import { FUNCTION } from '../../model/type';
import { argumentAt, type Argument } from '../../resolve/argument';
import { isSource, resolveContract } from '../../resolve/implementations';
import { isUntyped } from '../../resolve/known';
import { appliesTo, matches } from '../../resolve/matches';
import { bestMethods } from '../../resolve/methods';
import { mostSpecific } from '../../resolve/specificity';
import { suppositions } from '../../resolve/suppositions';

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

/** A failure is put into words only if it is asked for. */
type Trial = (args: Argument[]) => 'succeeds' | 'depends' | (() => PredictedFailure);

function tryFunction(fn: TraitFunction): Trial {
  return (args) => {
    // No class leads to the methods that an argument of an unknown class could get.
    const best = args.some(isUntyped)
      ? mostSpecific(
          fn.listed.items().filter((method) => appliesTo(method, args)),
          args.length,
        )
      : bestMethods(fn, args);
    return best.length === 1 ? 'succeeds' : () => functionFails(fn, best, args);
  };
}

function tryPattern(pattern: Pattern): Trial {
  return (args) => (matches(pattern, args) ? 'succeeds' : () => lacks(pattern, args));
}

function tryContract(contract: Contract): Trial {
  return (args) => {
    const selves = selfPositions(contract).map((position) => argumentAt(args, position));
    const isSomeClass = ({ type, instances }: Argument): boolean => type === FUNCTION && !instances;
    if (isOnClass(contract) && selves.some((one) => isUntyped(one) || isSomeClass(one)))
      return 'depends';
    // Whatever has the trait has its contracts, or `check` reports a miss.
    if (selves.some(isUntyped))
      return selves[1] ? 'depends' : tryPattern(sideOfContract(contract))(selves);
    const outcome = resolveContract(contract, args);
    return isSource(outcome) ? 'succeeds' : () => contractFails(contract, outcome, args);
  };
}

function trialOf(subject: unknown): Trial {
  const pattern = asPattern(subject);
  if (pattern)
    return tryPattern(pattern.kind === 'side' ? pattern : toPattern(subject, 'predictCall'));
  const callable = toCallable(subject, 'predictCall');
  return callable.kind === 'contract' ? tryContract(callable) : tryFunction(callable);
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
  const trial = trialOf(subject);
  const given = toSupposed(types, 'predictCall').map((argument, position) => ({
    ...argument,
    known: toPattern(types[position], 'predictCall'),
  }));
  let canSucceed = false;
  let explain: (() => PredictedFailure) | undefined;
  for (const args of suppositions(given)) {
    const result = args ? trial(args) : 'depends';
    if (typeof result === 'function') explain ??= result;
    canSucceed ||= result === 'succeeds';
    if (result === 'depends' || (canSucceed && explain)) return { verdict: 'depends' };
  }
  if (!explain) return { verdict: 'succeeds' };
  return {
    verdict: 'fails',
    get failure() {
      return explain();
    },
  };
}
