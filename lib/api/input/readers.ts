import { invalid, unexpected } from '../../errors/trait-error';
import type { Callable } from '../../model/declarations';
import { nodesOf, type Pattern } from '../../model/pattern';
import { positionsUpTo, Side, type Trait } from '../../model/trait';
import { FUNCTION, isClass, nameOf, Type, typeOfClass, type AnyFunction } from '../../model/type';
import { ofType, type Argument } from '../../resolve/argument';
import { commas, Opaque } from '../../support/text';

// These read what a user passed to `place`, and name the right form when it is something else.

export const callables = new WeakMap<object, Callable>();

export function asPattern(value: unknown): Pattern | undefined {
  if (typeof value !== 'function') return value instanceof Opaque ? (value as Pattern) : undefined;
  if (!isClass(value) || callables.has(value)) return undefined;
  const type = typeOfClass(value);
  return type.trait?.positive ?? type;
}

/** Any pattern, including those that only some places allow. */
export function toNode(value: unknown, place: string): Pattern {
  const pattern = asPattern(value);
  if (pattern) return pattern;
  const help = 'pass a class, a trait, or a pattern such as Any, Null or Undefined';
  throw unexpected(place, 'a pattern', value, help);
}

/** A pattern that one value can match. */
export function toPattern(value: unknown, place: string): Pattern {
  const pattern = toNode(value, place);
  for (const node of nodesOf(pattern)) {
    if (node.kind === 'Rest') {
      throw invalid(`${place} cannot take ${node} there`, 'put Rest last in the list of a method');
    }
    if (node.kind === 'Self') {
      throw invalid(`${place} cannot take Self there`, "use Self in a contract's args");
    }
    if (node.kind === 'on' || (node.kind === 'side' && node.definition.arity > 1)) {
      const guard = node.kind === 'on' ? node : node.on(...positionsUpTo(node.definition.arity));
      throw invalid(
        `${place} needs a pattern for one value, but ${node} is about positions`,
        `put it after the list: fn.when([…], ${guard}, body)`,
      );
    }
  }
  return pattern;
}

export function toSide(value: unknown, place: string): Side {
  const pattern = asPattern(value);
  if (pattern instanceof Side) return pattern;
  if (!pattern) throw unexpected(place, 'a trait', value, 'pass a class declared with @trait');
  throw invalid(
    `${place} needs a trait, but ${pattern} is none`,
    `declare one: @trait abstract class ${isClass(value) ? nameOf(value) : 'Name'} {}`,
  );
}

export function toType(value: unknown, place: string): Type {
  const pattern = asPattern(value);
  if (pattern instanceof Type) return pattern;
  const help = 'pass a class, Null, Undefined or PlainObject';
  if (!pattern) throw unexpected(place, 'a type', value, help);
  throw invalid(`${place} needs a type, but ${pattern} is a trait or a pattern`, help);
}

export function toCallable(value: unknown, place: string): Callable {
  const callable = callables.get(value as object);
  if (callable) return callable;
  const help = 'pass what traitfn(name) returned, or a contract such as Fly.fly';
  throw unexpected(place, 'a trait function', value, help);
}

export function requireArity(
  { name, arity }: Trait,
  given: readonly unknown[],
  place: string,
): void {
  if (given.length === arity) return;
  throw invalid(
    `${name} has arity ${arity}, but ${place} got ${given.length} type(s)`,
    arity > 1
      ? `give it ${arity}, as in assignTo([${commas(positionsUpTo(arity).map((n) => `T${n + 1}`))}], ${name})`
      : 'give it one, or declare a relation with @trait({ arity })',
  );
}

export function toFunction(given: unknown, place: string, example: string): AnyFunction {
  if (typeof given === 'function') return given as AnyFunction;
  throw unexpected(place, 'a function', given, `write ${example}`);
}

/** Reads a type from a user. `ClassOf(T)` and `Of(C, T)` describe an argument more closely. */
export function toArgument(given: unknown, place: string): Argument {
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
