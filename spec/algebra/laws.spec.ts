import { assign, assignTo, check, examples, examplesFor, implement } from 'binary-traits';
import type { Review } from 'binary-traits';
import { Functor, Monad, Monoid } from 'binary-traits/algebra';
import { Eq } from 'binary-traits/std';

const broken = ({ misses }: Review) => misses.map(({ contract }) => contract.name);

describe('Monoid', () => {
  function reviewOf(empty: number, join: (a: number, b: number) => number): Review {
    @assign(Monoid)
    @examples(() => [new Score(1), new Score(4)])
    class Score {
      constructor(readonly points: number) {}
      static empty() {
        return new Score(empty);
      }
      concat(other: Score) {
        return new Score(join(this.points, other.points));
      }
    }
    return check(Score);
  }

  test('a lawful class passes without an Eq', () => {
    const { ok, upheld } = reviewOf(0, (a, b) => a + b);
    expect([ok, upheld.length]).toEqual([true, 3]);
  });

  test('each law catches its own fault', () => {
    expect(broken(reviewOf(0, (a) => a))).toEqual(['leftIdentity']);
    expect(broken(reviewOf(0, (_, b) => b))).toEqual(['rightIdentity']);
    expect(broken(reviewOf(0, (a, b) => (a && b ? (a + b) / 2 : a + b)))).toEqual(['associative']);
  });
});

describe('Functor and Monad', () => {
  type Step = (value: unknown) => Log;

  class Log {
    constructor(
      readonly value: unknown,
      readonly lines: string,
    ) {}
  }

  function reviewOf(changes: object): Review {
    class Own extends Log {}
    examplesFor(Own, () => [new Own(1, 'a'), new Own({}, 'bc')]);
    implement(Monad, Own, {
      of: (_, value) => new Own(value, ''),
      map: (log, f) => new Own(f(log.value), log.lines),
      flatMap: (log, f) => new Own(f(log.value).value, log.lines + f(log.value).lines),
      ...changes,
    });
    return check(Own);
  }

  const like = (log: Log, value: unknown, lines: string): Log =>
    Reflect.construct(log.constructor, [value, lines]);

  test('a lawful class passes all six laws', () => {
    const { ok, upheld } = reviewOf({});
    expect([ok, upheld.length]).toEqual([true, 6]);
  });

  test('a map that leaves a trace breaks the laws of Functor', () => {
    const map = (log: Log, f: Step) => like(log, f(log.value), `${log.lines}!`);
    expect(broken(reviewOf({ map }))).toEqual(
      expect.arrayContaining(['preservesIdentity', 'preservesComposition']),
    );
  });

  test('a map that ignores its function disagrees with flatMap', () => {
    expect(broken(reviewOf({ map: (log: Log) => log }))).toContain('agreesWithMap');
  });

  test('an of that leaves a trace breaks both identities', () => {
    const of = (type: typeof Log, value: unknown) => new type(value, '!');
    expect(broken(reviewOf({ of }))).toEqual(['leftIdentity', 'rightIdentity', 'agreesWithMap']);
  });

  test('a flatMap that shows its grouping is not associative', () => {
    const flatMap = (log: Log, f: Step) => {
      const { value, lines } = f(log.value);
      return like(log, value, lines && log.lines ? `(${log.lines}${lines})` : log.lines + lines);
    };
    expect(broken(reviewOf({ flatMap }))).toEqual(['associative']);
  });
});

describe('comparing the two sides of a law', () => {
  test("a type's Eq decides, and may compare elements by identity", () => {
    let serial = 0;
    @assign(Functor)
    @examples(() => [new Cell({})])
    class Cell {
      id = serial++;
      constructor(readonly value: unknown) {}
      map(f: (value: unknown) => unknown) {
        return new Cell(f(this.value));
      }
      equals(other: Cell) {
        return this.value === other.value;
      }
    }
    expect(check(Cell).ok).toBe(false);
    assignTo(Cell, Eq);
    expect(check(Cell).misses).toEqual([]);
  });

  test('without Eq, fields are compared through nested instances and cycles', () => {
    @assign(Functor)
    @examples(() => [new Tree(1, [new Tree(2, [])])])
    class Tree {
      parent?: Tree;
      constructor(
        readonly value: unknown,
        readonly children: Tree[],
      ) {
        for (const child of children) child.parent = this;
      }
      map(f: (value: unknown) => unknown): Tree {
        const children = this.children.map((child) => child.map(f));
        return new Tree(f(this.value), children);
      }
    }
    expect(check(Tree)).toMatchObject({ ok: true, untried: [] });
  });

  test('private state is never taken to be equal unseen', () => {
    @assign(Functor)
    @examples(() => [new Secret(1)])
    class Secret {
      #value: unknown;
      constructor(value: unknown) {
        this.#value = value;
      }
      map(f: (value: unknown) => unknown) {
        return new Secret([f(this.#value)]);
      }
    }
    expect(check(Secret).misses[0].detail).toMatch(
      /Secret has hidden state and no Eq.*implement Eq/,
    );
  });

  test('functions cannot be compared, and the miss says so', () => {
    @assign(Functor)
    @examples(() => [new Lazy(() => 1)])
    class Lazy {
      constructor(readonly run: () => unknown) {}
      map(f: (value: unknown) => unknown) {
        return new Lazy(() => f(this.run()));
      }
    }
    expect(check(Lazy).misses[0].detail).toMatch(/they hold functions.*implement Eq/);
  });
});

test('a regular expression in a method is not taken for a private field', () => {
  @assign(Functor)
  @examples(() => [new Selector('a')])
  class Selector {
    constructor(readonly text: unknown) {}
    map(f: (value: unknown) => unknown) {
      return new Selector(f(this.text));
    }
    isNarrow() {
      return /^[.#]/.test(String(this.text));
    }
  }
  expect(check(Selector).ok).toBe(true);
});
