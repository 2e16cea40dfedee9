// From a parameter's declared type and its pattern to the type that a method's body sees.

import type { Primitive } from '../../typing/basics';
import type {
  CheckedLevels,
  Literal,
  Matched,
  PatternLike,
  RecordLike,
  RuledOut,
} from '../../typing/patterns';

/** What is known of a value declared as `Declared` once it has matched the pattern `P`. */
export type Narrow<Declared, P, Depth extends unknown[] = []> = [P] extends [PatternLike]
  ? ByType<Declared, P>
  : [P] extends [Literal]
    ? ByLiteral<Declared, P>
    : [P] extends [RecordLike]
      ? ByRecord<Tagged<Declared, P>, P, Depth>
      : ByType<Declared, P>;

type ByLiteral<Declared, P> = unknown extends Declared
  ? P
  : Declared extends P
    ? Declared
    : P extends Declared
      ? P
      : // A branded string has more keys than a string, and can be any.
        Declared extends Literal
        ? [Exclude<keyof Declared, keyof P>] extends [never]
          ? never
          : Declared & P
        : never;

// A quick first cut, which leaves the exact and costly narrowing few members of a large union.
type Tagged<Declared, P> = [keyof Declared & keyof P] extends [never]
  ? Declared
  : Exclude<Declared, OtherTags<Declared, P, keyof Declared & keyof P>>;

type OtherTags<Declared, P, Key extends keyof Declared & keyof P> = Key extends unknown
  ? [P[Key]] extends [Literal]
    ? { readonly [K in Key]: Unequal<Declared[Key], P[Key]> }
    : never
  : never;

type Unequal<Tag, P> = Tag extends Literal
  ? [ByLiteral<Tag, P>] extends [never]
    ? Tag
    : never
  : never;

// Below the checked levels it is a plain intersection, which is worked out only as a body reads it.
type ByRecord<Declared, P, Depth extends unknown[]> = unknown extends Declared
  ? 0 extends 1 & Declared
    ? Matched<P> & Record<string, Declared>
    : Matched<P>
  : Declared extends Primitive
    ? never
    : [keyof Declared] extends [never]
      ? Declared & Matched<P>
      : Depth['length'] extends CheckedLevels
        ? Declared & Matched<P>
        : Refined<
            Declared,
            {
              -readonly [K in keyof P]: Narrow<PropertyOf<Declared, K>, P[K], [...Depth, unknown]>;
            },
            AllAny<P>
          >;

type PropertyOf<Declared, Key> = Key extends keyof Declared ? Declared[Key] : undefined;

// `any` fits every type but `never`, so one comparison shows that each property has some value.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type AllAny<P> = P extends unknown ? Record<keyof P, any> : never;

// A member that says all that the record does stays as it is, which keeps its name in a hover.
// Of two arrays in an intersection, the first gives `map` its signature.
type Refined<Member, Properties, Probe> = Probe extends Properties
  ? Member extends Properties
    ? Member
    : Properties & Member
  : never;

type ByType<Declared, P> = [RuledOut<P>] extends [never]
  ? Within<Declared, Matched<P>>
  : Within<Without<Declared, RuledOut<P>>, Matched<P>>;

// Where `Match` is a type parameter nothing here is decided, and the compiler goes by what all the
// branches have in common. So each is written as a subtype of both `Declared` and `Match`.
type Within<Declared, Match> = unknown extends Match
  ? Declared & Match
  : unknown extends Declared
    ? Extract<Match, Declared>
    : [Members<Declared, Match>] extends [never]
      ? [Match] extends [Declared]
        ? Match
        : WithItems<Declared, Match> & Declared & Match
      : Members<Declared, Match> | Extract<Match, Exclude<Declared, Match>>;

// `Node[]` and `{ type: 'Literal' }[]` overlap in their items.
type WithItems<Declared, Match> = [Declared, Match] extends [
  readonly (infer Item)[],
  (infer Matching)[],
]
  ? Within<Item, Matching>[]
  : unknown;

// `readonly number[]` and `unknown[]` overlap, though neither is a subtype of the other.
type Members<Declared, Match> =
  | Extract<Declared, Match>
  | Extract<Extract<Declared, Collection>, ReadonlyForm<Match>>
  | Extract<
      Extract<Behind<Exclude<Exclude<Declared, Collection | string>, Match>>, Declared>,
      Match
    >;

type Collection = readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;

// Without the ban on `get`, a map would pass for a set.
interface SetLike extends ReadonlySet<unknown> {
  get?: never;
}

type ReadonlyForm<Match> =
  | (unknown[] extends Match ? readonly unknown[] : never)
  | (Set<unknown> extends Match ? SetLike : never)
  | (Map<unknown, unknown> extends Match ? ReadonlyMap<unknown, unknown> : never);

// The built-in classes that can stand behind an interface, with its contents.
type Behind<Declared> =
  Declared extends Iterable<infer V>
    ? V[] | Set<V> | ([V] extends [readonly [infer Key, infer Value]] ? Map<Key, Value> : never)
    : Declared extends ArrayLike<infer V>
      ? V[]
      : Declared extends PromiseLike<infer V>
        ? Promise<V>
        : never;

// An object type such as `{}` or `{ length: number }` has primitives among its values.
type Without<Declared, Out> = Declared extends Primitive
  ? Exclude<Declared, Extract<Out, Primitive>>
  : Declared extends Out
    ? Exclude<Extract<Primitive, Declared>, Out>
    : Declared;
