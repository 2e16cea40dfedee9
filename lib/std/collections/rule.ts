// What a trait does with the values of one type, in a form that shows when a declaration changed it.
import { derive, No, PlainObject, traitsOf } from 'binary-traits';
import { methodKeys } from '../../runtime/hints';
import { classesOf, inheritsMethod, isClass, type Key } from '../../support/reflection';
import { Eq } from '../eq/eq';
import type { Planner, Resolution } from '../fields/plans';
import { getPrototypeOf } from '../fields/values';

/** The values are treated as before while each item stays the same. It is empty if each is judged alone. */
export type Rule = readonly unknown[];

/** It runs no getter. */
function methodAt(prototype: object | null, key: Key): unknown {
  if (!prototype) return undefined;
  const member = Object.getOwnPropertyDescriptor(prototype, key);
  return member ? member.value : methodAt(getPrototypeOf(prototype), key);
}

export function ruleOf({ trait }: Planner<unknown>, value: object, resolution: Resolution): Rule {
  const { type, hasTrait, implementation, isBorrowed, holdsForType } = resolution;
  if (!holdsForType) return [];
  const prototype: object | null = getPrototypeOf(value);
  const [owner] = classesOf(value);
  // A library's value object goes by these methods, unless it was given the negative side.
  const keys = [methodKeys.get(resolution) ?? 'equals', 'hashCode'];
  const optsOut =
    trait === Eq &&
    !hasTrait &&
    inheritsMethod(prototype, 'equals') &&
    isClass(type) &&
    traitsOf(type).includes(No(trait));
  return [
    hasTrait,
    implementation,
    isBorrowed,
    optsOut,
    ...keys.map((key) => methodAt(prototype, key)),
    ...(owner && type !== PlainObject ? derive.fieldsOf(trait, owner) : []),
  ];
}

export function isSameRule(a: Rule, b: Rule): boolean {
  return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
}
