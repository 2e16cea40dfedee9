import { ambiguous, contractFailure, noMethod } from '../advice/failures';
import { atCallerOf } from '../runtime/trait-error';
import { selfPositions } from '../model/contract';
import type { Callable, Contract, Method, TraitFunction } from '../model/declarations';
import { showSignature } from '../model/signature';
import type { AnyFunction } from '../model/type';
import type { Argument } from '../resolve/argument';
import { isSource, resolveContract } from '../resolve/implementations';
import { bestMethods, bodyOf } from '../resolve/methods';

/** What a call runs. Generated code writes a `member` call or a `constant` in place. */
export interface Target {
  readonly run: AnyFunction;
  /** Says in generated code why this was chosen. */
  readonly note?: () => string;
  readonly member?: readonly [receiver: number, key: string | symbol];
  readonly staticMethod?: readonly [owner: object, key: string | symbol];
  readonly constant?: boolean;
}

export type Receiver = Record<string | symbol, AnyFunction>;

/** A target as a tree holds it: a function, or the key of a method of the first argument. */
export type Action = AnyFunction | string | symbol;

export function actionOf({ run, member }: Target): Action {
  return member?.[0] === 0 ? member[1] : run;
}

/** All that a dispatcher knows of the function that it serves. */
export interface Selector {
  readonly callable?: Callable;
  name(): string;
  resolve(args: Argument[]): Target;
}

/** Whether the count of arguments can decide the target. */
export function isVariadic(callable: Callable | undefined): boolean {
  return callable?.kind === 'function' && callable.variadic;
}

export function winningMethod(
  fn: TraitFunction,
  args: readonly Argument[],
  entry: (...args: never[]) => unknown,
): Method {
  const best = bestMethods(fn, args);
  if (best.length === 1) return best[0];
  throw atCallerOf(entry, () => (best[0] ? ambiguous(fn, best, args) : noMethod(fn, args)));
}

/** The method is looked up on each call, so that overrides and spies take effect. */
function memberTarget(receiver: number, key: string | symbol): Target {
  return {
    run: (...args) => (args.splice(receiver, 1)[0] as Receiver)[key](...args),
    member: [receiver, key],
  };
}

export function targetOfFunction(fn: TraitFunction, args: Argument[]): Target {
  const method = winningMethod(fn, args, fn.fn);
  const { holder, key } = method;
  const note = (): string => showSignature(method);
  if (key === undefined) return { run: holder, note };
  return {
    run(...args) {
      return Reflect.apply(bodyOf(method), this, args);
    },
    note,
    staticMethod: [holder, key],
  };
}

export function targetOfContract(contract: Contract, args: Argument[]): Target {
  const outcome = resolveContract(contract, args);
  if (!isSource(outcome))
    throw atCallerOf(contract.fn, () => contractFailure(contract, outcome, args));
  if (outcome.kind === 'member') return memberTarget(selfPositions(contract)[0], outcome.key);
  if (outcome.kind === 'default') return { run: outcome.body, note: () => 'the default' };
  const { implementation } = outcome;
  return { run: implementation.body, note: () => `for ${showSignature(implementation)}` };
}
