import type { DerivedFunction, DeriveTools } from '../derive/types';
import type { AnyClass, KeyText, Problem } from '../../typing/basics';
import type { ClassContext } from '../../typing/members';
import type {
  Guard,
  NullPattern,
  PlainObjectPattern,
  TraitClass,
  TraitLike,
  UndefinedPattern,
} from '../../typing/patterns';

/**
 * What a trait's `when` option receives: a class, or `Null`, `Undefined` or `PlainObject`.
 *
 * @example const isFlightless = (type: RuleSubject) => traitOf(Fly, type) === Cannot(Fly);
 */
export type RuleSubject = AnyClass | NullPattern | UndefinedPattern | PlainObjectPattern;

/**
 * The options of `@trait`. They can be combined.
 *
 * @example const options: TraitOptions = { prefix: ['Is', 'Not'], with: [Can(Swim), Cannot(Fly)] };
 */
export interface TraitOptions<Member extends string | symbol = string | symbol> {
  /**
   * The names of the trait's abstract members. The compiler erases those members, so only this list
   * is known at run time.
   *
   * @example
   * ```@trait({ abstractMembers: ['all'] }) abstract class Repo<T> { abstract all(): T[]; }```
   */
  readonly abstractMembers?: readonly Member[];
  /**
   * The words for printing the positive and the negative side. The default is `Can` and `Cannot`.
   *
   * @example
   * ```@trait({ prefix: ['Is', 'Not'] }) abstract class Heavy {}```
   *
   * ```String(Is(Heavy)); // 'Is(Heavy)'```
   */
  readonly prefix?: readonly [positive: string, negative: string];
  /** One line for reports and generated docs. */
  readonly purpose?: string;
  /**
   * Makes the trait a combination of others: a type has it exactly when it has all these parts.
   *
   * @example
   * ```@trait({ with: [Can(Swim), Cannot(Fly)] }) abstract class Diver {}```
   *
   * ```hasTrait(new Penguin(), Diver); // true```
   */
  readonly with?: readonly (TraitLike | Guard)[];
  /**
   * More super-traits, in addition to the one that the class extends.
   *
   * @example
   * ```@trait({ extends: [Fly, Swim] }) abstract class Dive {}```
   */
  readonly extends?: readonly (TraitLike | Guard)[];
  /**
   * Decides whether a type has the trait, if neither side was assigned to it. For a relation, it
   * gets one type for each position.
   *
   * @example
   * ```@trait({ when: (type) => type === Date }) abstract class Timed {}```
   *
   * ```hasTrait(new Date(), Timed); // true```
   */
  readonly when?: (...types: RuleSubject[]) => boolean;
  /**
   * If true, a type has the trait by default when it has a method for every required contract.
   *
   * @example
   * ```@trait({ structural: true }) class Run { @required static run: (self: Self) => void; }```
   *
   * ```hasTrait(new (class { run() {} })(), Run); // true```
   */
  readonly structural?: boolean;
  /**
   * The number of types that the trait is about. The default is 1, and more make it a relation.
   *
   * @example
   * ```@trait({ arity: 2 }) abstract class Eat {}```
   *
   * ```assignTo([Duck, Number], Can(Eat));```
   */
  readonly arity?: number;
  /**
   * Lets `@derive` be used with the trait. It gets the class, and returns the implementations for
   * it.
   *
   * @example const options: TraitOptions = { derive: (type) => ({ label: () => type.name }) };
   */
  readonly derive?: (
    type: AnyClass,
    tools: DeriveTools,
  ) => Readonly<Record<string, DerivedFunction>>;
  /**
   * A fallback for object types. It gets a type's prototype, and returns either nothing or
   * implementations, which also give the type the trait. Any declaration about the type takes
   * priority.
   *
   * @example
   * const options: TraitOptions = {
   *   otherwise: (prototype) =>
   *     'toJSON' in prototype ? { encode: (self) => JSON.stringify(self) } : undefined,
   * };
   */
  readonly otherwise?: (prototype: object) => Readonly<Record<string, DerivedFunction>> | undefined;
}

/**
 * The class decorator that `trait()` and `trait(options)` return.
 *
 * @example const adjective: TraitDeclarer = trait({ prefix: ['Is', 'Not'] });
 */
export interface TraitDeclarer {
  /** Declares this class to be a trait. */
  (target: TraitClass, context?: ClassContext): void;
}

type Unlisted<Member, X> = Member extends keyof X
  ? never
  : string extends Member
    ? never
    : symbol extends Member
      ? never
      : Problem<`abstractMembers lists ${KeyText<Member>}, which is no public member`>;

/**
 * The class decorator that `trait({ abstractMembers })` returns. The compiler requires each listed
 * name to be a public member of the class.
 *
 * @example const withAll: ListingTraitDeclarer<'all'> = trait({ abstractMembers: ['all'] });
 */
export interface ListingTraitDeclarer<Member> {
  /** Declares this class to be a trait. */
  <X>(
    target: TraitClass & { prototype: X } & NoInfer<
        [Unlisted<Member, X>] extends [never] ? unknown : Unlisted<Member, X>
      >,
    context?: ClassContext,
  ): void;
}
