import { isGuard } from '../../model/anatomy';
import { Compound, PositionalGuard, type Pattern as PatternNode } from '../../model/pattern';
import { misuse } from '../../runtime/errors';
import { toNode, toPattern } from '../input/readers';
import { say } from '../messages';
import type { Covered, Formula, Guard, Matched, Matchable, RuledOut } from '../typing/patterns';
import type { NoPredicate, NoPredicates } from '../typing/predicates';
import { sideWord, type Opposite } from './sides';

type MatchedByAll<List> = List extends readonly [infer First, ...infer Others]
  ? Matched<First> & MatchedByAll<Others>
  : unknown;

/**
 * The type of `Not`.
 *
 * @example const negate: NotFn = Not;
 */
export interface NotFn {
  /**
   * Negates a condition on several arguments.
   *
   * @example greet.when([Any, Any], Not(Can(Chase).on(0, 1)), () => 'they get along');
   */
  (guard: Guard): Guard;
  /**
   * A pattern that matches what the given pattern does not. For a trait, it returns the negative
   * side.
   *
   * @example
   * hasTrait(0, Not(AnyOf(Null, Undefined))); // true
   * Not(Fly) === Cannot(Fly); // true
   */
  <const P extends Matchable, Result = unknown>(pattern: P & NoPredicate<Result>): Opposite<P>;
}

/**
 * The type of `AllOf`.
 *
 * @example const every: AllOfFn = AllOf;
 */
export interface AllOfFn {
  /**
   * Combines conditions on several arguments. All of them must be true.
   *
   * @example
   * greet.when([Any, Any], AllOf(Can(Chase).on(0, 1), Can(Chase).on(1, 0)), () => 'rivals');
   */
  (guard: Guard, ...guards: Guard[]): Guard;
  /**
   * A pattern that matches a value if all the given patterns do.
   *
   * @example hasTrait(new Penguin(), AllOf(Bird, Cannot(Fly))); // true
   */
  <
    const List extends readonly Matchable[],
    Results extends readonly unknown[] = readonly unknown[],
  >(
    ...patterns: List & NoPredicates<Results>
  ): Formula<MatchedByAll<List>, never, RuledOut<List[number]>>;
}

/**
 * The type of `AnyOf`.
 *
 * @example const some: AnyOfFn = AnyOf;
 */
export interface AnyOfFn {
  /**
   * Combines conditions on several arguments. At least one must be true.
   *
   * @example
   * greet.when([Any, Any], AnyOf(Can(Chase).on(0, 1), Can(Chase).on(1, 0)), () => 'a chase');
   */
  (guard: Guard, ...guards: Guard[]): Guard;
  /**
   * A pattern that matches a value if at least one of the given patterns does.
   *
   * @example hasTrait(1n, AnyOf(Number, BigInt)); // true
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
  if (parts.length === 0) throw misuse(say('empty formula', kind));
  return new Compound(kind, parts);
}

/**
 * A pattern that matches what the given pattern does not. For a trait, it returns the negative
 * side.
 *
 * @example
 * hasTrait(0, Not(AnyOf(Null, Undefined))); // true
 * Not(Fly) === Cannot(Fly); // true
 */
export const Not = sideWord(false, function not(given: unknown): PatternNode {
  const pattern = toNode(given, 'Not(…)');
  if (pattern.kind === 'side') return pattern.opposite;
  if (pattern.kind === 'on') return new PositionalGuard(pattern.side.opposite, pattern.positions);
  return pattern.kind === 'Not' ? pattern.parts[0] : formula('Not', [pattern]);
}) as unknown as NotFn;

/**
 * A pattern that matches a value if all the given patterns do.
 *
 * @example hasTrait(new Penguin(), AllOf(Bird, Cannot(Fly))); // true
 */
export const AllOf = function allOf(...patterns: unknown[]): PatternNode {
  return formula('AllOf', patterns);
} as unknown as AllOfFn;

/**
 * A pattern that matches a value if at least one of the given patterns does.
 *
 * @example hasTrait(1n, AnyOf(Number, BigInt)); // true
 */
export const AnyOf = function anyOf(...patterns: unknown[]): PatternNode {
  return formula('AnyOf', patterns);
} as unknown as AnyOfFn;
