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

/** The type of `required`. */
export interface RequiredDecorator {
  /** Declares a contract that every type with the trait must implement. */
  (): ContractDeclarer;
  /**
   * Declares a required contract with options.
   *
   * @example
   * ```ts
   * @required({ args: [Number, Self], returns: String })
   * static pad: (width: number, self: Self) => string;
   * ```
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
   * Declares a contract that every type with the trait must implement. Without decorator syntax:
   * `required(Fly, 'fly')`.
   *
   * @example
   * ```ts
   * @required static fly: (self: Self, altitude: number) => string;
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

/** Declares a contract that every type with the trait must implement. */
export const required = contractDecorator('required', false) as unknown as RequiredDecorator;
