import { assign, check, examplesFor, implement } from 'binary-traits';
import { add, asMonoid, Functor, INIT, initialValue, Monad, mul } from 'binary-traits/algebra';
import { Eq } from 'binary-traits/std';
import { ALGEBRA_MESSAGES } from '../../lib/algebra/messages';
import { followHelp } from '../support/help';

const longest = (a, b) => (b.length > a.length ? b : a);

followHelp(
  {
    'container first': [
      ['the container first', () => Functor.map([], [1]), () => Functor.map([1], Boolean)[0]],
    ],
    'wrap result': [
      [
        'Monad.of(Set, value)',
        () => Monad.flatMap(new Set([1]), (n) => n),
        () => Monad.flatMap(new Set([1]), (n) => Monad.of(Set, n)).has(1),
      ],
    ],
    operator: [['such as add', () => initialValue('+'), () => add(initialValue(add), 1) === 1]],
    asMonoid: [
      [
        'asMonoid(longest)',
        () => initialValue(longest),
        () => ['a'].reduce(asMonoid(longest), initialValue(asMonoid(longest))) === 'a',
      ],
    ],
    'own initial value': [['or INIT', () => add(initialValue(mul), 1), () => add(INIT, 1) === 1]],
  },
  Object.keys(ALGEBRA_MESSAGES),
);

describe("the help in a law's miss", () => {
  function missesOf(map, ...others) {
    class Secret {
      #value;
      constructor(value) {
        this.#value = value;
      }
      get value() {
        return this.#value;
      }
      equals(other) {
        return other.value === this.value;
      }
    }
    implement(Functor, Secret, { map });
    for (const other of others) assign(other)(Secret);
    examplesFor(Secret, () => [new Secret(1)]);
    return check(Secret)
      .misses.map(({ detail }) => detail)
      .join();
  }
  const afresh = (self, f) => new self.constructor(f(self.value));

  test('implement Eq', () => {
    expect([missesOf(afresh), missesOf(afresh, Eq)]).toEqual([
      expect.stringContaining('help: implement Eq'),
      '',
    ]);
  });

  test('return a new value', () => {
    const inPlace = (self, f) => Object.assign(self, { last: f(self.value) });
    expect([missesOf(inPlace, Eq), missesOf(afresh, Eq)]).toEqual([
      expect.stringContaining('help: return a new value'),
      '',
    ]);
  });
});
