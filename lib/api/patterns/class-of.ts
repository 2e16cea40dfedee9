import { looksAtValues } from '../../model/anatomy';
import { Compound, SELF } from '../../model/pattern';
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
 * A pattern for a class that is passed as a value. It matches if the class's instances match the
 * given pattern. In a contract's `args`, `ClassOf(Self)` stands for the implementing class itself.
 * Give that parameter the type `SelfClass`.
 *
 * @example
 * hasTrait(Duck, ClassOf(Bird)); // true
 * hasTrait(new Duck(), ClassOf(Bird)); // false
 * const onClass: ContractOptions = { args: [ClassOf(Self), String] };
 */
export function ClassOf(self: SelfPattern): SelfClassPattern;
export function ClassOf<P extends PatternLike, Result = unknown>(
  pattern: P & NoPredicate<Result>,
): Pattern<MatchedClass<P>>;
export function ClassOf(pattern: unknown): unknown {
  const instances = pattern === SELF ? SELF : toPattern(pattern, 'ClassOf(…)');
  if (looksAtValues(instances)) throw misuse(say('value in ClassOf', instances));
  return new Compound('ClassOf', [instances]);
}
