import { derive, implement, registryOf, traitfn } from 'binary-traits';
import { Eq, Hash, HashSet, Show } from 'binary-traits/std';

let hashes = 0;

/** With no trait of its own, any declaration at all makes the standard traits forget their plans. */
class Counted {
  constructor(readonly id: number) {}

  equals(other: Counted): boolean {
    return other.id === this.id;
  }

  hashCode(): number {
    hashes++;
    return this.id;
  }
}

test('an unrelated declaration or withdrawal hashes no stored key again', () => {
  class Coin {
    value = 1;
  }
  const keyOf = (id: number) => [new Counted(id), new Date(0)];
  const large = new HashSet(Array.from({ length: 1000 }, (_, id) => keyOf(id)));
  const coins = new HashSet([new Coin(), new Coin()]);
  const declarations = [
    () => derive(Eq, Hash)(Coin),
    () => traitfn('unrelated').when([Counted], () => 1),
    () => implement(Show, Counted, { show: () => 'counted' }),
    () => registryOf().dispose(),
  ];
  const outcomes = declarations.map((declare) => {
    hashes = 0;
    declare();
    return [large.has(keyOf(5)), coins.size, hashes];
  });
  expect(outcomes).toEqual(declarations.map(() => [true, 1, 1]));
});
