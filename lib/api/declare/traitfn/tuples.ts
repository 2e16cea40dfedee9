// From parameters typed as a union of tuples to the tuples that a method's patterns can match.

import type { Overlaps } from '../../typing/overlap';
import type { PatternLike, RestPattern } from '../../typing/patterns';
import type { Narrow } from './narrow';
import type { Later, Passed } from './overloads';

/** Includes `true` if `Params` is a union of lists that no one of them sums up. */
export type IsUnion<Params, All = Params> = Params extends unknown
  ? [All] extends [Params]
    ? false
    : true
  : never;

/** The lists whose calls the patterns can match. */
export type MatchingLists<Lists extends unknown[], Patterns> = Walk<
  Start<Lists>,
  Patterns
>['whole'];

/** The same, or all the lists if there is none. */
export type ListsFor<Lists extends unknown[], Patterns> = [MatchingLists<Lists, Patterns>] extends [
  never,
]
  ? Lists
  : MatchingLists<Lists, Patterns>;

/** A list, and the part of it that no pattern has been tried on. */
interface Cursor<Whole extends unknown[] = unknown[], Left extends unknown[] = unknown[]> {
  whole: Whole;
  left: Left;
}

type Start<Lists extends unknown[]> = Lists extends unknown ? Cursor<Lists, Lists> : never;

type Walk<Cursors extends Cursor, Patterns> = Patterns extends readonly [
  infer First,
  ...infer Others,
]
  ? [First] extends [RestPattern]
    ? WalkToEnd<Cursors, First>
    : Walk<Step<Cursors, First>, Others>
  : Cursors;

// `Rest` may match no argument at all, so only those that a call must pass can rule a list out.
type WalkToEnd<Cursors extends Cursor, P> = [Cursors] extends [never]
  ? never
  : Exclude<Cursors, Unfinished> | WalkToEnd<Step<Extract<Cursors, Unfinished>, P>, P>;

type Unfinished = Cursor<unknown[], [unknown, ...unknown[]]>;

type Step<Cursors extends Cursor, P, All extends Cursor = Cursors> = Cursors extends unknown
  ? true extends CanMatchAt<Passed<Cursors['left']>, P, Known<All['left']>>
    ? Cursor<Cursors['whole'], Later<Cursors['left']>>
    : never
  : never;

// `unknown` would swallow the other lists' types.
type Known<Lists extends unknown[]> = Lists extends unknown
  ? unknown extends Passed<Lists>
    ? never
    : Passed<Lists>
  : never;

// Any two object types overlap. So a class chooses among the lists as it would among the members of
// `Choices`, the union of their types at this position.
type CanMatchAt<Declared, P, Choices> = [Narrow<Declared, P>] extends [never]
  ? false
  : unknown extends Declared
    ? true
    : [P] extends [PatternLike]
      ? Overlaps<Declared, P> & AreRelated<Declared, Narrow<Choices, P>>
      : true;

type AreRelated<A, B> = [Extract<A, B> | Extract<B, A>] extends [never] ? false : true;
