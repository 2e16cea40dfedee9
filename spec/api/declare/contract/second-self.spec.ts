import { implement, Of, provided, registryOf, required, Self, trait } from 'binary-traits';
import { expectColdAndHot } from '../../../support/observe';

afterEach(() => registryOf(__filename).dispose());

describe('a second Self', () => {
  test('must have the contents that the implementation is for', () => {
    @trait
    abstract class Join {
      @required({ args: [Self, Self] }) static join;
    }
    implement(Join, Of(Array, Number), { join: (a, b) => a.length + b.length });
    expectColdAndHot([() => Join.join([1], [2]), 2], [() => Join.join([1], ['x']), 'no-method']);
  });

  test('must be of the same class where both only extend the trait', () => {
    @trait
    abstract class Same {
      @provided({ args: [Self, Self] }) static same() {
        return true;
      }
    }
    class Cat extends Same {}
    class Dog extends Same {}
    expectColdAndHot(
      [() => Same.same(new Cat(), new Cat()), true],
      [() => Same.same(new Cat(), new Dog()), 'no-method'],
    );
  });
});
