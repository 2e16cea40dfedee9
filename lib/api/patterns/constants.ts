import { ANY, END, SELF } from '../../model/pattern';
import { NULL, PLAIN_OBJECT, UNDEFINED } from '../../model/type';
import type {
  AnyPattern,
  NullPattern,
  PlainObjectPattern,
  RestPattern,
  SelfPattern,
  UndefinedPattern,
} from '../typing/patterns';
import type { Self as AnySelf, SelfMark } from '../typing/self';

/**
 * A pattern that matches every value. Use it for a fallback method.
 *
 * @example greet.when([Any], () => 'hello, whatever you are');
 */
export const Any = ANY as unknown as AnyPattern;
/**
 * A pattern that matches `null`. It also stands for the type of `null`.
 *
 * @example greet.when([Null], () => 'nobody is here');
 */
export const Null = NULL as unknown as NullPattern;
/**
 * A pattern that matches `undefined`, and a missing argument. It also stands for the type of
 * `undefined`.
 *
 * @example
 * greet.when([Undefined], () => 'who is there?');
 * greet(); // 'who is there?'
 */
export const Undefined = UNDEFINED as unknown as UndefinedPattern;
/**
 * A pattern that matches object literals, and objects with no prototype. It also stands for their
 * type.
 *
 * @example
 * hasTrait({ x: 1 }, PlainObject); // true
 * hasTrait(new Date(), PlainObject); // false
 */
export const PlainObject = PLAIN_OBJECT as unknown as PlainObjectPattern;
/**
 * A pattern that goes last in a method's list, and says that there are no more arguments. Without
 * it, extra arguments are allowed.
 *
 * @example greet.when([String, End], (name) => `hello, ${name}`);
 */
export const End = END as unknown as RestPattern<never>;
/**
 * In a contract's `args`, stands for the type that implements the trait.
 *
 * @example const selfLast: ContractOptions = { args: [Number, Self] };
 */
export const Self = SELF as unknown as SelfPattern;
/**
 * In a contract's type, stands for the type that implements the trait. It accepts any value.
 *
 * @example
 * ```@trait class Call { @required static sound: (self: Self) => string; }```
 */
export type Self = AnySelf | SelfMark; // The repeat lets declaration files name it.
