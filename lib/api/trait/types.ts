import type { DerivedFunction, DeriveTools } from '../derive/types';
import type { AnyClass, KeyText, Problem } from '../typing/basics';
import type { ClassContext } from '../typing/members';
import type {
  Guard,
  NullPattern,
  PlainObjectPattern,
  TraitClass,
  TraitLike,
  UndefinedPattern,
} from '../typing/patterns';

/** What a rule is asked about: a class, or `Null`, `Undefined` or `PlainObject`. */
export type RuleSubject = AnyClass | NullPattern | UndefinedPattern | PlainObjectPattern;

/** The options of `@trait`. They combine freely. */
export interface TraitOptions<Member extends string | symbol = string | symbol> {
  /** The trait's abstract members. The compiler erases them, so the run time knows only this list. */
  readonly abstractMembers?: readonly Member[];
  /** The words that the two sides print with, such as `['Is', 'Not']`. */
  readonly prefix?: readonly [positive: string, negative: string];
  /** One line for reports and generated docs. */
  readonly purpose?: string;
  /** Makes a composite, which holds exactly when all these parts do. */
  readonly with?: readonly (TraitLike | Guard)[];
  /** Super-traits, beside the one that the class extends. */
  readonly extends?: readonly (TraitLike | Guard)[];
  /** The default side of a type with no assignment. A relation's rule gets a type per position. */
  readonly when?: (...types: RuleSubject[]) => boolean;
  /** By default a type has the trait if it has a method for every required contract. */
  readonly structural?: boolean;
  /** The number of types that the trait relates; 1 unless stated. */
  readonly arity?: number;
  /** Makes the trait derivable: builds its implementations for a class under `@derive`. */
  readonly derive?: (
    type: AnyClass,
    tools: DeriveTools,
  ) => Readonly<Record<string, DerivedFunction>>;
  /**
   * The last resort for a type of object. Given its prototype, it returns implementations, which
   * also give the type the trait, or nothing. Every declaration about the type comes first.
   */
  readonly otherwise?: (prototype: object) => Readonly<Record<string, DerivedFunction>> | undefined;
}

/** What `trait()` and `trait(options)` return. */
export interface TraitDeclarer {
  /** Declares this class a trait. */
  (target: TraitClass, context?: ClassContext): void;
}

type Unlisted<Member, X> = Member extends keyof X
  ? never
  : string extends Member
    ? never
    : symbol extends Member
      ? never
      : Problem<`abstractMembers lists ${KeyText<Member>}, which is no public member`>;

/** What `trait({ abstractMembers })` returns. It holds the list to the class's public keys. */
export interface ListingTraitDeclarer<Member> {
  /** Declares this class a trait. */
  <X>(
    target: TraitClass & { prototype: X } & NoInfer<
        [Unlisted<Member, X>] extends [never] ? unknown : Unlisted<Member, X>
      >,
    context?: ClassContext,
  ): void;
}

/** The type of `trait`. */
export interface TraitDecorator {
  // Options are taken both first and last. The first makes a mistake in them one error, and not two.
  // The last is the only overload by which TypeScript 7 explains a failure.
  /**
   * Declares a trait with options. Without decorator syntax: `trait(options)(FlySwim)`.
   *
   * @example
   * ```ts
   * @trait({ with: [Can(Fly), Can(Swim)] })
   * abstract class FlySwim {}
   * ```
   */
  <Member extends string | symbol = never>(
    options?: TraitOptions<Member> & { readonly prototype?: never },
  ): [Member] extends [never] ? TraitDeclarer : ListingTraitDeclarer<Member>;
  /**
   * Declares a trait. Without decorator syntax, call it on the class: `trait(Fly)`.
   *
   * @example
   * ```ts
   * @trait
   * abstract class Fly {
   *   abstract fly(altitude: number): string;
   *   liftoff() { return this.fly(10); }
   * }
   * @trait
   * abstract class Measure {
   *   @required static size: (self: Self) => number; // for types that are not yours
   * }
   * ```
   */
  (target: TraitClass, context?: ClassContext): void;
  /** Declares a trait with options. */
  (options?: TraitOptions): TraitDeclarer;
}
