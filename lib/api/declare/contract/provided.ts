import { DeclarationLocation } from '../../../runtime/location';
import { isBare } from '../../input/dialect';
import type { Blame, IsClass, MemberContext, MemberOf, Reading } from '../../typing/members';
import type { NoPredicateOptions } from '../../typing/predicates';
import { declareContract } from './declare';
import type {
  ContractArgs,
  ContractDeclarer,
  ContractOptions,
  ContractReturns,
  FaultOf,
} from './types';

/**
 * Declares a contract with a default: a static function of a trait, which a type with the trait may
 * implement in its own way. Without decorator syntax: `provided(Greet, 'greet')`.
 *
 * @example
 * ```@trait class Greet { @provided static greet(self: Self) { return 'hi'; } }```
 * ```ts
 * assignTo(Dog, Greet);
 * Greet.greet(new Dog()); // 'hi'
 * ```
 */
export function provided(): ContractDeclarer;
/**
 * Declares a contract with options, whose body is the default implementation.
 *
 * @example
 * ```@trait class Age { @provided({ returns: Number }) static of(self: Self) { return 0; } }```
 */
export function provided<
  const Args extends ContractArgs = never,
  const Returns extends ContractReturns = never,
  Results extends readonly unknown[] = readonly unknown[],
  Result = unknown,
>(
  options: ContractOptions<Args, Returns> & NoPredicateOptions<Results, Result>,
): ContractDeclarer<NoInfer<Args>, NoInfer<Returns>>;
export function provided<
  Target,
  Key extends PropertyKey,
  Static extends boolean = IsClass<Target>,
  Value = MemberOf<Target, Key>,
>(
  target: Target,
  where: (Key | MemberContext<Key, Static, Reading<Value>>) &
    NoInfer<Blame<Key, FaultOf<Static, Value, never>>>,
  descriptor?: PropertyDescriptor,
): void;
export function provided(...args: unknown[]): unknown {
  return declareContract('provided', args, new DeclarationLocation(provided, isBare(args)));
}
