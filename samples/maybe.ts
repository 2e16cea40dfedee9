// A monad of your own, and one equality that sees through any monad.
import { Any, assign, assignTo, check, derive, examples, Is, Not } from 'binary-traits';
import { trait, traitfn } from 'binary-traits';
import { Functor, Monad } from 'binary-traits/algebra';
import { Eq } from 'binary-traits/std';

@assign(Is(Monad))
@derive(Eq)
@examples(() => [Maybe.none(), Maybe.of(1), Maybe.of('two')])
class Maybe<T> {
  private constructor(private readonly held: readonly [T] | readonly []) {}

  static of<T>(value: T): Maybe<T> {
    return new Maybe([value]);
  }

  static none<T = never>(): Maybe<T> {
    return new Maybe<T>([]);
  }

  map<U>(f: (value: T) => U): Maybe<U> {
    return this.flatMap((value) => Maybe.of(f(value)));
  }

  flatMap<U>(f: (value: T) => Maybe<U>): Maybe<U> {
    return this.held.length === 1 ? f(this.held[0]) : Maybe.none();
  }

  toString(): string {
    return this.held.length === 1 ? `Some(${this.held[0]})` : 'None';
  }
}

// This lets the types of Functor and Monad follow the element.
declare module 'binary-traits/algebra' {
  interface Containers<T> {
    Maybe: Maybe<T>;
  }
}

function parsePort(text: string): Maybe<number> {
  return /^\d+$/.test(text) ? Maybe.of(Number(text)) : Maybe.none();
}

for (const setting of ['8080', 'eighty']) {
  const port: Maybe<number> = Monad.flatMap(Monad.of(Maybe, setting), parsePort);
  const address: Maybe<string> = Functor.map(port, (n) => `localhost:${n}`);
  console.log(`${setting}: ${address}`);
}

@trait
abstract class Collection {
  abstract [Symbol.iterator](): Iterator<unknown>;
}
assignTo(Array, Is(Collection));
assignTo(Set, Is(Collection));

// Arrays and sets are monads too, but [1] should not pass for 1.
@trait({ with: [Is(Monad), Not(Collection)] })
abstract class Wrapper {}

const same = traitfn<(a: unknown, b: unknown) => boolean>('same');
same.when([Any, Any], (a, b) => Eq.equals(a, b));
same.when([Wrapper, Not(Wrapper)], (monad, bare) => same(monad, Monad.of(monad.constructor, bare)));
same.when([Not(Wrapper), Wrapper], (bare, monad) => same(monad, bare));
same.when([Collection, Collection], ([...left], [...right]) => {
  return left.length === right.length && left.every((item, index) => same(item, right[index]));
});

const ports = ['80', '443'].map(parsePort);
console.log('\nSome(80) and 80:', same(parsePort('80'), 80));
console.log('80 and Some(80):', same(80, parsePort('80')));
console.log('None and 80:', same(Maybe.none(), 80));
console.log('[Some(80), Some(443)] and [80, 443]:', same(ports, [80, 443]));
console.log('Set {80, 444} and [Some(80), Some(443)]:', same(new Set([80, 444]), ports));

console.log(`\n${check(Maybe)}`);
