import type { Tail } from '../../typing/basics';
import type { Overlaps } from '../../typing/overlap';
import type { RestPattern } from '../../typing/patterns';

/** One call signature, taken apart. */
export interface Call<This = unknown, Params extends unknown[] = unknown[], Result = unknown> {
  this: This;
  params: Params;
  result: Result;
}

// A type with fewer signatures repeats its first.
type Overloads<F> = F extends {
  (this: infer T1, ...args: infer P1): infer R1;
  (this: infer T2, ...args: infer P2): infer R2;
  (this: infer T3, ...args: infer P3): infer R3;
  (this: infer T4, ...args: infer P4): infer R4;
  (this: infer T5, ...args: infer P5): infer R5;
  (this: infer T6, ...args: infer P6): infer R6;
}
  ? | Call<T1, P1, R1>
    | Call<T2, P2, R2>
    | Call<T3, P3, R3>
    | Call<T4, P4, R4>
    | Call<T5, P5, R5>
    | Call<T6, P6, R6>
  : never;

/** The first argument of a call; `undefined` past the end of the list. */
export type Passed<Params extends unknown[]> = Params extends [] ? undefined : Params[0];

/** The arguments after the first. */
export type Later<Params> = Params extends [] ? [] : Tail<Params>;

// `Rest` may match no argument at all.
type CanMatch<Params extends unknown[], Patterns> = Patterns extends readonly [
  infer First,
  ...infer Others,
]
  ? [First, Params] extends [RestPattern, []]
    ? true
    : true extends Overlaps<Passed<Params>, First>
      ? CanMatch<Later<Params>, Others>
      : false
  : true;

type Matching<Calls, Patterns> = Calls extends Call
  ? CanMatch<Calls['params'], Patterns> extends true
    ? Calls
    : never
  : never;

/** The overloads of `F` whose calls the patterns can match, or all of them if there is none. */
export type CallsFor<F, Patterns> = [Matching<Overloads<F>, Patterns>] extends [never]
  ? Overloads<F>
  : Matching<Overloads<F>, Patterns>;

type Positional<Params extends unknown[]> = Params extends []
  ? never
  : Params[number][] extends Params
    ? never
    : Params;

/** A union of parameter lists as one list, with a union at each position. */
export type Merged<Params extends unknown[]> = [Params] extends [[]]
  ? []
  : [Positional<Params>] extends [never]
    ? Params[number][]
    : [Passed<Params>, ...Merged<Later<Params>>];
