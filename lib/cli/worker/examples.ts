// What was seen of a made-up value, in words and as a pattern.
import { AllOf, Any, ClassOf, Null, PlainObject, Undefined } from 'binary-traits';
import type { AnyClass, Matchable, TypeLike } from 'binary-traits';
import { braces, showKey, showPrimitive } from '../../support/print';
import type { Key } from '../../support/reflection';
import { showType } from './classes';
import type { Value } from './scenes';

function seenOf({ properties }: Value): [Key, Value][] {
  return [...properties].filter(([, { type, candidate }]) => type && !candidate.member.isAbsent);
}

export function showValue(value: Value): string {
  const { candidate, isExact, wasCompared } = value;
  const { shape, label } = candidate.member;
  if (!value.type) return 'anything';
  const name = showType(value.type as TypeLike);
  if (shape.kind === 'class') return `the class ${showType(value.value as AnyClass)}`;
  if (isExact) return label ?? showPrimitive(value.value);
  if (wasCompared) return `any other ${name.toLowerCase()}`;
  const seen = seenOf(value).map(([key, one]) => `${showKey(key)}: ${showValue(one)}`);
  if (value.type === PlainObject) return seen[0] ? braces(seen) : (label ?? 'a plain object');
  return seen[0] ? `${name} ${braces(seen)}` : name;
}

export function patternOf(value: Value | undefined, isProperty = false): Matchable {
  if (!value?.type) return Any;
  const type = value.type as AnyClass;
  if (value.candidate.member.shape.kind === 'class') return ClassOf(value.value as AnyClass);
  if (value.type === Null || value.type === Undefined) return type;
  if (value.isExact) return value.value as Matchable;
  const seen = seenOf(value);
  if (seen.length === 0) return type;
  const record = Object.fromEntries(seen.map(([key, one]) => [key, patternOf(one, true)]));
  return isProperty && value.type === PlainObject ? record : AllOf(type, record);
}
