import { check, checkAll, checkAsync, examplesFor, hasTrait, registryOf } from 'binary-traits';
import * as algebra from 'binary-traits/algebra';
import { Functor, Monad, Monoid } from 'binary-traits/algebra';
import { failureOf, text } from '../support/observe';

afterEach(() => registryOf(__filename).dispose());

test('the entry point exports these names and no others', () => {
  expect(Object.keys(algebra).sort().join(' ')).toBe(
    'Functor INIT InitialValue Monad Monoid add and asMonoid hasInitialValue initialValue ' +
      'max min mul or push',
  );
});

test('importing it leaves checkAll with no miss, no tie and no warning of its laws', () => {
  const conformance = checkAll();
  expect(conformance).toMatchObject({ ok: true, ambiguities: [] });
  expect(String(conformance)).not.toMatch(/untried on (String|Array|Set|Promise)/);
});

test.each([
  ['strings', String, ['', 'a', 'bc'], 3],
  ['arrays', Array, [[], [[1]], [NaN, undefined, {}]], 9],
  ['sets', Set, [new Set(), new Set([[1]]), new Set([1, 2])], 9],
])('%s uphold their laws', (_, type, values, count) => {
  examplesFor(type, () => values);
  const ours = check(type).upheld.filter(({ trait }) => [Monoid, Functor, Monad].includes(trait));
  expect(ours).toHaveLength(count);
});

describe('Monoid', () => {
  test('it joins strings, arrays and sets, and changes neither operand', () => {
    const [items, members] = [[[1]], new Set([1])];
    expect(Monoid.concat('a', 'b')).toBe('ab');
    expect(Monoid.concat(items, [[2]])).toEqual([[1], [2]]);
    expect(Monoid.concat(members, new Set([1, 2]))).toEqual(new Set([1, 2]));
    expect([items, members]).toEqual([[[1]], new Set([1])]);
  });

  test('each empty value is new, and concat is a reduce callback', () => {
    expect(Monoid.empty(Array)).not.toBe(Monoid.empty(Array));
    expect([[1], [2]].reduce(Monoid.concat, Monoid.empty(Array))).toEqual([1, 2]);
    expect([Monoid.empty(String), Monoid.empty(Set)]).toEqual(['', new Set()]);
  });

  test('it refuses two types at once, and numbers, which join in more than one way', () => {
    expect(failureOf(() => Monoid.concat<unknown>([1], 2))).toMatch(/\[no-method]/);
    expect([hasTrait(1, Monoid), hasTrait(Promise.resolve(), Monoid)]).toEqual([false, false]);
  });
});

describe('Functor and Monad', () => {
  test('a function receives the element alone', () => {
    expect(Functor.map(['10', '10'], parseInt)).toEqual([10, 10]);
    expect(Functor.map(new Set(['10', '11']), parseInt)).toEqual(new Set([10, 11]));
    expect(Monad.flatMap([7], (...args) => args)).toEqual([7]);
  });

  test('of wraps once, and flatMap unwraps once', async () => {
    expect([Monad.of(Array, 3), Monad.of(Set, 'ab')]).toEqual([[3], new Set(['ab'])]);
    expect(Monad.flatMap([1, 2], (n) => [[n]])).toEqual([[1], [2]]);
    expect(Monad.flatMap(new Set([1, 2]), (n) => new Set([n, 2]))).toEqual(new Set([1, 2]));
    const doubled = Monad.flatMap(Monad.of(Promise, 2), async (n) => 2 * n);
    await expect(Functor.map(doubled, String)).resolves.toBe('4');
  });

  test('a subclass of Array keeps its class', () => {
    class Row<T> extends Array<T> {}
    expect(Functor.map(Monad.of(Row, 1), String)).toBeInstanceOf(Row);
  });

  test('a step that returns another kind of container is an error', () => {
    expect(failureOf(() => Monad.flatMap(new Set([1]), () => [1] as never))).toBe(text`
      TraitError [invalid-declaration]: the function given to Monad.flatMap returned no Set
        help: return Monad.of(Set, value), or use Functor.map`);
    expect(failureOf(() => Monad.flatMap([1], () => 1 as never))).toContain('returned no Array');
  });

  test('a missing function is an error, even where it would never be called', () => {
    for (const container of [[], new Set(), Promise.resolve()]) {
      for (const apply of [Functor.map, Monad.flatMap]) {
        expect(failureOf(() => apply(container, undefined as never))).toBe(text`
          TraitError [invalid-declaration]: map and flatMap need a function, not undefined
            help: pass the container first, as in Functor.map(items, (item) => …)`);
      }
    }
  });

  test('promises uphold the laws, rejected ones too, under a check that awaits', async () => {
    const rejected = Promise.reject(new Error('lost'));
    rejected.catch(() => {});
    examplesFor(Promise, () => [Promise.resolve(1), rejected]);
    const { misses, upheld } = await checkAsync(Promise);
    expect([misses, upheld.length]).toEqual([[], 6]);
  });
});

describe('where the laws stop', () => {
  test('a promise cannot hold a promise', async () => {
    const step = async (value: unknown) => typeof value;
    const inner = Promise.resolve(1);
    expect(await Monad.flatMap(Monad.of(Promise, inner), step)).toBe('number');
    expect(await step(inner)).toBe('object');
  });

  test('a set merges results that a later function would have made distinct', () => {
    const [members, boxed] = [new Set([1, -1]), (n: number) => ({ n })];
    expect(Functor.map(Functor.map(members, Math.abs), boxed).size).toBe(1);
    expect(Functor.map(members, (n) => boxed(Math.abs(n))).size).toBe(2);
  });
});
