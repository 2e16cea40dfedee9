import type { Class, Key } from '../support/reflection';
import { WeakList } from '../support/weak-list';
import type { Assignment, ByTag, Declared } from './declarations';
import { Opaque } from './opaque';
import { PositionalGuard, type Pattern } from './pattern';
import type { AnyFunction, Type } from './type';

export interface Trait extends Declared {
  readonly kind: 'trait';
  readonly name: string;
  /** The type of the class that declares the trait. */
  readonly type: Type;
  readonly arity: number;
  readonly prefix: readonly [string, string];
  readonly purpose: string | undefined;
  readonly category: Type | undefined;
  readonly parts: readonly PositionalGuard[];
  readonly supers: readonly PositionalGuard[];
  readonly rule: AnyFunction | undefined;
  readonly structural: boolean;
  readonly derive: AnyFunction | undefined;
  readonly otherwise: AnyFunction | undefined;
  /** The keys of its own methods and accessors, and those that it lists as abstract. */
  readonly provides: readonly Key[];
  readonly abstractMembers: readonly Key[];
  /** Whether it or a super-trait has either. */
  readonly hasMethods: boolean;
  readonly depth: number;
  readonly positive: Side;
  readonly negative: Side;
  readonly blankets: Assignment[];
  /** The assignments that name a variant, which no value's prototype leads to. */
  onVariants?: ByTag<Assignment>;
  /** The composites that have this trait's positive side as a part. */
  readonly composites: WeakList<Trait>;
  /** Set once it can hold of a type with no assignment. */
  isOpen?: boolean;
}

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

export class Side extends Opaque {
  readonly kind = 'side';
  /** A relation's assignments of this side, to find those that cross. */
  readonly assignments = new WeakList<Assignment>();

  constructor(
    readonly definition: Trait,
    readonly positive: boolean,
  ) {
    super();
  }

  get trait(): Class {
    return this.definition.type.token as Class;
  }

  get opposite(): Side {
    return this.positive ? this.definition.negative : this.definition.positive;
  }

  on(...positions: number[]): Pattern {
    return new PositionalGuard(this, positions);
  }

  toString(): string {
    return `${this.definition.prefix[this.positive ? 0 : 1]}(${this.definition.name})`;
  }
}

/** What must hold wherever the trait does. */
export function requirementsOf(trait: Trait): PositionalGuard[] {
  return [...trait.supers, ...trait.parts];
}

/** Whether the trait is nothing more than its requirements. */
export function isPureComposite(trait: Trait): boolean {
  return trait.parts.length > 0 && !trait.rule && !trait.structural;
}

export function positionsUpTo(count: number): number[] {
  return Array.from({ length: count }, (_, position) => position);
}

/** The side, and every side that assigning it assigns too. */
export function impliedBy(side: Side): PositionalGuard[] {
  const found = [new PositionalGuard(side, positionsUpTo(side.definition.arity))];
  const seen = new Map<Side, Set<string>>();
  for (const outer of found) {
    for (const inner of outer.side.positive ? requirementsOf(outer.side.definition) : []) {
      const positions = inner.positions.map((position) => outer.positions[position]);
      const known = seen.get(inner.side) ?? new Set();
      if (!known.has(`${positions}`)) found.push(new PositionalGuard(inner.side, positions));
      seen.set(inner.side, known.add(`${positions}`));
    }
  }
  return found;
}

/** A composite's parts, or a sub-trait's super-traits, as they were written. */
export function showRequirements(trait: Trait, requirements: readonly PositionalGuard[]): string[] {
  return requirements.map((applied) => String(trait.arity > 1 ? applied : applied.side));
}
