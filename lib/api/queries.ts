import { asPattern, requireArity, toCallable, toSide } from './input/readers';
import type { Side } from '../model/trait';
import type { TypeLike, Side as PublicSide } from './typing';
import { isSource, resolveContract } from '../resolve/implementations';
import { bestMethods } from '../resolve/methods';
import { sideOf, sidesOf } from '../resolve/sides';
import { toArguments } from '../resolve/argument';

export function isTrait(value: unknown): boolean {
  try {
    const pattern = asPattern(value);
    return pattern?.kind === 'side' && !pattern.definition.withdrawn;
  } catch {
    return false; // A revoked proxy is no trait.
  }
}

export function traitOf(trait: unknown, ...types: unknown[]): Side {
  const { definition } = toSide(trait, 'traitOf');
  const args = toArguments(types.flat(), 'traitOf');
  requireArity(definition, args, 'traitOf');
  return sideOf(definition, args);
}

/**
 * The positive sides that a type has, and the negative sides that it was assigned. Given several
 * types, the same for the relations between them.
 */
export function traitsOf(type: TypeLike, ...others: TypeLike[]): PublicSide[] {
  return sidesOf(toArguments([type, ...others], 'traitsOf')) as unknown as PublicSide[];
}

/** Whether calling a trait function or contract on values of these types selects a method. */
export function hasMethod(fn: (...args: never[]) => unknown, ...types: TypeLike[]): boolean {
  const callable = toCallable(fn, 'hasMethod');
  const args = toArguments(types, 'hasMethod');
  return callable.kind === 'contract'
    ? isSource(resolveContract(callable, args))
    : bestMethods(callable, args).length === 1;
}
