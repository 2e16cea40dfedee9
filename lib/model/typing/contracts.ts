import type { Problem, Spelt } from './basics';
import type { NegativeFn, NotFn, PositiveFn } from './combinators';
import type { IsStaticAt, KeyAt, OnContext, OnOwner, Place, ValueAt } from './members';
import type { PatternLike, SelfClassPattern, SelfPattern } from './patterns';
import type { Role } from './self';

/** A contract's run-time signature. */
export type ContractArgs = readonly (PatternLike | SelfPattern | SelfClassPattern)[];

/** The options of `@required` and `@provided`. */
export interface ContractOptions<Args extends ContractArgs = ContractArgs> {
  /** The run-time signature, with `Self` where the type has it. Unless stated, `Self` comes first. */
  readonly args?: Args;
  /** A pattern for the result, or a primitive that every implementation must return. */
  readonly returns?: PatternLike | SelfPattern | string | number | boolean | bigint | symbol;
  /** `Cannot` demands the contract of the types that were assigned the negative side. */
  readonly side?: PositiveFn | NegativeFn | NotFn;
}

type Position<List> = Extract<keyof List, `${number}`>;

// Both give a union such as '0 self' | '2 class', so that they can be compared.
type PlacesInType<Params, At = Position<Params>> = At extends keyof Params & string
  ? Role<Params[At]> extends 'other'
    ? never
    : `${At} ${Role<Params[At]>}`
  : never;

type PlacesInArgs<Args, At = Position<Args>> = At extends keyof Args & string
  ? Args[At] extends SelfPattern | SelfClassPattern
    ? `${At} ${Args[At]['~role']}`
    : never
  : never;

type Same<A, B> = [A, B] extends [B, A] ? true : false;

// A member decorator cannot see its trait's arity, so any number of leading `Self`s passes.
type SelvesLead<Params> = Params extends readonly [infer First, ...infer Others]
  ? Role<First> extends 'self'
    ? [PlacesInType<Others>] extends [never]
      ? true
      : SelvesLead<Others>
    : false
  : false;

type Agreement<Name extends string, Params, Args extends ContractArgs> = [Args] extends [never]
  ? SelvesLead<Params> extends true
    ? unknown
    : Problem<`${Name} must take Self first, or say in args where Self is`>
  : [PlacesInType<Params>] extends [never]
    ? Problem<`${Name} must have a parameter of type Self or SelfClass`>
    : number extends Args['length']
      ? unknown
      : Same<PlacesInType<Params>, PlacesInArgs<Args>> extends true
        ? unknown
        : Problem<`${Name} has Self in other places than args says`>;

type AsContract<Target, Where, Args extends ContractArgs> =
  string extends KeyAt<Where>
    ? unknown
    : IsStaticAt<Target, Where> extends false
      ? Problem<`${Spelt<KeyAt<Where>>} must be static, and take Self`>
      : ValueAt<Target, Where> extends (...args: infer Params) => unknown
        ? Agreement<Spelt<KeyAt<Where>>, Params, Args>
        : Problem<`${Spelt<KeyAt<Where>>} must be a static member with a function type`>;

/** What `required(options)` and `provided(options)` return. `Args` is `never` without `args`. */
export interface ContractDeclarer<Args extends ContractArgs = never> {
  /** Declares this static member a contract. */
  <Target, Where extends Place>(
    target: Target & OnOwner<Target, Where, AsContract<Target, Where, Args>>,
    where: Where & OnContext<Target, Where, AsContract<Target, Where, Args>>,
    descriptor?: PropertyDescriptor,
  ): void;
}

/** The type of `required`. */
export interface RequiredDecorator {
  /** Declares a contract that every type with the trait must implement. */
  (): ContractDeclarer;
  /**
   * Declares a required contract with options.
   *
   * @example
   * ```ts
   * @required({ args: [Number, Self], returns: String })
   * static pad: (width: number, self: Self) => string;
   * ```
   */
  <const Args extends ContractArgs = never>(
    options: ContractOptions<Args>,
  ): ContractDeclarer<NoInfer<Args>>;
  /**
   * Declares a contract that every type with the trait must implement. Without decorator syntax:
   * `required(Fly, 'fly')`.
   *
   * @example
   * ```ts
   * @required static fly: (self: Self, altitude: number) => string;
   * ```
   */
  <Target, Where extends Place>(
    target: Target & OnOwner<Target, Where, AsContract<Target, Where, never>>,
    where: Where & OnContext<Target, Where, AsContract<Target, Where, never>>,
    descriptor?: PropertyDescriptor,
  ): void;
}

/** The type of `provided`. */
export interface ProvidedDecorator {
  /** Declares a contract whose body is the default implementation. */
  (): ContractDeclarer;
  /** Declares a contract with options, whose body is the default implementation. */
  <const Args extends ContractArgs = never>(
    options: ContractOptions<Args>,
  ): ContractDeclarer<NoInfer<Args>>;
  /**
   * Declares a contract whose body is the default implementation. Without decorator syntax:
   * `provided(Fly, 'liftoff')`.
   *
   * @example
   * ```ts
   * @provided static liftoff(self: Self): string {
   *   return Fly.fly(self, 10);
   * }
   * ```
   */
  <Target, Where extends Place>(
    target: Target & OnOwner<Target, Where, AsContract<Target, Where, never>>,
    where: Where & OnContext<Target, Where, AsContract<Target, Where, never>>,
    descriptor?: PropertyDescriptor,
  ): void;
}
