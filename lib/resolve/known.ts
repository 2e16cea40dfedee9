// Arguments of which only a pattern is known, as in `methodFor` and in the rows of a table.
import { classIn, isGuard, looksAtValues } from '../model/anatomy';
import { Compound, type Pattern } from '../model/pattern';
import { Type } from '../model/type';
import { shared } from '../runtime/shared';
import { ofType, type Argument } from './argument';
import { implies } from './entailment';

/** The type of an argument whose pattern names no class. */
const UNKNOWN = shared('type unknown', () => new Type(undefined, class {}, 'unknown', true));

export function ofKnown(known: Pattern): Argument {
  return { ...ofType(classIn(known) ?? UNKNOWN), known };
}

export function isUntyped({ type }: Argument): boolean {
  return type === UNKNOWN;
}

/** Gives nothing where the argument's class has to settle it, by the traits that it has. */
export function matchesKnown(pattern: Pattern, argument: Argument): boolean | undefined {
  if (argument.suppose) return argument.suppose(pattern);
  const isOnOneValue = pattern.kind === 'side' ? pattern.definition.arity === 1 : !isGuard(pattern);
  if (!isOnOneValue) return undefined;
  const known = argument.known!;
  if (implies(known, pattern)) return true;
  const isJunction = pattern.kind === 'AllOf' || pattern.kind === 'AnyOf';
  const isOpen = isUntyped(argument) || (!isJunction && looksAtValues(pattern));
  return isOpen || implies(known, new Compound('Not', [pattern])) ? false : undefined;
}
