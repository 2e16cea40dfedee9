import { help } from '../../errors/help';
import { unexpected } from '../../errors/invalid';
import { because, misuse } from '../../errors/misuse';
import type { Callable } from '../../model/declarations';
import { Opaque } from '../../model/opaque';
import { nodesOf, type Pattern } from '../../model/pattern';
import type { Side, Trait } from '../../model/trait';
import { FUNCTION, typeOfClass, type AnyFunction, type Type } from '../../model/type';
import { ofType, type Argument } from '../../resolve/argument';
import { state } from '../../state';
import { isClass } from '../../support/reflection';

// These read what a user passed to `place`, and name the right form when it is something else.

export function asPattern(value: unknown): Pattern | undefined {
  if (typeof value !== 'function') return value instanceof Opaque ? (value as Pattern) : undefined;
  if (!isClass(value) || state.callables.has(value)) return undefined;
  const type = typeOfClass(value);
  return type.trait?.positive ?? type;
}

/** Any pattern, including those that only some places allow. */
export function toNode(value: unknown, place: string): Pattern {
  const pattern = asPattern(value);
  if (pattern) return pattern;
  throw unexpected(place, 'a pattern', value, help('pattern'));
}

/** A pattern that one value can match. */
export function toPattern(value: unknown, place: string): Pattern {
  const pattern = toNode(value, place);
  for (const node of nodesOf(pattern)) {
    if (node.kind === 'Rest') throw misuse(because('misplaced Rest', place, node));
    if (node.kind === 'Self') throw misuse(because('misplaced Self', place));
    if (node.kind === 'on' || (node.kind === 'side' && node.definition.arity > 1)) {
      throw misuse(because('misplaced relation', place, node));
    }
  }
  return pattern;
}

export function toSide(value: unknown, place: string): Side {
  const pattern = asPattern(value);
  if (pattern?.kind === 'side') return pattern;
  if (!pattern) throw unexpected(place, 'a trait', value, help('trait'));
  throw misuse(because('not a trait', place, pattern, value));
}

export function toType(value: unknown, place: string): Type {
  const pattern = asPattern(value);
  if (pattern?.kind === 'type') return pattern;
  if (!pattern) throw unexpected(place, 'a type', value, help('type'));
  throw misuse(because('not a type', place, pattern));
}

export function toCallable(value: unknown, place: string): Callable {
  const callable = state.callables.get(value as object);
  if (callable) return callable;
  throw unexpected(place, 'a trait function', value, help('callable'));
}

export function requireArity(trait: Trait, given: readonly unknown[], place: string): void {
  if (given.length === trait.arity) return;
  throw misuse(because('wrong arity', place, trait, given.length));
}

export function toFunction(given: unknown, place: string, advice?: string): AnyFunction {
  if (typeof given === 'function') return given as AnyFunction;
  throw unexpected(place, 'a function', given, advice);
}

/** Reads a type from a user. `ClassOf(T)` and `Of(C, T)` describe an argument more closely. */
function toArgument(given: unknown, place: string): Argument {
  const pattern = asPattern(given);
  if (pattern?.kind === 'ClassOf') {
    return { ...ofType(FUNCTION), instances: toArgument(pattern.parts[0], place) };
  }
  if (pattern?.kind === 'Of') {
    return { ...ofType(pattern.parts[0] as Type), contents: [toArgument(pattern.parts[1], place)] };
  }
  return ofType(toType(given, place));
}

export function toArguments(given: readonly unknown[], place: string): Argument[] {
  return given.map((type) => toArgument(type, place));
}
