import { cacheTest, testerOf } from '../../../dispatch/testers';
import type { Trait } from '../../../model/trait';
import type { AnyFunction } from '../../../model/type';
import { toPattern } from '../../input/readers';

const ordinaryHasInstance = Function.prototype[Symbol.hasInstance];

/** Makes `value instanceof Trait` ask the resolver. */
export function installInstanceOf({ type, positive, arity }: Trait): void {
  const owner = type.token!;
  // No one value has a relation, and reading its side as a pattern says so.
  const test: AnyFunction =
    arity === 1 ? testerOf(positive) : () => toPattern(positive, 'hasTrait');
  cacheTest(owner, test);
  Object.defineProperty(owner, Symbol.hasInstance, {
    configurable: true,
    value(this: object, value: unknown): unknown {
      // A plain class that extends the trait inherits this method, and is no trait.
      return this === owner ? test(value) : ordinaryHasInstance.call(this, value);
    },
  });
}
