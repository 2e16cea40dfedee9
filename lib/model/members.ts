// The instance members of traits.
import { access } from '../support/print';
import type { Key } from '../support/reflection';
import { impliedBy, type Side, type Trait } from './trait';

/** The traits that a type gets by being assigned these sides, super-traits first. */
export function traitsBehind(sides: readonly Side[]): Trait[] {
  const implied = sides.flatMap(impliedBy).filter(({ side }) => side.positive);
  return [...new Set(implied.map(({ side }) => side.definition))].sort((a, b) => a.depth - b.depth);
}

/** The traits that are no super-trait of another. */
export function mostSpecificTraits(traits: readonly Trait[]): Trait[] {
  const supers = traits.flatMap((trait) => traitsBehind([trait.positive]).slice(0, -1));
  return traits.filter((trait) => !supers.includes(trait));
}

export function memberOf(prototype: object | undefined, key: Key): PropertyDescriptor | undefined {
  return prototype && Object.getOwnPropertyDescriptor(prototype, key);
}

/** As in `.first()`, `.size` or `[Symbol.iterator]()`. Only a provided member is known to be a method. */
export function showMemberKey({ type }: Trait, key: Key): string {
  return access(key) + (memberOf(type.proto, key)?.value ? '()' : '');
}
