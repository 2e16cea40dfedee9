import type { AnyFunction, Head, Problem, KeyText, Tail } from '../../typing/basics';
import type { IsClass, MemberContext, OnContext, OnOwner } from '../../typing/members';
import type { Narrow } from './narrow';
import type { Call, CallsFor, Later, Merged, Passed } from './overloads';
import type { IsUnion, ListsFor, MatchingLists } from './tuples';
import type { Guard, Matchable, PatternLike, RestPattern } from '../../typing/patterns';
import type { NoPredicate, NoPredicates } from '../../typing/predicates';

type Each<Params extends unknown[]> = Params extends [] ? unknown : Params[number];

type Narrowed<Params extends unknown[], Patterns> = Patterns extends readonly [
  infer First,
  ...infer Others,
]
  ? [First] extends [RestPattern]
    ? Narrow<Each<Params>, First>[]
    : [Narrow<Head<Params>, First>, ...Narrowed<Tail<Params>, Others>]
  : Params;

/**
 * A method of a trait function of type `F`, with its parameters narrowed by `Patterns`.
 *
 * @example const bark: MethodBody<(pet: unknown) => string, [typeof Dog]> = (dog) => dog.bark();
 */
export type MethodBody<F, Patterns> = F extends (
  this: infer This,
  ...args: infer Params
) => infer Result
  ? ((this: This, ...args: Params) => Result) extends F
    ? true extends IsUnion<Params>
      ? BodyOver<This, NarrowedLists<Params, Patterns>, Result>
      : (this: This, ...args: Narrowed<Params, Patterns>) => Result
    : BodyFor<CallsFor<F, Patterns>, Patterns>
  : F extends AnyFunction
    ? MethodBody<WithMutableParams<F>, Patterns>
    : never;

// A plain `infer` takes no parameters that are a union of readonly tuples.
type WithMutableParams<F> = F extends (
  this: infer This,
  ...args: infer Params extends readonly unknown[]
) => infer Result
  ? (this: This, ...args: [...Params]) => Result
  : undefined;

// Patterns that no list can match, such as those past the end of all, narrow each position alone.
type NarrowedLists<Lists extends unknown[], Patterns> = [MatchingLists<Lists, Patterns>] extends [
  never,
]
  ? Narrowed<Lists, Patterns>
  : NarrowedEach<MatchingLists<Lists, Patterns>, Patterns>;

// List by list, so that a test of one parameter narrows the others.
type NarrowedEach<Lists extends unknown[], Patterns> = Lists extends unknown
  ? Narrowed<Padded<Lists, Patterns>, Patterns>
  : never;

// A pattern past the end of a shorter list has matched `undefined`.
type Padded<Params extends unknown[], Patterns> = Patterns extends readonly [
  infer First,
  ...infer Others,
]
  ? [First] extends [RestPattern]
    ? Params
    : [Passed<Params>, ...Padded<Later<Params>, Others>]
  : Params;

type BodyOver<This, Lists extends unknown[], Result> =
  true extends IsUnion<Lists>
    ? ((this: This, ...args: Lists) => Result) | ShortBody<This, Merged<Lists>, Result>
    : (this: This, ...args: Lists) => Result;

// Against a union of tuples, the compiler refuses a function that leaves out the last parameters.
// This takes one. Signatures that differ in their type parameters give a body no parameter types, so
// those still come from the union. It is no interface, so that a user's declarations can spell it out.
type ShortBody<This, Params extends unknown[], Result> = {
  (this: This, ...args: Params): Result;
  <Receiver extends This>(this: Receiver, ...args: Params): Result;
};

// One function for all the overloads: a union of functions would give a body no parameter types.
type BodyFor<Calls, Patterns> = [Calls] extends [Call]
  ? (
      this: Calls['this'],
      ...args: Narrowed<Merged<ListsOfEach<Calls, Patterns>>, Patterns>
    ) => Calls['result']
  : never;

type ListsOfEach<Calls, Patterns> = Calls extends Call
  ? ListsFor<Calls['params'], Patterns>
  : never;

type ProblemWith<Declared, P> = [P] extends [PatternLike]
  ? [P] extends [(...args: never) => infer Result]
    ? P extends NoPredicate<Result>
      ? unknown
      : NoPredicate<Result>
    : unknown
  : [Narrow<Declared, P>] extends [never]
    ? Problem<'no value of this parameter can match this pattern; for a key that its type lacks, write AllOf({ … })'>
    : unknown;

type Problems<Params extends unknown[], Patterns> = Patterns extends readonly [
  infer First,
  ...infer Others,
]
  ? [ProblemWith<Head<Params>, First>, ...Problems<Tail<Params>, Others>]
  : unknown[];

// An intersection of two lists makes the compiler compare every array method, so a good list gets none.
type AreFine<List extends unknown[]> = List extends [infer First, ...infer Others]
  ? unknown extends First
    ? AreFine<Others>
    : false
  : true;

/** Refuses a predicate, and a literal or a record that no argument can match, such as a misspelt tag. */
type Possible<F, Patterns> =
  AreFine<Problems<ParamsFor<F, Patterns>, Patterns>> extends true
    ? unknown
    : Readonly<Problems<ParamsFor<F, Patterns>, Patterns>>;

type ParamsFor<F, Patterns> = F extends (this: infer This, ...args: infer Params) => infer Result
  ? ((this: This, ...args: Params) => Result) extends F
    ? Params
    : Merged<ParamsOf<CallsFor<F, Patterns>>>
  : F extends AnyFunction
    ? ParamsFor<WithMutableParams<F>, Patterns>
    : unknown[];

type ParamsOf<Calls> = [Calls] extends [Call] ? Calls['params'] : unknown[];

type AsStatic<Body, Static, Key> = Static extends true
  ? Body
  : Problem<`${KeyText<Key>} must be static`>;

/**
 * The decorator for a static method that `fn.when(patterns)` returns when it is given no body.
 *
 * @example const forDogs: MethodDeclarer<(dog: Dog) => string> = greet.when([Dog]);
 */
export interface MethodDeclarer<Body> {
  /** Adds this static method to the trait function. */
  <Target, Key extends PropertyKey, Static extends boolean = IsClass<Target>>(
    target: Target &
      NoInfer<
        Target extends AnyFunction | undefined
          ? unknown
          : OnOwner<Target, Key, AsStatic<Body, Static, Key>>
      >,
    where:
      | Key
      | (MemberContext<Key, Static, unknown> &
          NoInfer<OnContext<unknown, Key, AsStatic<Body, Static, Key>>>),
    descriptor?: PropertyDescriptor,
  ): void;
}

/**
 * The members that every trait function has: `when`, `methodFor` and `prefer`.
 *
 * @example
 * const addFallback = (fn: TraitFnMembers<(x: unknown) => string>) => fn.when([Any], () => '?');
 */
export interface TraitFnMembers<F extends AnyFunction> {
  // A body is taken both first and last. The compiler settles a function's result under the first
  // overload that it tries, where `() => 'a'` must not widen, and explains a failure by the last.
  // The first two take no literal or record, so that they need no test that a generic would stall.
  /**
   * Adds a method for the arguments that match the patterns, and returns the function. Conditions
   * on several arguments can go before the body. The most specific method wins, in whatever order
   * the methods were added.
   *
   * @example
   * greet.when([Can(Fly)], () => 'hello up there');
   * greet(new Duck()); // 'hello up there'
   */
  when<
    const Patterns extends readonly PatternLike[],
    Results extends readonly unknown[] = readonly unknown[],
  >(
    patterns: Patterns & NoPredicates<Results>,
    ...rest: [...guards: Guard[], body: NoInfer<MethodBody<F, Patterns>>]
  ): TraitFn<F>;
  /**
   * Adds the decorated static method as a method for these patterns.
   *
   * @example
   * ```class Greetings { @greet.when([Duck]) static duck(duck: Duck) { return 'quack'; } }```
   */
  when<
    const Patterns extends readonly PatternLike[],
    Results extends readonly unknown[] = readonly unknown[],
  >(
    patterns: Patterns & NoPredicates<Results>,
    ...guards: Guard[]
  ): MethodDeclarer<MethodBody<F, Patterns>>;
  /**
   * Adds the decorated static method as a method for these patterns, which may be literals and
   * objects of patterns.
   *
   * @example
   * ```class Greetings { @greet.when(['fr']) static french() { return 'bonjour'; } }```
   */
  when<const Patterns extends readonly Matchable[]>(
    patterns: Patterns & NoInfer<Possible<F, Patterns>>,
    ...guards: Guard[]
  ): MethodDeclarer<MethodBody<F, Patterns>>;
  /**
   * Adds a method for the arguments that match the patterns and meet the conditions after them.
   * Returns the function.
   *
   * @example greet.when(['run', Any, Any], Can(Chase).on(1, 2), () => 'a chase begins');
   */
  when<const Patterns extends readonly Matchable[]>(
    patterns: Patterns & NoInfer<Possible<F, Patterns>>,
    guard: Guard,
    ...rest: [...guards: Guard[], body: NoInfer<MethodBody<F, Patterns>>]
  ): TraitFn<F>;
  /**
   * Adds a method for the arguments that match the patterns, which may be literals and objects of
   * patterns. Returns the function.
   *
   * @example
   * const area = traitfn<(shape: Circle | Square) => number>('area');
   * area.when([{ kind: 'square' }], (square) => square.side ** 2);
   * area({ kind: 'square', side: 3 }); // 9
   */
  when<const Patterns extends readonly Matchable[]>(
    patterns: Patterns & NoInfer<Possible<F, Patterns>>,
    body: NoInfer<MethodBody<F, Patterns>>,
  ): TraitFn<F>;
  /**
   * Returns the method that arguments of these types would select, so that one method can call a
   * more general one. Given a trait or another pattern, it returns the method for a value that is
   * known only to match that pattern.
   *
   * @example
   * greet.when([Bird], () => 'hello');
   * greet.when([Duck], (duck) => `${greet.methodFor(Bird)(duck)}, quack`);
   * greet(new Duck()); // 'hello, quack'
   */
  methodFor(...types: Matchable[]): F;
  /**
   * Makes the first method win each call that would be ambiguous between the two, and returns the
   * function. Name each method by its list of patterns, with any conditions at the end.
   *
   * @example
   * greet.when([Fly], () => 'hello up there').when([Swim], () => 'hello down there');
   * greet.prefer([Fly], [Swim]);
   * greet(new Duck()); // 'hello up there'
   */
  prefer(winner: readonly (Matchable | Guard)[], loser: readonly (Matchable | Guard)[]): TraitFn<F>;
}

/**
 * A function of type `F` that chooses a method by the types and traits of its arguments. `traitfn`
 * creates one.
 *
 * @example const tickle: TraitFn<(animal: unknown) => string> = traitfn('tickle');
 */
export type TraitFn<F extends AnyFunction = (...args: unknown[]) => unknown> = F &
  TraitFnMembers<F>;
