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
 * Declares a contract: a static function of a trait, which every type with the trait must
 * implement. Without decorator syntax: `required(Call, 'sound')`.
 *
 * @example
 * ```@trait class Call { @required static sound: (self: Self) => string; }```
 * ```ts
 * implement(Call, Date, { sound: () => 'tick tock' });
 * Call.sound(new Date()); // 'tick tock'
 * ```
 */
export function required(): ContractDeclarer;
/**
 * Declares a contract that every type with the trait must implement, with options such as its
 * run-time signature.
 *
 * @example
 * ```@trait class Age { @required({ returns: Number }) static of: (self: Self) => number; }```
 */
export function required<
  const Args extends ContractArgs = never,
  const Returns extends ContractReturns = never,
  Results extends readonly unknown[] = readonly unknown[],
  Result = unknown,
>(
  options: ContractOptions<Args, Returns> & NoPredicateOptions<Results, Result>,
): ContractDeclarer<NoInfer<Args>, NoInfer<Returns>>;
export function required<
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
export function required(...args: unknown[]): unknown {
  return declareContract('required', args, new DeclarationLocation(required, isBare(args)));
}
