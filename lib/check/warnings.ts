import { forgottenRequired } from '../errors/reviews';
import type { Trait } from '../model/trait';
import type { Warning } from './review';

/** A static field with no value looks like a contract to the compiler, and is nothing at run time. */
export function warningsOn(trait: Trait): Warning[] {
  const owner = trait.type.token!;
  return Reflect.ownKeys(owner).flatMap((key) => {
    const { value, writable } = Object.getOwnPropertyDescriptor(owner, key)!;
    return writable && value === undefined ? forgottenRequired(trait, key) : [];
  });
}
