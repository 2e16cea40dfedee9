import { assignTo, Cannot, check, derive, field } from 'binary-traits';
import { Clone, Eq, Hash, HashMap, HashSet, Ord, Show } from 'binary-traits/std';
import { failureOf, text } from '../../support/observe';
import { Crate, expectEqual, expectUnequal, Pair, Point } from '../values';

describe('subclasses', () => {
  class Pixel extends Point {
    colour = 'red';
  }

  test('one inherits a derived trait, with its own fields, and differs from its parent', () => {
    class Twin extends Point {}
    expectEqual(Clone.clone(new Pixel(1, 2)), new Pixel(1, 2));
    expectUnequal(new Pixel(1, 2), Object.assign(new Pixel(1, 2), { colour: 'blue' }));
    expectUnequal(new Twin(1, 2), new Point(1, 2));
    expect(Show.show(new Pixel(1, 2))).toBe('Pixel { x: 1, y: 2, colour: "red" }');
  });

  test('one can opt out', () => {
    class Unique extends Point {}
    assignTo(Unique, Cannot(Eq));
    expectUnequal([new Unique(1, 2)], [new Unique(1, 2)]);
  });

  test('one that derives replaces its parent’s hand-written implementations', () => {
    @derive(Hash, Eq, Clone)
    class Stamped extends Crate {
      stamp = 1;
    }
    expectEqual(Clone.clone(new Stamped(1)), new Stamped(1));
    expectUnequal(new Stamped(1), Object.assign(new Stamped(1), { stamp: 2 }));
  });

  test('one of a built-in has both its contents and its fields', () => {
    class Stack extends Array<number> {
      label = 'a';
    }
    @derive(Eq, Hash, Show, Clone)
    class Index extends Map<number, number> {
      label = 'a';
    }
    class Cache extends HashMap<number, number> {
      label = 'a';
    }
    const makers = [
      (n: number) => Stack.of(n),
      (n: number) => new Index().set(1, n),
      (n: number) => new Cache().set(1, n),
    ];
    for (const make of makers) {
      expectEqual(Clone.clone(make(1)), make(1));
      expectUnequal(make(1), make(2));
      expectUnequal(make(1), Object.assign(make(1), { label: 'b' }));
    }
    expect(makers.map((make) => Show.show(make(1)))).toEqual([
      'Stack [1] { label: "a" }',
      'Index { 1 => 1 } { label: "a" }',
      'Cache { 1 => 1 } { label: "a" }',
    ]);
  });

  test('an error’s message counts', () => {
    @derive(Eq, Hash, Show, Clone)
    class Refusal extends Error {
      status = 403;
    }
    expectEqual(Clone.clone(new Refusal('no')), new Refusal('no'));
    expectUnequal(new Refusal('no'), new Refusal('never'));
    expect(Object.keys(Clone.clone(new Refusal('no')))).toEqual(['status']);
    expect(Clone.clone(new Refusal('no')).stack).toMatch(/^Error: no\n/);
    expect(Show.show(new Refusal('no'))).toBe('Refusal { status: 403, message: "no" }');
  });
});

describe('beside a hand-written Eq', () => {
  class Name {
    text = 'a';
    equals(other: unknown): boolean {
      return other instanceof Name && this.text.toLowerCase() === other.text.toLowerCase();
    }
  }

  test('deriving Hash or Ord is a conflict, and changes nothing', () => {
    expect(failureOf(() => derive(Hash)(Name))).toBe(text`
      TraitError [conflict]: the Hash of Name goes by its fields, and could contradict its hand-written Eq
        help: derive Eq too, or implement Hash by hand: hash() { return Hash.hash([…what equals compares]); }`);
    expect(failureOf(() => derive(Ord)(Name))).toMatch(/the Ord of Name goes by its fields/);
    expect(new Name() instanceof Eq).toBe(false);
  });

  test('an inherited Hash or Ord is a conflict when it is called', () => {
    class Blurred extends Pair {
      equals(): boolean {
        return true;
      }
    }
    const [a, b] = [new Blurred(1, 1), new Blurred(2, 2)];
    for (const call of [() => Hash.hash(a), () => Ord.compare(a, b), () => new HashSet([a])]) {
      expect(failureOf(call)).toMatch(/\[conflict\]: the \w+ of Blurred goes by its fields/);
    }
    expectEqual([a], [b]);
  });
});

describe('check, with no instance', () => {
  @derive(Eq, Hash)
  class Parent {
    id = 1;
  }
  const missesOf = (type: typeof Parent) =>
    check(type).misses.map(({ contract, detail }) => `${contract.name}: ${detail}`);

  test('finds a subclass’s private field that was not brought in', () => {
    class Sealed extends Parent {
      #seal = 1;
      get seal(): number {
        return this.#seal;
      }
    }
    expect(missesOf(Sealed).sort()).toEqual([
      expect.stringMatching(
        /^equals: Eq cannot be derived for Sealed: the private field #seal was/,
      ),
      expect.stringMatching(/^hash: Hash cannot be derived for Sealed: .*help: put @field on seal/),
    ]);
    field(Sealed.prototype, 'seal', Object.getOwnPropertyDescriptor(Sealed.prototype, 'seal'));
    expect([missesOf(Sealed), missesOf(Parent)]).toEqual([[], []]);
  });

  test('finds a hand-written Eq beside an inherited Hash, unless that is replaced too', () => {
    class Blurred extends Parent {
      equals(): boolean {
        return true;
      }
    }
    class Mended extends Blurred {
      hash(): number {
        return 0;
      }
    }
    expect(missesOf(Blurred)).toEqual([
      expect.stringMatching(/^hash: the Hash of Blurred goes by its fields/),
    ]);
    expect(missesOf(Mended)).toEqual([]);
  });
});

describe('a subclass of a built-in that hides its state', () => {
  const bases = [WeakMap, Promise, SharedArrayBuffer, AbortController, Intl.Collator];
  test.each(bases.map((base) => [base.name, base]))('is refused: %s', (name, base) => {
    class Tagged extends (base as ObjectConstructor) {
      tag = 1;
    }
    for (const trait of [Eq, Hash, Ord, Show, Clone]) {
      expect(failureOf(() => derive(trait)(Tagged))).toContain(
        `for Tagged: the built-in ${name} keeps its state where no field shows it`,
      );
    }
  });

  test('can be cloned with construct', () => {
    @derive(Clone, { construct: (query: Query) => new Query(query) })
    class Query extends URLSearchParams {
      tag = 1;
    }
    expect(Clone.clone(new Query('a=1')).get('a')).toBe('1');
  });

  test('a class that only has the name of one is accepted', () => {
    @derive(Eq)
    class Event {
      constructor(public id: number) {}
    }
    expect([1, 2].map((id) => Eq.equals(new Event(1), new Event(id)))).toEqual([true, false]);
  });
});
