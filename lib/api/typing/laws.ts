import type { AnyClass, Problem } from './basics';
import type { Blame, IsClass, MemberContext, MemberOf, Reading } from './members';
import type { Matched, TypeLike } from './patterns';
import type { ClassContext } from '../trait/types';

type FaultOf<Static, F> = [Static, F] extends [true, (...args: never) => boolean | Promise<boolean>]
  ? undefined
  : 'must be a static method that returns boolean or Promise<boolean>';

/** The type of `law`. */
export interface LawDecorator {
  /**
   * Declares a law, which `check` tries on the examples of each type with the trait. Without
   * decorator syntax: `law(Eq, 'symmetric')`.
   *
   * @example
   * ```ts
   * @law static symmetric(a: Self, b: Self): boolean {
   *   return Eq.equals(a, b) === Eq.equals(b, a);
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
      NoInfer<Blame<Key, FaultOf<Static, Value>>>,
    descriptor?: PropertyDescriptor,
  ): void;
}

type Exemplified<C extends AnyClass, Example> = [Example] extends [C['prototype']]
  ? unknown
  : Problem<'examples must be instances of the class'>;

/** What `examples(values)` returns. */
export interface ExamplesDeclarer<Example> {
  /** Offers the examples for this class. */
  <C extends AnyClass>(target: C & NoInfer<Exemplified<C, Example>>, context?: ClassContext): void;
}

/** The type of `examples`. */
export interface ExamplesDecorator {
  /**
   * Offers instances of a class for `check` to try laws on.
   *
   * @example
   * ```ts
   * @examples(() => [new Point(0, 0), new Point(1, 2)])
   * class Point {}
   * ```
   */
  <Example>(values: () => readonly Example[]): ExamplesDeclarer<Example>;
}

/** The type of `examplesFor`. */
export interface ExamplesForFn {
  /**
   * Offers values of any type for `check` to try laws on.
   *
   * @example examplesFor(Number, () => [0, -1, NaN]);
   */
  <Type extends TypeLike>(type: Type, values: () => readonly NoInfer<Matched<Type>>[]): void;
}
