// The instance members of traits.
import { access } from '../support/print';
import { impliedBy, type Side, type Trait } from './trait';

export type Key = string | symbol;

/** What was put on a prototype: a trait's own member or, for several providers, one that throws. */
export interface Copy {
  readonly providers: readonly Trait[];
  readonly descriptor: PropertyDescriptor;
}

/** What a class has from the traits that it asked for. */
export interface Received {
  /** The traits that its parent lacks, super-traits first. */
  readonly traits: readonly Trait[];
  /** Those, and the parent's if these are no more than peers: see `resolve/members.ts`. */
  readonly peers: readonly Trait[];
  readonly copies: ReadonlyMap<Key, Copy>;
  /** Kept by `sourcesOf`. */
  sources?: readonly Trait[];
}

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
