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

/** Matches every value. */
export const Any = ANY as unknown as AnyPattern;
/** Matches `null`. */
export const Null = NULL as unknown as NullPattern;
/** Matches `undefined`, and a missing argument. */
export const Undefined = UNDEFINED as unknown as UndefinedPattern;
/** Matches object literals, and objects with no prototype. */
export const PlainObject = PLAIN_OBJECT as unknown as PlainObjectPattern;
/**
 * Last in a method's list: there is no further argument.
 *
 * @example sum.when([Number, End], (only) => only);
 */
export const End = END as unknown as RestPattern<never>;
/** In a contract's `args`: the implementing type. */
export const Self = SELF as unknown as SelfPattern;
/** In a contract's type: the implementing type. It accepts any value. */
export type Self = AnySelf | SelfMark; // The repeat lets declaration files name it.
