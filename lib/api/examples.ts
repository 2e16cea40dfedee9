import { help } from '../errors/help';
import { DeclarationLocation } from '../model/location';
import type { AnyFunction, Type } from '../model/type';
import { declare, ownerListOf } from '../registry/store';
import { hasClassSyntax } from '../support/reflection';
import { onClass, rejectBare, type Decorator } from './input/dialect';
import { toFunction, toType } from './input/readers';
import type { AnyClass, Problem } from './typing/basics';
import type { ClassContext } from './typing/members';
import type { Matched, TypeLike } from './typing/patterns';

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

function addExamples(location: DeclarationLocation, owner: Type, supply: AnyFunction): void {
  declare(location, (add) => add(ownerListOf(owner), { kind: 'examples', owner, supply }));
}

/** Offers values of a class for its laws to be tried on. */
export const examples = function examples(...args: unknown[]): Decorator {
  // A legacy decorator that was written bare is called with just the class below it.
  rejectBare('examples', hasClassSyntax(args[0]) ? [] : args);
  const location = new DeclarationLocation(examples);
  const supply = toFunction(args[0], '@examples', help('decorator', 'examples'));
  return (...applied) =>
    onClass('examples', applied, ({ token }) =>
      addExamples(location, toType(token, '@examples'), supply),
    );
} as unknown as ExamplesDecorator;

/** Offers values of any type for its laws to be tried on. */
export const examplesFor = function examplesFor(type: unknown, supply: unknown): void {
  const owner = toType(type, 'examplesFor');
  addExamples(
    new DeclarationLocation(examplesFor),
    owner,
    toFunction(supply, 'examplesFor', help('examplesFor', owner)),
  );
} as unknown as ExamplesForFn;
