// Selects the method of a call that is not made.
import { contractFails, functionFails, lacks } from '../../advice/predictions';
import type { PredictedFailure } from '../../advice/predictions';
import { asPattern, toCallable, toPattern } from '../../api/input/readers';
import { isOnClass, selfPositions, sideOfContract } from '../../model/contract';
import type { Contract, Declared, TraitFunction } from '../../model/declarations';
import { consult } from '../../model/grounds';
import type { Pattern } from '../../model/pattern';
import { FUNCTION } from '../../model/type';
import { argumentAt, type Argument } from '../../resolve/argument';
import { isSource, resolveContract } from '../../resolve/implementations';
import { isUntyped } from '../../resolve/known';
import { appliesTo, matches } from '../../resolve/matches';
import { bestMethods } from '../../resolve/methods';

export interface Succeeded {
  readonly verdict: 'succeeds';
  /** What would run. It is absent for a pattern, a default and an argument of an unknown class. */
  readonly winner?: object;
}

export interface Failed {
  readonly verdict: 'fails';
  readonly code: PredictedFailure['code'];
  readonly tied: readonly Declared[];
  /** Puts it into words, with each argument as `shown` gives it. */
  explain(shown: (argument: Argument) => Argument): PredictedFailure;
}

/** Gives nothing if too little is known of the arguments. */
type Rehearsal = (args: Argument[]) => Succeeded | Failed | undefined;

function ofFunction(fn: TraitFunction): Rehearsal {
  return (args) => {
    consult(fn);
    // No class leads to the methods that an argument of an unknown class could get.
    const all = args.some(isUntyped) ? fn.listed.items() : undefined;
    const tied = bestMethods(
      fn,
      args,
      all?.filter((method) => appliesTo(method, args)),
    );
    if (tied.length === 1) return { verdict: 'succeeds', winner: tied[0] };
    return {
      ...{ verdict: 'fails', code: tied[0] ? 'ambiguous' : 'no-method', tied },
      explain: (shown) => functionFails(fn, tied, args.map(shown)),
    };
  };
}

function ofPattern(pattern: Pattern): Rehearsal {
  const code = pattern.kind === 'side' ? 'missing-trait' : 'no-method';
  return (args) =>
    matches(pattern, args)
      ? { verdict: 'succeeds' }
      : { verdict: 'fails', code, tied: [], explain: (shown) => lacks(pattern, args.map(shown)) };
}

function ofContract(contract: Contract): Rehearsal {
  return (args) => {
    const selves = selfPositions(contract).map((position) => argumentAt(args, position));
    const isSomeClass = ({ type, instances }: Argument): boolean => type === FUNCTION && !instances;
    if (isOnClass(contract) && selves.some((one) => isUntyped(one) || isSomeClass(one)))
      return undefined;
    // Whatever has the trait has its contracts, or `check` reports a miss.
    if (selves.some(isUntyped))
      return selves[1] ? undefined : ofPattern(sideOfContract(contract))(selves);
    const outcome = resolveContract(contract, args);
    if (isSource(outcome)) {
      const member = outcome.kind === 'member' ? outcome.owner : undefined;
      const winner = outcome.kind === 'outside' ? outcome.implementation.source : member;
      return { verdict: 'succeeds', winner };
    }
    return {
      ...{ verdict: 'fails', code: outcome.kind, tied: 'tied' in outcome ? outcome.tied : [] },
      explain: (shown) =>
        contractFails(contract, { ...outcome, selves: outcome.selves.map(shown) }, args.map(shown)),
    };
  };
}

/** The subject is a trait function, a contract, or a pattern for the first argument to match. */
export function rehearsalOf(subject: unknown): Rehearsal {
  const pattern = asPattern(subject);
  if (pattern)
    return ofPattern(pattern.kind === 'side' ? pattern : toPattern(subject, 'predictCall'));
  const callable = toCallable(subject, 'predictCall');
  return callable.kind === 'contract' ? ofContract(callable) : ofFunction(callable);
}
