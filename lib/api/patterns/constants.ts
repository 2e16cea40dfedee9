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
import { publish } from '../typing/publish';
import type { Self as AnySelf, SelfMark } from '../typing/self';

/**
 * A pattern that matches every value. Use it for a fallback method.
 *
 * @example greet.when([Any], () => 'hello, whatever you are');
 */
export const Any: AnyPattern = publish(ANY);
/**
 * A pattern that matches `null`. It also stands for the type of `null`.
 *
 * @example greet.when([Null], () => 'nobody is here');
 */
export const Null: NullPattern = publish(NULL);
/**
 * A pattern that matches `undefined`, and a missing argument. It also stands for the type of
 * `undefined`.
 *
 * @example
 * greet.when([Undefined], () => 'who is there?');
 * greet(); // 'who is there?'
 */
export const Undefined: UndefinedPattern = publish(UNDEFINED);
/**
 * A pattern that matches object literals, and objects with no prototype. It also stands for their
 * type.
 *
 * @example
 * hasTrait({ x: 1 }, PlainObject); // true
 * hasTrait(new Date(), PlainObject); // false
 */
export const PlainObject: PlainObjectPattern = publish(PLAIN_OBJECT);
/**
 * A pattern that goes last in a method's list, and says that there are no more arguments. Without
 * it, extra arguments are allowed.
 *
 * @example greet.when([String, End], (name) => `hello, ${name}`);
 */
export const End: RestPattern<never> = publish(END);
/**
 * In a contract's `args`, stands for the type that implements the trait.
 *
 * @example const selfLast: ContractOptions = { args: [Number, Self] };
 */
export const Self: SelfPattern = publish(SELF);
/**
 * In a contract's type, stands for the type that implements the trait. It accepts any value.
 *
 * @example
 * ```@trait class Call { @required static sound: (self: Self) => string; }```
 */
export type Self = AnySelf | SelfMark; // The repeat lets declaration files name it.
