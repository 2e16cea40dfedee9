import type { NegativeFn, NotFn, PositiveFn } from './combinators';
import type { Blame, IsClass, MemberContext, MemberOf, Reading } from './members';
import type { PatternLike, SelfClassPattern, SelfPattern } from './patterns';
import type { QuickRoles } from './quick';
import type { Roles } from './self';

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

type RolesInArgs<Args> = {
  [K in keyof Args]: Args[K] extends SelfPattern | SelfClassPattern ? Args[K]['~role'] : 'other';
};

// A union such as '0 self' | '2 class', so that lists of different lengths can be compared.
type Places<List, At = Position<List>> = At extends keyof List & string
  ? List[At] extends 'self' | 'class'
    ? `${At} ${List[At]}`
    : never
  : never;

type Same<A, B> = [A, B] extends [B, A] ? true : false;

// A member decorator cannot see its trait's arity, so any number of leading `Self`s passes.
type SelvesLead<List> = List extends readonly ['self', ...infer Others]
  ? [Places<Others>] extends [never]
    ? true
    : SelvesLead<Others>
  : false;

type Fault<List, Args extends ContractArgs> = [Args] extends [never]
  ? SelvesLead<List> extends true
    ? undefined
    : 'must take Self first, or say in args where Self is'
  : [Places<List>] extends [never]
    ? 'must have a parameter of type Self or SelfClass'
    : number extends Args['length']
      ? undefined
      : Same<Places<List>, Places<RolesInArgs<Args>>> extends true
        ? undefined
        : 'has Self in other places than args says';

type FaultOf<Static, F, Args extends ContractArgs> = Static extends false
  ? 'must be static, and take Self'
  : Fault<QuickRoles<F>, Args> extends undefined
    ? undefined
    : F extends (...args: infer Params) => unknown
      ? Fault<Roles<Params>, Args>
      : 'must be a static member with a function type';

/** What `required(options)` and `provided(options)` return. `Args` is `never` without `args`. */
export interface ContractDeclarer<Args extends ContractArgs = never> {
  /** Declares this static member a contract. */
  <
    Target,
    Key extends PropertyKey,
    Static extends boolean = IsClass<Target>,
    Value = MemberOf<Target, Key>,
  >(
    target: Target,
    where: (Key | MemberContext<Key, Static, Reading<Value>>) &
      NoInfer<Blame<Key, FaultOf<Static, Value, Args>>>,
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
  <
    Target,
    Key extends PropertyKey,
    Static extends boolean = IsClass<Target>,
    Value = MemberOf<Target, Key>,
  >(
    target: Target,
    where: (Key | MemberContext<Key, Static, Reading<Value>>) &
      NoInfer<Blame<Key, FaultOf<Static, Value, never>>>,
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
  <
    Target,
    Key extends PropertyKey,
    Static extends boolean = IsClass<Target>,
    Value = MemberOf<Target, Key>,
  >(
    target: Target,
    where: (Key | MemberContext<Key, Static, Reading<Value>>) &
      NoInfer<Blame<Key, FaultOf<Static, Value, never>>>,
    descriptor?: PropertyDescriptor,
  ): void;
}
