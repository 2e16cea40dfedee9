import type { Blame, IsClass, MemberContext, MemberOf, Reading } from '../../typing/members';
import type { NoPredicateOptions } from '../../typing/predicates';
import { contractDecorator } from './declare';
import type {
  ContractArgs,
  ContractDeclarer,
  ContractOptions,
  ContractReturns,
  FaultOf,
} from './types';

/**
 * The type of `provided`.
 *
 * @example const decorator: ProvidedDecorator = provided;
 */
export interface ProvidedDecorator {
  /**
   * Declares a contract whose body is the default implementation. It is the same as `@provided`.
   *
   * @example
   * ```@trait class Greet { @provided() static greet(self: Self) { return 'hi'; } }```
   */
  (): ContractDeclarer;
  /**
   * Declares a contract with options, whose body is the default implementation.
   *
   * @example
   * ```@trait class Age { @provided({ returns: Number }) static of(self: Self) { return 0; } }```
   */
  <
    const Args extends ContractArgs = never,
    const Returns extends ContractReturns = never,
    Results extends readonly unknown[] = readonly unknown[],
    Result = unknown,
  >(
    options: ContractOptions<Args, Returns> & NoPredicateOptions<Results, Result>,
  ): ContractDeclarer<NoInfer<Args>, NoInfer<Returns>>;
  /**
   * Declares a contract with a default: a static function of a trait, which a type with the trait
   * may implement in its own way. Without decorator syntax: `provided(Greet, 'greet')`.
   *
   * @example
   * ```@trait class Greet { @provided static greet(self: Self) { return 'hi'; } }```
   * ```ts
   * assignTo(Dog, Greet);
   * Greet.greet(new Dog()); // 'hi'
   * ```
   */
  <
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
}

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
export const provided = contractDecorator('provided', true) as unknown as ProvidedDecorator;
