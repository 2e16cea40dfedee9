// What can be learnt about values and classes without running their code.
import { oneLine } from './text';

export type Class = (abstract new (...args: never[]) => unknown) & { prototype: object };

export type Key = string | symbol;

/** An own data property. It runs no getter. */
export function ownValue(owner: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(owner, key)?.value;
}

/** Whether a getter was written as one, and is not what a decorator such as `@autobind` made of a method. */
export function isWrittenGetter(getter: unknown): boolean {
  return typeof getter === 'function' && getter.name.startsWith('get ');
}

export function isClass(value: unknown): value is Class {
  return typeof value === 'function' && isObject(ownValue(value, 'prototype'));
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

export function isModule(value: object): boolean {
  const { [Symbol.toStringTag]: tag, __esModule: isMarked } = value as Record<Key, unknown>;
  return tag === 'Module' || !!isMarked;
}

export function sourceOf(fn: unknown): string {
  return typeof fn === 'function' ? Function.prototype.toString.call(fn) : '';
}

export function hasClassSyntax(fn: unknown): boolean {
  return /^class\b/.test(sourceOf(fn));
}

/** The engine's own name for a native function. It is empty for a proxy and a bound function. */
export function nativeNameOf(fn: unknown): string | undefined {
  return /^\s*function (\w*)\(\) \{\s*\[native code]/.exec(sourceOf(fn))?.[1];
}

export function nameOf(fn: object, anonymous = '(anonymous)'): string {
  const name = ownValue(fn, 'name');
  if (typeof name === 'string') return oneLine(name || anonymous);
  // A static member called `name` has replaced the class's own.
  return /^class (?!extends )([\w$]+)/.exec(sourceOf(fn))?.[1] ?? anonymous;
}

/** The class whose prototype this is. A `constructor` that is mere data does not count. */
export function ownerOf(prototype: object): Class | undefined {
  const owner = ownValue(prototype, 'constructor');
  return isClass(owner) && owner.prototype === prototype ? owner : undefined;
}

/** The classes of a value, nearest first. */
export function classesOf(value: unknown): Class[] {
  const classes: Class[] = [];
  for (let proto = Object.getPrototypeOf(value); proto; proto = Object.getPrototypeOf(proto)) {
    const owner = ownerOf(proto);
    if (owner) classes.push(owner);
  }
  return classes;
}

/** It runs no getter, and ignores what was added to `Object.prototype`. */
export function inheritsMethod(prototype: object | null, key: string): boolean {
  if (!prototype || prototype === Object.prototype) return false;
  const member = Object.getOwnPropertyDescriptor(prototype, key);
  return member
    ? typeof member.value === 'function'
    : inheritsMethod(Object.getPrototypeOf(prototype), key);
}

/** The class that an object names as its own `constructor`, as those of decimal.js do. */
export function claimedClassOf(value: unknown): Class | undefined {
  try {
    const claimed = isObject(value) && ownValue(value, 'constructor');
    if (isClass(claimed) && claimed.prototype === Object.getPrototypeOf(value)) return claimed;
  } catch {
    // A revoked proxy names nothing.
  }
  return undefined;
}

/** The name of a value's nearest class. */
export function typeNameOf(value: unknown): string {
  if (value === null) return 'Null';
  if (value === undefined) return 'Undefined';
  return nameOf(claimedClassOf(value) ?? classesOf(value)[0] ?? Object);
}
