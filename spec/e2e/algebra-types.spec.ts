import { compilerSpecs } from '../support/compile';

const { accepts, rejects } = compilerSpecs(`
import { add, and, asMonoid, INIT, initialValue, mul, push } from 'binary-traits/algebra';
import { Functor, Monad, Monoid, InitialValue } from 'binary-traits/algebra';
declare const numbers: number[];
class Vector { x = 0; }
`);

/** A generic monad. Each spec names its own, since they all extend one interface. */
function monad(name: string, decorator = ''): string {
  return `
  @assign(Is(Monad))
  class ${name}<T> {
    private constructor(private readonly value: T) {}
    ${decorator} static of<T>(value: T) { return new ${name}(value); }
    ${decorator} map<U>(f: (value: T) => U): ${name}<U> { return ${name}.of(f(this.value)); }
    ${decorator} flatMap<U>(f: (value: T) => ${name}<U>): ${name}<U> { return f(this.value); }
  }`;
}

function listed(name: string): string {
  return `declare module 'binary-traits/algebra' { interface Containers<T> { ${name}: ${name}<T> } }`;
}

describe('operators', () => {
  accepts(
    'a result has the type of the operands',
    `typeOf(add(1, 2)).is<number>();
    typeOf(add(INIT, 'a')).is<string>();
    typeOf(mul(2n, initialValue(mul))).is<bigint>();
    typeOf(and(true, false)).is<boolean>();
    typeOf(add(new Vector(), new Vector())).is<Vector>();
    typeOf(mul(new Vector(), 2)).is<unknown>();
    typeOf(push(initialValue(push), 1)).is<number[]>();
    typeOf(push(numbers, INIT)).is<number[]>();
    typeOf(push(new Set([1]), 2)).is<Set<number>>();
    typeOf(push(new Vector(), 2)).is<Vector>();
    add.when([Vector, Number], (vector, n) => typeOf(vector.x + n).is<number>());`,
  );

  accepts(
    'a fold has the type of its items, or is the initial value',
    `const total = numbers.reduce(add, initialValue(add));
    typeOf(total).is<number | InitialValue>();
    if (!(total instanceof InitialValue)) typeOf(total).is<number>();
    typeOf((['a', 'b'] as const).reduce(add, INIT)).is<string | InitialValue>();
    typeOf([new Vector()].reduce(add, INIT)).is<Vector | InitialValue>();
    typeOf(numbers.reduce(push, initialValue(push))).is<number[] | InitialValue>();
    typeOf(numbers.reduce(add)).is<number>();
    typeOf(numbers.reduce(add, 0)).is<number>();
    typeOf([new Vector()].reduce(add, new Vector())).is<Vector>();
    typeOf(numbers.reduce(push, new Set<number>())).is<Set<number>>();
    typeOf(new Int8Array().reduce<number | InitialValue>(add, INIT)).is<number | InitialValue>();`,
  );

  accepts(
    'other calls of reduce keep their types',
    `declare const untyped: any;
    typeOf(numbers.reduce((text, n) => text + n.toFixed(), '')).is<string>();
    typeOf(numbers.reduce(untyped, untyped)).is<number>();
    class Row extends Array<number> {}
    const readable: readonly unknown[] = new Row();`,
  );

  accepts(
    'asMonoid keeps the types of its function',
    `const longer = asMonoid((a: string, b: string) => (b.length > a.length ? b : a));
    typeOf(longer('a', 'b')).is<string>();
    typeOf(longer(INIT, 'b')).is<string>();
    typeOf(['a'].reduce(longer, initialValue(longer))).is<string | InitialValue>();
    typeOf(numbers.reduce(asMonoid(Math.max), INIT)).is<number | InitialValue>();
    typeOf(asMonoid(add)).is<typeof add>();`,
  );

  rejects('primitives of two types do not combine', `add(1, 'a');`, /No overload matches/);
  rejects('an array takes only its own items', `push(numbers, 'a');`, /No overload matches/);
  rejects('a plain function has no initial value', `initialValue(Math.max);`, /WithInitialValue/);
  rejects(
    'a fold that may be empty is no number',
    `const total: number = numbers.reduce(add, INIT);`,
    /InitialValue/,
  );
});

describe('Monoid', () => {
  accepts(
    'its results have the type asked for',
    `@assign(Is(Monoid))
    class Sum {
      n = 0;
      @implement(Monoid) static empty() { return new Sum(); }
      @implement(Monoid) concat(other: Sum) { return other; }
    }
    implement(Monoid, Vector, { empty: (type) => new type(), concat: (a, b) => ({ x: a.x + b.x }) });
    typeOf(Monoid.concat(Monoid.empty(Sum), new Sum())).is<Sum>();
    typeOf(Monoid.concat(Monoid.empty(String), 'a')).is<string>();
    typeOf(Monoid.concat(Monoid.empty(Array), numbers)).is<number[]>();
    typeOf(Monoid.empty<string>(Set)).is<Set<string>>();
    typeOf([numbers].reduce(Monoid.concat, Monoid.empty(Array))).is<number[]>();`,
  );

  rejects(
    'a concat of another type is named',
    `@assign(Is(Monoid)) class Sum { n = 0; concat(other: Sum) { return 1; } }`,
    /concat/,
  );
});

describe('Functor and Monad', () => {
  accepts(
    'types follow the element of arrays, sets and promises',
    `typeOf(Functor.map(numbers, String)).is<string[]>();
    typeOf(Functor.map([1, 2] as const, (n) => n > 1)).is<boolean[]>();
    typeOf(Functor.map(new Set(numbers), (n) => n.toFixed())).is<Set<string>>();
    typeOf(Functor.map(Promise.resolve(1), async (n) => n.toFixed())).is<Promise<string>>();
    typeOf(Monad.of(Array, 1)).is<number[]>();
    typeOf(Monad.of(Set, 'a')).is<Set<string>>();
    typeOf(Monad.of(Promise, 1)).is<Promise<number>>();
    typeOf(Monad.flatMap(numbers, (n) => [n.toFixed()])).is<string[]>();
    typeOf(Monad.flatMap(new Set(numbers), (n) => new Set([n > 1]))).is<Set<boolean>>();
    typeOf(Monad.flatMap(Promise.resolve(1), async (n) => n.toFixed())).is<Promise<string>>();
    const wrapEach = <T,>(items: T[]): T[][] => Functor.map(items, (item) => [item]);`,
  );

  accepts(
    'types follow the element of a listed class',
    `${monad('Box', '@implement(Monad)')} ${listed('Box')}
    const box = Monad.of(Box, 1);
    typeOf(box).is<Box<number>>();
    typeOf(Functor.map(box, (n) => n.toFixed())).is<Box<string>>();
    typeOf(Monad.flatMap(box, (n) => Box.of([n]))).is<Box<number[]>>();
    const wrap = <T,>(one: Box<T>): Box<T[]> => Functor.map(one, (value) => [value]);`,
  );

  accepts(
    'a listed subclass keeps its own type, and an unlisted one has that of its parent',
    `${monad('Jar').replace('private constructor', 'constructor')} ${listed('Jar')}
    class Pot<T> extends Jar<T> { lid = true; } ${listed('Pot')}
    class Urn<T> extends Jar<T> { tall = true; }
    typeOf(Functor.map(new Pot(1), String)).is<Pot<string>>();
    typeOf(Functor.map(new Urn(1), String)).is<Jar<string>>();`,
  );

  accepts(
    'a class that is not listed has what its own methods tell',
    `${monad('Tin')}
    typeOf(Functor.map(Tin.of(1), (n) => n.toFixed())).is<Tin<unknown>>();
    typeOf(Monad.flatMap(Tin.of(1), (n) => Tin.of(n.toFixed()))).is<Tin<string>>();`,
  );

  accepts(
    'a class from elsewhere is implemented and listed from outside',
    `class Cell<T> { #brand = 0; constructor(readonly value: T) {} } ${listed('Cell')}
    implement(Monad, Cell, {
      of: (_, value) => new Cell(value),
      map: (cell, f) => new Cell(f(cell.value)),
      flatMap: (cell, f) => f(cell.value),
    });
    typeOf(Functor.map(new Cell(1), String)).is<Cell<string>>();`,
  );

  rejects(
    'a function must take the element',
    `Functor.map(numbers, (text: string) => text);`,
    /'number' is not assignable to type 'string'/,
  );
  rejects('a step must return a container', `Monad.flatMap(numbers, (n) => n);`, /number/);
  rejects(
    'a step must return the same kind of container',
    `${monad('Bag')} ${listed('Bag')} Monad.flatMap(Bag.of(1), (n) => [n]);`,
    /Bag/,
  );
  rejects(
    'a map that takes no function is named',
    `@assign(Is(Functor)) class Atlas { map(scale: number) { return this; } }`,
    /map/,
  );
});
