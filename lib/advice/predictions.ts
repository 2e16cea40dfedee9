// What is said of a call that is known to fail, where there is no value to show.
import { atomsOf } from '../model/anatomy';
import { fullName, sideOfContract } from '../model/contract';
import type { Callable, Contract, Method, Signature, TraitFunction } from '../model/declarations';
import { RecordPattern, type Pattern } from '../model/pattern';
import { indexByTag } from '../model/tags';
import type { Trait } from '../model/trait';
import { PLAIN_OBJECT } from '../model/type';
import { showArguments, showTarget, type Argument } from '../resolve/argument';
import type { Outcome } from '../resolve/implementations';
import { isUntyped } from '../resolve/known';
import { closestMethods } from '../resolve/mismatches';
import { ADVICE, type Lines } from './advice';
import { assignmentHelp } from './assignment-help';

/**
 * Why `predictCall` expects a call to fail.
 *
 * @example const failure: PredictedFailure | undefined = predictCall(Fly.fly, Dog, Number).failure;
 */
export interface PredictedFailure {
  /** The code of the error that it throws. */
  readonly code: 'no-method' | 'ambiguous' | 'missing-trait' | 'missing-implementation';
  /** The cause in a line, and then any notes on it. */
  readonly lines: readonly string[];
  /** What to write to fix it. */
  readonly help: string;
  /** For a missing trait, the pattern that `hasTrait` can test for. */
  readonly lacked?: string;
}

/** Of a record, the property that the signatures tell values apart by. */
function tagIn(
  known: Pattern,
  signatures: readonly Signature[],
  position: number,
): Pattern | undefined {
  const record = atomsOf(known).find(({ kind }) => kind === 'record') as RecordPattern | undefined;
  const [, key] = indexByTag(signatures).mainTag(({ path }) => path[0] === position)?.path ?? [];
  const index = record?.keys.findIndex((one) => one === key) ?? -1;
  return index < 0 ? undefined : new RecordPattern([key!], [record!.parts[index]]);
}

function shown(args: readonly Argument[], signatures: readonly Signature[]): Argument[] {
  return args.map((argument, position) => {
    const tag = argument.tag ?? (argument.known && tagIn(argument.known, signatures, position));
    const keepsPattern = isUntyped(argument) || (tag && argument.type === PLAIN_OBJECT);
    return {
      ...argument,
      tag,
      suppose: undefined,
      known: keepsPattern ? argument.known : undefined,
    };
  });
}

/** A trait goes to a literal's whole type. */
function asTypes(args: readonly Argument[], trait: Trait): Argument[] {
  return shown(
    args.map((one) => ({ ...one, tag: undefined })),
    trait.onVariants?.items ?? [],
  );
}

function failure(code: PredictedFailure['code'], cause: string, lines: Lines): PredictedFailure {
  return { code, lines: [cause, ...lines.slice(0, -1)], help: lines.at(-1)! };
}

export function lacks(side: Pattern, given: readonly Argument[]): PredictedFailure {
  if (side.kind !== 'side') {
    return failure('no-method', `${showTarget(shown(given, []))} does not match ${side}`, [
      `pass a value that matches ${side}`,
    ]);
  }
  const selves = asTypes(given, side.definition);
  const help = assignmentHelp(side, selves);
  const lacked = selves.length > 1 ? undefined : `${side.positive ? side.definition.name : side}`;
  return { ...failure('missing-trait', `${showTarget(selves)} lacks ${side}`, [help]), lacked };
}

function unmatched(callable: Callable, args: readonly Argument[], lines: Lines): PredictedFailure {
  const name = callable.kind === 'contract' ? fullName(callable) : callable.name;
  return failure('no-method', `no method of ${name} matches (${showArguments(args)})`, lines);
}

export function functionFails(
  fn: TraitFunction,
  tied: readonly Method[],
  given: readonly Argument[],
): PredictedFailure {
  const args = shown(given, fn.listed.items());
  return tied[0]
    ? failure(
        'ambiguous',
        `${fn.name}(${showArguments(args)}) is ambiguous`,
        ADVICE.tie(fn, tied, args),
      )
    : unmatched(fn, args, ADVICE.noMethod(fn, args, closestMethods(fn, args)));
}

export function contractFails(
  contract: Contract,
  found: Outcome,
  given: readonly Argument[],
): PredictedFailure {
  const side = sideOfContract(contract);
  if (found.kind === 'missing-trait') return lacks(side, found.selves);
  const selves = asTypes(found.selves, side.definition);
  const args = shown(given, []);
  const lines = ADVICE.contract(contract, { ...found, selves }, args);
  if (found.kind === 'no-method') return unmatched(contract, args, lines);
  const [name, target] = [fullName(contract), showTarget(selves)];
  return found.kind === 'ambiguous'
    ? failure(found.kind, `${name}(${showArguments(selves)}) is ambiguous`, lines)
    : failure(
        'missing-implementation',
        `${target} has ${side}, but does not implement ${name}`,
        lines,
      );
}
