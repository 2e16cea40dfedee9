import type { DeclarationLocation } from '../runtime/location';
import type { WeakList } from '../support/weak-list';
import type { FieldInfo, FieldNote } from './field-info';
import type { MethodOf, Pattern } from './pattern';
import type { TagIndex } from './tag-index';
import type { Side, Trait } from './trait';
import type { AnyFunction, Type } from './type';

export interface Declared {
  readonly location: DeclarationLocation;
  /** The list that keeps the declaration alive, and that withdrawing takes it from. */
  readonly ownerList: Declared[];
  withdrawn?: boolean;
}

/** The calls that a method, an implementation or an assignment is for. */
export interface Signature {
  readonly params: readonly Pattern[];
  /** What every argument past `params` must match. */
  readonly rest?: Pattern | undefined;
  /** Conditions over several arguments, made of `side.on(…)`. */
  readonly guards?: readonly Pattern[];
}

export type ByTag<T extends Signature> = TagIndex<T, Signature>;

/** An assignment or, where a param is no type, a blanket. */
export interface Assignment extends Declared, Signature {
  readonly kind: 'assignment';
  readonly side: Side;
  /** Set if it comes from `@assign`, and so from the class's author. */
  readonly isByAuthor?: boolean;
}

/** An implementation from outside the class. */
export interface Implementation extends Declared, Signature {
  readonly kind: 'implementation';
  readonly contract: Contract;
  /** The user's function, and the same bound to the object that it came in. */
  readonly source: AnyFunction;
  readonly body: AnyFunction;
  /** Set if it was derived: its options, and what its hook registered for `check` to run. */
  readonly derivation?: Derivation;
  /** Set if it comes from its trait's `otherwise`, and so is no declaration. */
  readonly isLastResort?: true;
}

export interface Derivation {
  readonly options: object;
  /** From `tools.vet`. */
  readonly classTests: ((type: never) => void)[];
  /** From `tools.note`. */
  readonly noteTakers: ((example: never) => readonly FieldNote[])[];
}

interface OfType<Kind> extends Declared {
  readonly kind: Kind;
  readonly owner: Type;
}

/** A member under `@implement`. */
export interface MemberImplementation extends OfType<'memberImplementation'> {
  readonly contract: Contract;
  readonly key: string | symbol;
}

/** A class's request for the instance members of some traits. */
interface MemberRequest extends OfType<'members'> {
  readonly traits: readonly Trait[];
  /** Brings a class's prototype in line with its requests. */
  readonly refresh: (owner: Type) => void;
}

export interface Contract extends OfType<'contract'> {
  readonly key: string | symbol;
  readonly name: string;
  readonly fn: AnyFunction;
  /** The default of a `@provided` contract. */
  readonly fallback: AnyFunction | undefined;
  readonly args: readonly Pattern[] | undefined;
  readonly returns: Pattern | string | number | boolean | bigint | symbol | undefined;
  readonly positive: boolean;
  readonly blankets: Implementation[];
  /** The implementations that name a variant, which no value's prototype leads to. */
  onVariants?: ByTag<Implementation>;
  /** Every implementation from outside. */
  readonly listed: WeakList<Implementation>;
  /** Its `HasMethod` pattern, once something has asked for that. */
  hasMethod?: MethodOf;
}

export interface Law extends OfType<'law'> {
  readonly key: string | symbol;
  readonly name: string;
  readonly body: AnyFunction;
}

export interface Supplier<Kind> extends OfType<Kind> {
  readonly supply: AnyFunction;
}

export interface Field extends OfType<'field'> {
  readonly info: FieldInfo;
  /** The traits that `skip` lists, and the field as they and their sub-traits see it. */
  readonly skippedBy: readonly Trait[];
  readonly skipped: FieldInfo;
}

export interface Method extends Declared, Signature {
  readonly kind: 'method';
  readonly owner: TraitFunction;
  /** The body itself or, with a `key`, the class whose static method it is. */
  readonly holder: AnyFunction;
  readonly key: string | symbol | undefined;
  /** Set for a copy whose patterns are those that the method ranks by in one call. */
  readonly written?: Method;
}

/** It names its methods by signature, so that it outlives their reloading. */
export interface Preference extends Declared {
  readonly kind: 'preference';
  readonly owner: TraitFunction;
  readonly winner: Signature;
  readonly loser: Signature;
}

/** Its one param is the variant. */
export interface VariantDeclaration extends OfType<'variant'>, Signature {}

export interface TraitFunction extends Declared {
  readonly kind: 'function';
  readonly name: string;
  readonly fn: AnyFunction;
  /** Methods that name a class are kept by it, so they neither pin it nor slow other calls. */
  readonly anchored: WeakMap<Type, Method[]>;
  readonly anchoredList: WeakList<Method>;
  /** For each long list in `anchored`, its methods again by their tags. */
  readonly anchoredByTag: WeakMap<object, ByTag<Method>>;
  readonly general: Method[];
  /** The general methods again, by their tags. */
  readonly byTag: ByTag<Method>;
  /** Past the first few dozen, those with no tag go here instead, under a trait that they demand. */
  byTrait?: WeakMap<Trait, Method[]>;
  /** All the methods by what they name, once there are many. */
  byName?: {
    add(method: Method): void;
    rivalsOf(signature: Signature, most: number): Method[] | undefined;
  };
  /** Set once a method is kept by a class. Until then, a call need not read any argument's prototype. */
  namesClasses?: true;
  /** Set once a method names a class that answers `instanceof` itself. */
  hasClaims?: true;
  readonly preferences: Preference[];
  readonly listed: WeakList<Method>;
  /** The positions that some method looks at. */
  readonly positions: Set<number>;
  variadic: boolean;
  /** Its `HasMethod` pattern, once something has asked for that. */
  hasMethod?: MethodOf;
}

/** A member decorator that waits to learn its class. */
export interface Deferred extends Declared {
  readonly kind: 'deferred';
  readonly metadata: object;
  readonly contract: Contract | undefined;
  readonly claim: (owner: Type) => void;
}

export type Callable = TraitFunction | Contract;

export type Declaration =
  | Trait
  | Assignment
  | Implementation
  | MemberImplementation
  | MemberRequest
  | Callable
  | Law
  | Supplier<'examples'>
  | Supplier<'contents'>
  | OfType<'abstract'>
  | Field
  | Method
  | Preference
  | VariantDeclaration
  | Deferred;

export type DeclarationOf<Kind> = Extract<Declaration, { kind: Kind }>;
