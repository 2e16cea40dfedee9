import { assign, check, examples } from 'binary-traits';
import { Functor, Monoid } from 'binary-traits/algebra';

const faultsOf = (type) =>
  check(type).misses.map(({ contract, error }) => [contract.name, `${error}`]);
const changed = expect.stringContaining('it changed its arguments');

test('a map that changes its receiver and returns it is a miss', () => {
  @assign(Functor)
  @examples(() => [new Cell(1)])
  class Cell {
    constructor(public value) {}
    map(f) {
      this.value = `${f(this.value)}!`;
      return this;
    }
  }
  expect(faultsOf(Cell)).toEqual([
    ['preservesIdentity', changed],
    ['preservesComposition', changed],
  ]);
});

test('a concat that adds in place is a miss', () => {
  @assign(Monoid)
  @examples(() => [new Total(1), new Total(2)])
  class Total {
    constructor(public sum = 0) {}
    static empty() {
      return new Total();
    }
    concat(other) {
      this.sum += other.sum;
      return this;
    }
  }
  expect(faultsOf(Total)).toEqual([['associative', changed]]);
});

test('instances in a map are compared by their fields, as those in an array are', () => {
  class Count {
    constructor(public n) {}
  }
  @assign(Monoid)
  @examples(() => [
    new Tally([['a', 1]]),
    new Tally([
      ['a', 2],
      ['b', 3],
    ]),
  ])
  class Tally {
    counts = new Map();
    constructor(entries = []) {
      for (const [key, n] of entries)
        this.counts.set(key, new Count(n + (this.counts.get(key)?.n ?? 0)));
    }
    static empty() {
      return new Tally();
    }
    concat(other) {
      return new Tally([...this.counts, ...other.counts].map(([key, { n }]) => [key, n]));
    }
  }
  expect(check(Tally).upheld).toHaveLength(3);
});
