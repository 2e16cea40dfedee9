import { enforce, LAW_COMBINATIONS } from '../../runtime/limits';
import { badExamples, Unawaited } from '../messages';
import { argsOf, returnsOf, showReturns } from '../../model/contract';
import type { Contract, Law } from '../../model/declarations';
import { SELF } from '../../model/pattern';
import { positionsUpTo } from '../../model/trait';
import type { Type } from '../../model/type';
import { declaredOn } from '../../registry/store';
import { ofValue } from '../../resolve/argument';
import { product } from '../../resolve/known-types';
import { matches } from '../../resolve/matches';
import { commas } from '../../support/text';
import { exampleCount, type Obligation } from './obligations';
import type { Miss } from './review';
import { showError, sketch } from './sketch';

/** Work that yields each promise it meets, so that one body serves `check` and `checkAsync`. */
export type Steps<Result> = Generator<PromiseLike<unknown>, Result, unknown>;

export type Fault = Pick<Miss, 'reason' | 'detail' | 'examples' | 'error' | 'unawaited'>;

/** A trial's fault, or true if it passed, or false if it had no examples to run on. */
export type Verdict = Fault | boolean;

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** The trial is a miss already, so a rejection must not crash the process as well. */
function abandon(promise: PromiseLike<unknown>): void {
  promise.then(undefined, () => {});
}

export function runNow<Result>(steps: Steps<Result>): Result {
  let step = steps.next();
  while (!step.done) {
    abandon(step.value);
    step = steps.throw(new Unawaited());
  }
  return step.value;
}

export async function runAsync<Result>(steps: Steps<Result>): Promise<Result> {
  let step = steps.next();
  while (!step.done) {
    step = await Promise.resolve(step.value).then(
      (value) => steps.next(value),
      (error) => steps.throw(error),
    );
  }
  return step.value;
}

/** Made anew for each trial, so that one law's changes to them cannot affect another. */
export function examplesOf(type: Type): unknown[] {
  return declaredOn(type, 'examples').flatMap((supplier) => {
    const { supply } = supplier;
    const values = supply();
    const isOfType = (value: unknown): boolean => matches(type, [ofValue(value)]);
    if (Array.isArray(values) && values.every(isOfType)) return values;
    throw badExamples(supplier);
  });
}

/** Runs `test` on every combination of `count` examples, up to the first fault. */
function* tryExamples(
  { name }: Contract | Law,
  { side, selves }: Obligation,
  count: number,
  reason: Fault['reason'],
  test: (examples: unknown[]) => Steps<(Omit<Fault, 'reason'> & Partial<Fault>) | undefined>,
): Steps<Verdict> {
  let examples: unknown[] | undefined;
  const call = (): string => `${name}(${commas(examples!.map((value) => sketch(value)))})`;
  let pools: unknown[][];
  try {
    // A container's example counts only if its contents give it the trait.
    pools = selves.map(({ type }) =>
      examplesOf(type).filter((value) => selves.length > 1 || matches(side, [ofValue(value)])),
    );
  } catch (error) {
    return { reason, error, detail: `its examples could not be made: ${showError(error)}` };
  }
  if (pools.some((pool) => pool.length === 0)) return false;
  const lists = positionsUpTo(count).map((position) => pools[position % pools.length]);
  enforce(
    LAW_COMBINATIONS,
    lists.reduce((total, list) => total * list.length, 1),
    `${name} on ${selves[0].type}`,
  );
  try {
    for (examples of product(lists)) {
      const fault = yield* test(examples);
      if (fault) return { reason, ...fault, examples, detail: `${call()} ${fault.detail}` };
    }
  } catch (error) {
    const fault = { reason, error, examples, detail: `${call()} failed: ${showError(error)}` };
    return error instanceof Unawaited ? { ...fault, unawaited: true } : fault;
  }
  return true;
}

export function tryLaw(law: Law, obligation: Obligation): Steps<Verdict> {
  return tryExamples(law, obligation, exampleCount(law), 'Law violated', function* (examples) {
    const returned = law.body.apply(law.owner.token, examples);
    const result = isThenable(returned) ? yield returned : returned;
    return result === true ? undefined : { detail: `returned ${sketch(result)}` };
  });
}

export function tryReturns(
  contract: Contract,
  obligation: Obligation,
  owner: Type,
): Steps<Verdict> {
  const returns = returnsOf(contract);
  const count = argsOf(contract).length;
  return tryExamples(contract, obligation, count, 'Improper return value', function* (examples) {
    const result = contract.fn(...examples);
    const argument = ofValue(result);
    const isPattern = typeof returns === 'object';
    const isProper = isPattern
      ? matches(returns === SELF ? owner : returns, [argument])
      : Object.is(result, returns);
    const isAsync = isThenable(result);
    if (isProper) return isAsync ? void (yield result) : undefined;
    if (isAsync) abandon(result);
    const hint = isAsync ? ' (an async contract declares returns: Promise)' : '';
    return {
      ...(isPattern && { reason: 'Improper return type' }),
      detail: `returned ${isPattern ? argument.type : sketch(result)}, not ${showReturns(contract)}${hint}`,
    };
  });
}
