import type { AnyClass, Problem, Spelt } from './basics';
import type { IsStaticAt, KeyAt, OnContext, OnOwner, Place, ValueAt } from './members';
import type { Matched, TypeLike } from './patterns';
import type { ClassContext } from './trait';

type AsLaw<Target, Where> =
  string extends KeyAt<Where>
    ? unknown
    : [IsStaticAt<Target, Where>, ValueAt<Target, Where>] extends [
          true,
          (...args: never) => boolean | Promise<boolean>,
        ]
      ? unknown
      : Problem<`${Spelt<KeyAt<Where>>} must be a static method that returns boolean or Promise<boolean>`>;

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
  <Target, Where extends Place>(
    target: Target & OnOwner<Target, Where, AsLaw<Target, Where>>,
    where: Where & OnContext<Target, Where, AsLaw<Target, Where>>,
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
