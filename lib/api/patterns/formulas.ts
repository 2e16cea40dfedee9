import { isGuard } from '../../model/anatomy';
import { Compound, PositionalGuard } from '../../model/pattern';
import { misuse } from '../../runtime/errors';
import { sideWords, toNode, toPattern } from '../input/readers';
import { say } from '../messages';
import type { Covered, Formula, Guard, Matched, Matchable, RuledOut } from '../typing/patterns';
import type { NoPredicate, NoPredicates } from '../typing/predicates';
import type { Opposite } from './sides';

type MatchedByAll<List> = List extends readonly [infer First, ...infer Others]
  ? Matched<First> & MatchedByAll<Others>
  : unknown;

function formula(kind: 'AllOf' | 'AnyOf' | 'Not', given: unknown[]): Compound {
  const place = `${kind}(…)`;
  const parts = given.map((part) => toNode(part, place));
  if (!parts.every(isGuard)) parts.forEach((part) => toPattern(part, place));
  if (parts.length === 0) throw misuse(say('empty formula', kind));
  return new Compound(kind, parts);
}

/**
 * A pattern that matches what the given pattern does not. For a trait, it returns the negative
 * side. It negates a condition on several arguments too.
 *
 * @example
 * hasTrait(0, Not(AnyOf(Null, Undefined))); // true
 * Not(Fly) === Cannot(Fly); // true
 * greet.when([Any, Any], Not(Can(Chase).on(0, 1)), () => 'they get along');
 */
export function Not(guard: Guard): Guard;
export function Not<const P extends Matchable, Result = unknown>(
  pattern: P & NoPredicate<Result>,
): Opposite<P>;
export function Not(given: unknown): unknown {
  const pattern = toNode(given, 'Not(…)');
  if (pattern.kind === 'side') return pattern.opposite;
  if (pattern.kind === 'on') return new PositionalGuard(pattern.side.opposite, pattern.positions);
  return pattern.kind === 'Not' ? pattern.parts[0] : formula('Not', [pattern]);
}
sideWords.set(Not, false);

/**
 * A pattern that matches a value if all the given patterns do. It combines conditions on several
 * arguments too.
 *
 * @example
 * hasTrait(new Penguin(), AllOf(Bird, Cannot(Fly))); // true
 * greet.when([Any, Any], AllOf(Can(Chase).on(0, 1), Can(Chase).on(1, 0)), () => 'rivals');
 */
export function AllOf(guard: Guard, ...guards: Guard[]): Guard;
export function AllOf<
  const List extends readonly Matchable[],
  Results extends readonly unknown[] = readonly unknown[],
>(
  ...patterns: List & NoPredicates<Results>
): Formula<MatchedByAll<List>, never, RuledOut<List[number]>>;
export function AllOf(...patterns: unknown[]): unknown {
  return formula('AllOf', patterns);
}

/**
 * A pattern that matches a value if at least one of the given patterns does. It combines conditions
 * on several arguments too.
 *
 * @example
 * hasTrait(1n, AnyOf(Number, BigInt)); // true
 * greet.when([Any, Any], AnyOf(Can(Chase).on(0, 1), Can(Chase).on(1, 0)), () => 'a chase');
 */
export function AnyOf(guard: Guard, ...guards: Guard[]): Guard;
export function AnyOf<
  const List extends readonly Matchable[],
  Results extends readonly unknown[] = readonly unknown[],
>(
  ...patterns: List & NoPredicates<Results>
): Formula<Matched<List[number]>, Covered<List[number]>, never>;
export function AnyOf(...patterns: unknown[]): unknown {
  return formula('AnyOf', patterns);
}
