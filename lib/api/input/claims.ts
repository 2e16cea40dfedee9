// A class that defines `Symbol.hasInstance` says for itself which values are its instances.
import { ANY, Compound } from '../../model/pattern';
import { typeOfClass, type Type } from '../../model/type';
import { isClass, isObject, type Class } from '../../support/reflection';

/** A trait's is this package's own, and claims nothing for a class that extends the trait. */
export function answersInstanceOf(owner: unknown): owner is Class {
  if (!isClass(owner)) return false;
  return Object.hasOwn(owner, Symbol.hasInstance)
    ? !typeOfClass(owner).trait
    : answersInstanceOf(Object.getPrototypeOf(owner));
}

/** Lets a class that is used as a pattern match what it claims. */
export function admitClaim(type: Type): void {
  const owner = type.token;
  if (type.claim || !answersInstanceOf(owner)) return;
  const run = (value: unknown): boolean => {
    try {
      // eslint-disable-next-line no-restricted-syntax -- The class is a user's, and this asks it.
      return value instanceof owner;
    } catch (error) {
      // Many are written for objects alone.
      if (isObject(value)) throw error;
      return false;
    }
  };
  type.claim = Object.assign(new Compound('Where', [ANY]), { test: { name: `is${type}`, run } });
}
