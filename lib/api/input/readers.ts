import { callables } from '../../dispatch/callables';
import { nodesOf } from '../../model/anatomy';
import type { Callable } from '../../model/declarations';
import { Opaque } from '../../model/opaque';
import { Literal, RecordPattern, type Pattern } from '../../model/pattern';
import type { Side, Trait } from '../../model/trait';
import { FUNCTION, PLAIN_OBJECT, typeOfClass, type AnyFunction, type Type } from '../../model/type';
import { ofType, ofValue, type Argument } from '../../resolve/argument';
import { ofKnown } from '../../resolve/known';
import { misuse } from '../../runtime/errors';
import { enforce, NESTING } from '../../runtime/limits';
import { shared } from '../../runtime/shared';
import { hasClassSyntax, isClass, isModule, isObject, type Key } from '../../support/reflection';
import { oneLine } from '../../support/text';
import { say, unexpected } from '../messages';
import { admitClaim } from './claims';

// These read what a user passed to `place`, and name the right form when it is something else.

/** Whether a function such as `Can` stands for the positive side in the option `side`. */
export const sideWords = shared('side words', () => new WeakMap<object, boolean>());

export function asPattern(value: unknown): Pattern | undefined {
  if (typeof value !== 'function') return value instanceof Opaque ? (value as Pattern) : undefined;
  if (!isClass(value) || callables.has(value)) return undefined;
  const type = typeOfClass(value);
  return type.trait?.positive ?? type;
}

export function isSchema(value: unknown): boolean {
  return isObject(value) && '~standard' in value;
}

function toRecord(value: object, place: string, within: readonly object[]): Pattern {
  if (isModule(value)) throw misuse(say('module as pattern', place));
  if (within.includes(value)) throw misuse(say('cyclic record', place));
  enforce(NESTING, within.length);
  const entries: Record<Key, unknown> = { ...value };
  const keys = Reflect.ownKeys(entries);
  if (keys.length === 0) throw misuse(say('empty record', place));
  return new RecordPattern(
    keys,
    keys.map((key) =>
      toPattern(entries[key], `the key ${oneLine(key)} in ${place}`, [...within, value]),
    ),
  );
}

/** Any pattern, including those that only some places allow. `within` are the records around it. */
export function toNode(value: unknown, place: string, within: readonly object[] = []): Pattern {
  // A schema may be a plain object or a function, but a class that has one is still a class.
  if (isSchema(value) && !hasClassSyntax(value)) throw misuse(say('test as pattern', place, true));
  const pattern = asPattern(value);
  if (pattern?.kind === 'type') admitClaim(pattern);
  if (pattern) return pattern;
  if (typeof value === 'function') throw misuse(say('test as pattern', place, false));
  if (!isObject(value) && value !== undefined && value !== null) return new Literal(value);
  if (ofValue(value).type === PLAIN_OBJECT) return toRecord(value as object, place, within);
  if (value === null) throw misuse(say('null as pattern', place));
  const advice = Array.isArray(value) ? say('array as pattern') : say('pattern');
  throw unexpected(place, 'a pattern', value, advice, true);
}

/** A pattern that one value can match. */
export function toPattern(value: unknown, place: string, within?: readonly object[]): Pattern {
  const pattern = toNode(value, place, within);
  for (const node of nodesOf(pattern)) {
    if (node.kind === 'Rest') throw misuse(say('misplaced Rest', place, node));
    if (node.kind === 'Self') throw misuse(say('misplaced Self', place));
    if ('positions' in node || (node.kind === 'side' && node.definition.arity > 1)) {
      throw misuse(say('misplaced relation', place, node));
    }
  }
  return pattern;
}

export function toSide(value: unknown, place: string): Side {
  const pattern = asPattern(value);
  if (pattern?.kind === 'side') return pattern;
  if (!pattern) throw unexpected(place, 'a trait', value, say('trait'), true);
  throw misuse(say('not a trait', place, pattern, value));
}

export function toType(value: unknown, place: string): Type {
  const pattern = asPattern(value);
  if (pattern?.kind === 'type') return pattern;
  if (!pattern) throw unexpected(place, 'a type', value, say('type', value));
  throw misuse(say('not a type', place, pattern));
}

export function toCallable(value: unknown, place: string): Callable {
  const callable = callables.get(value as object);
  if (callable) return callable;
  throw unexpected(place, 'a trait function', value, say('callable'));
}

export function requireArity(trait: Trait, given: readonly unknown[], place: string): void {
  if (given.length === trait.arity) return;
  throw misuse(say('wrong arity', place, trait, given.length));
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

function isOfTypes(pattern: Pattern): boolean {
  return nodesOf(pattern).every(
    ({ kind }) => kind === 'type' || kind === 'ClassOf' || kind === 'Of',
  );
}

/** The arguments of a call to ask about. Each is a type, a literal, or all that is known of a value. */
export function toSupposed(given: readonly unknown[], place: string): Argument[] {
  return given.map((one) => {
    const pattern = toPattern(one, place);
    if (pattern.kind === 'literal') return { ...ofValue(one), tag: pattern };
    return isOfTypes(pattern) ? toArgument(one, place) : ofKnown(pattern);
  });
}
