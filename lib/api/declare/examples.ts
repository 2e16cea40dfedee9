import type { AnyFunction, Type } from '../../model/type';
import { declare, ownerListOf } from '../../registry/store';
import { DeclarationLocation } from '../../runtime/location';
import { hasClassSyntax } from '../../support/reflection';
import { onClass, rejectBare } from '../input/dialect';
import { toFunction, toType } from '../input/readers';
import { say } from '../messages';
import type { AnyClass, Problem } from '../typing/basics';
import type { ClassContext } from '../typing/members';
import type { Matched, TypeLike } from '../typing/patterns';

type Exemplified<C extends AnyClass, Example> = [Example] extends [C['prototype']]
  ? unknown
  : Problem<'examples must be instances of the class'>;

/**
 * The class decorator that `examples(values)` returns.
 *
 * @example const withPoints: ExamplesDeclarer<Point> = examples(() => [new Point(0, 0)]);
 */
export interface ExamplesDeclarer<Example> {
  /** Registers the examples for this class. */
  <C extends AnyClass>(target: C & NoInfer<Exemplified<C, Example>>, context?: ClassContext): void;
}

function addExamples(location: DeclarationLocation, owner: Type, supply: AnyFunction): void {
  declare(location, (add) => add(ownerListOf(owner), { kind: 'examples', owner, supply }));
}

/**
 * Registers sample instances of a class. `check` tests the laws of the class's traits on them.
 *
 * @example
 * ```@examples(() => [new Cell(0), new Cell(7)]) class Cell { constructor(public n = 0) {} }```
 */
export function examples<Example>(values: () => readonly Example[]): ExamplesDeclarer<Example>;
export function examples(...args: unknown[]): unknown {
  // A legacy decorator that was written bare is called with just the class below it.
  rejectBare('examples', hasClassSyntax(args[0]) ? [] : args);
  const location = new DeclarationLocation(examples);
  const supply = toFunction(args[0], '@examples', say('decorator', 'examples'));
  return (...applied: unknown[]) =>
    onClass('examples', applied, ({ token }) =>
      addExamples(location, toType(token, '@examples'), supply),
    );
}

/**
 * Registers sample values of any type. `check` tests the laws of the type's traits on them.
 *
 * @example examplesFor(Number, () => [0, -1, NaN]);
 */
export function examplesFor<Type extends TypeLike>(
  type: Type,
  values: () => readonly NoInfer<Matched<Type>>[],
): void;
export function examplesFor(type: unknown, supply: unknown): void {
  const owner = toType(type, 'examplesFor');
  addExamples(
    new DeclarationLocation(examplesFor),
    owner,
    toFunction(supply, 'examplesFor', say('examplesFor', owner)),
  );
}
