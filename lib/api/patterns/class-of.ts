import { looksAtValues } from '../../model/anatomy';
import { Compound, SELF, type Pattern as PatternNode } from '../../model/pattern';
import { misuse } from '../../runtime/errors';
import { toPattern } from '../input/readers';
import { say } from '../messages';
import type {
  MatchedClass,
  Pattern,
  PatternLike,
  SelfClassPattern,
  SelfPattern,
} from '../typing/patterns';
import type { NoPredicate } from '../typing/predicates';

/**
 * The type of `ClassOf`.
 *
 * @example const classPattern: ClassOfFn = ClassOf;
 */
export interface ClassOfFn {
  /**
   * In a contract's `args`, stands for the implementing class itself. Give that parameter the type
   * `SelfClass`.
   *
   * @example const onClass: ContractOptions = { args: [ClassOf(Self), String] };
   */
  (self: SelfPattern): SelfClassPattern;
  /**
   * A pattern for a class that is passed as a value. It matches if the class's instances match the
   * given pattern.
   *
   * @example
   * hasTrait(Duck, ClassOf(Bird)); // true
   * hasTrait(new Duck(), ClassOf(Bird)); // false
   */
  <P extends PatternLike, Result = unknown>(
    pattern: P & NoPredicate<Result>,
  ): Pattern<MatchedClass<P>>;
}

/**
 * A pattern for a class that is passed as a value. It matches if the class's instances match the
 * given pattern.
 *
 * @example
 * hasTrait(Duck, ClassOf(Bird)); // true
 * hasTrait(new Duck(), ClassOf(Bird)); // false
 */
export const ClassOf = function classOf(pattern: unknown): PatternNode {
  const instances = pattern === SELF ? SELF : toPattern(pattern, 'ClassOf(…)');
  if (looksAtValues(instances)) throw misuse(say('value in ClassOf', instances));
  return new Compound('ClassOf', [instances]);
} as unknown as ClassOfFn;
