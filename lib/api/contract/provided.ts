import type { Blame, IsClass, MemberContext, MemberOf, Reading } from '../typing/members';
import type { NoPredicateOptions } from '../typing/predicates';
import { contractDecorator } from './declare';
import type {
  ContractArgs,
  ContractDeclarer,
  ContractOptions,
  ContractReturns,
  FaultOf,
} from './types';

/** The type of `provided`. */
export interface ProvidedDecorator {
  /** Declares a contract whose body is the default implementation. */
  (): ContractDeclarer;
  /** Declares a contract with options, whose body is the default implementation. */
  <
    const Args extends ContractArgs = never,
    const Returns extends ContractReturns = never,
    Results extends readonly unknown[] = readonly unknown[],
    Result = unknown,
  >(
    options: ContractOptions<Args, Returns> & NoPredicateOptions<Results, Result>,
  ): ContractDeclarer<NoInfer<Args>, NoInfer<Returns>>;
  /**
   * Declares a contract whose body is the default implementation. Without decorator syntax:
   * `provided(Fly, 'liftoff')`.
   *
   * @example
   * ```ts
   * @provided static liftoff(self: Self): string {
   *   return Fly.fly(self, 10);
   * }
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

/** Declares a contract with a default. */
export const provided = contractDecorator('provided', true) as unknown as ProvidedDecorator;
