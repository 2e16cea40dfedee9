import { because, misuse } from '../../errors/misuse';
import { Compound, SELF, type Pattern as PatternNode } from '../../model/pattern';
import { looksAtValues } from '../../model/values';
import { toPattern } from '../input/readers';
import type {
  MatchedClass,
  Pattern,
  PatternLike,
  SelfClassPattern,
  SelfPattern,
} from '../typing/patterns';
import type { NoPredicate } from '../typing/predicates';

/** The type of `ClassOf`. */
export interface ClassOfFn {
  /** In a contract's `args`, the implementing class itself. Type that parameter as `SelfClass`. */
  (self: SelfPattern): SelfClassPattern;
  /**
   * Matches a class, passed as the argument, whose instances match the pattern.
   *
   * @example create.when([ClassOf(Duck)], (type) => new type());
   */
  <P extends PatternLike, Result = unknown>(
    pattern: P & NoPredicate<Result>,
  ): Pattern<MatchedClass<P>>;
}

/** Matches a class, passed as a value, whose instances match the pattern. */
export const ClassOf = function classOf(pattern: unknown): PatternNode {
  const instances = pattern === SELF ? SELF : toPattern(pattern, 'ClassOf(…)');
  if (looksAtValues(instances)) throw misuse(because('value in ClassOf', instances));
  return new Compound('ClassOf', [instances]);
} as unknown as ClassOfFn;
