import { because, misuse } from '../../errors/misuse';
import { Compound, isGuard, PositionalGuard } from '../../model/pattern';
import type { Pattern as PatternNode } from '../../model/pattern';
import { toNode, toPattern } from '../input/readers';
import type { Covered, Formula, Guard, Matched, Matchable, RuledOut } from '../typing/patterns';
import { sideWord, type Opposite } from './sides';
import type { NoPredicate, NoPredicates } from '../typing/predicates';

type MatchedByAll<List> = List extends readonly [infer First, ...infer Others]
  ? Matched<First> & MatchedByAll<Others>
  : unknown;

/** The type of `Not`. */
export interface NotFn {
  /** Holds for the arguments that the guard rejects. */
  (guard: Guard): Guard;
  /**
   * Matches what the pattern does not. Of a trait it is the negative side.
   *
   * @example Not(AnyOf(Null, Undefined))
   */
  <const P extends Matchable, Result = unknown>(pattern: P & NoPredicate<Result>): Opposite<P>;
}

/** The type of `AllOf`. */
export interface AllOfFn {
  /** Holds where every guard does. */
  (guard: Guard, ...guards: Guard[]): Guard;
  /**
   * Matches what every pattern matches.
   *
   * @example AllOf(Bird, Cannot(Fly))
   */
  <
    const List extends readonly Matchable[],
    Results extends readonly unknown[] = readonly unknown[],
  >(
    ...patterns: List & NoPredicates<Results>
  ): Formula<MatchedByAll<List>, never, RuledOut<List[number]>>;
}

/** The type of `AnyOf`. */
export interface AnyOfFn {
  /** Holds where at least one guard does. */
  (guard: Guard, ...guards: Guard[]): Guard;
  /**
   * Matches what at least one pattern matches.
   *
   * @example AnyOf(Number, BigInt)
   */
  <
    const List extends readonly Matchable[],
    Results extends readonly unknown[] = readonly unknown[],
  >(
    ...patterns: List & NoPredicates<Results>
  ): Formula<Matched<List[number]>, Covered<List[number]>, never>;
}

function formula(kind: 'AllOf' | 'AnyOf' | 'Not', given: unknown[]): Compound {
  const place = `${kind}(…)`;
  const parts = given.map((part) => toNode(part, place));
  if (!parts.every(isGuard)) parts.forEach((part) => toPattern(part, place));
  if (parts.length === 0) throw misuse(because('empty formula', kind));
  return new Compound(kind, parts);
}

/** A trait's negative side, or the complement of any other pattern. */
export const Not = sideWord(false, function not(given: unknown): PatternNode {
  const pattern = toNode(given, 'Not(…)');
  if (pattern.kind === 'side') return pattern.opposite;
  if (pattern.kind === 'on') return new PositionalGuard(pattern.side.opposite, pattern.positions);
  return pattern.kind === 'Not' ? pattern.parts[0] : formula('Not', [pattern]);
}) as unknown as NotFn;

/** Matches what all of the patterns match. */
export const AllOf = function allOf(...patterns: unknown[]): PatternNode {
  return formula('AllOf', patterns);
} as unknown as AllOfFn;

/** Matches what any of the patterns matches. */
export const AnyOf = function anyOf(...patterns: unknown[]): PatternNode {
  return formula('AnyOf', patterns);
} as unknown as AnyOfFn;
