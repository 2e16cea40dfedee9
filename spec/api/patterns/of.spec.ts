import { ambiguities, Any, AnyOf, assignTo, Can, Cannot, check, contentsOf } from 'binary-traits';
import { dispatchTable, explain, hasTrait, implement, Not, Of, required } from 'binary-traits';
import { registryOf, Self, trait, traitfn, traitOf } from 'binary-traits';
import { expectColdAndHot, failureOf, loggedBy, placeless, text } from '../../support/observe';

afterEach(() => registryOf(__filename).dispose());

const fresh = () => traitfn<(value: unknown) => string>('pack');

function boxes() {
  class Box {
    constructor(public value: unknown) {}
  }
  const read = jest.fn((box: Box) => [box.value]);
  contentsOf(Box, read);
  @trait
  abstract class Send {}
  assignTo(Number, Send);
  return { Box, Send, read };
}

describe('Of', () => {
  test("it reads an array's items, a set's members and a map's values", () => {
    expect(hasTrait([1, 2], Of(Array, Number))).toBe(true);
    expect(hasTrait([1, '2'], Of(Array, Number))).toBe(false);
    expect(hasTrait(new Set([1]), Of(Set, Number))).toBe(true);
    expect(hasTrait(new Set([1]), Of(Array, Number))).toBe(false);
    expect(hasTrait(new Map([['key', 1]]), Of(Map, Number))).toBe(true);
    expect(hasTrait(new Map([[1, 'value']]), Of(Map, Number))).toBe(false);
    expect(hasTrait(Array(1), Of(Array, Number))).toBe(false);
  });

  test('each call looks at the value anew', () => {
    const pack = fresh()
      .when([Of(Array, Number)], () => 'numbers')
      .when([Of(Array, AnyOf(Number, String))], () => 'mixed')
      .when([Array], () => 'array');
    const list: unknown[] = [];
    const holding = (item: unknown) => pack(Object.assign(list, [1, item]));
    expectColdAndHot(
      [() => holding(2), 'numbers'],
      [() => holding('2'), 'mixed'],
      [() => holding(null), 'array'],
      [() => pack([]), 'numbers'],
    );
    expect(ambiguities(pack)).toEqual([]);
  });

  test('it asks an array that has an iterator of its own', () => {
    const numbers = Of(Array, Number);
    const disguised = Object.assign(['a'], { [Symbol.iterator]: () => [1].values() });
    expectColdAndHot(
      [() => hasTrait(disguised, numbers), true],
      [() => hasTrait(['a'], numbers), false],
    );
  });

  test('it nests', () => {
    const matrix = Of(Array, Of(Array, Number));
    expectColdAndHot(
      [() => hasTrait([[1], []], matrix), true],
      [() => hasTrait([[1], ['a']], matrix), false],
      [() => hasTrait([[1], 2], matrix), false],
    );
  });

  test('a class beats a trait that it has, inside a container too', () => {
    const { Send } = boxes();
    assignTo(String, Send);
    const pack = fresh()
      .when([Of(Array, Send)], () => 'sendable')
      .when([Of(Array, Number)], () => 'numbers');
    expectColdAndHot([() => pack([1]), 'numbers'], [() => pack([1, 'a']), 'sendable']);
  });

  test('an empty container matches every Of, so two of them tie until that is settled', () => {
    const pack = fresh()
      .when([Of(Array, Number)], () => 'numbers')
      .when([Of(Array, String)], () => 'strings');
    expect(ambiguities(pack)).toMatchObject([{ severity: 'error' }]);
    expect(failureOf(() => pack([]))).toContain(
      'help: add pack.when([AllOf(Of(Array, Number), Of(Array, String))], …)',
    );
    pack.when([Of(Array, Not(Any))], () => 'empty');
    expectColdAndHot([() => pack([]), 'empty'], [() => pack(['a']), 'strings']);
    expect(ambiguities(pack)).toEqual([]);
  });

  test('only a call that could match reads contents, and it stops at the first misfit', () => {
    const { Box, read } = boxes();
    class Endless {}
    contentsOf(Endless, function* () {
      for (;;) yield 'a';
    });
    const pack = fresh()
      .when([Of(Box, Number)], () => 'box')
      .when([Of(Endless, Number)], () => 'endless')
      .when([Any], () => 'other');
    expectColdAndHot([() => pack([1]), 'other'], [() => pack(new Endless()), 'other']);
    expect(read).not.toHaveBeenCalled();
  });

  test('reports show the contents', () => {
    const pack = fresh();
    expect(loggedBy(() => pack.when([Of(Array, Number)], () => ''))).toContain(
      'pack(Of(Array, Number)) = ',
    );
    expect(failureOf(() => pack(['a']))).toBe(text`
      TraitError [no-method]: no method of pack matches (Array)
        closest candidates:
          pack(✗ Of(Array, Number))   @
        help: add pack.when([Array], …)`);
    pack.when([Array], () => '');
    expect(placeless(explain(pack, Of(Array, Number)))).toBe(text`
      pack(Of(Array, Number)) selects (Of(Array, Number))
        pack(Of(Array, Number))   @   wins
        pack(Array)               @   less specific than (Of(Array, Number))`);
    expect(placeless(dispatchTable(pack))).toBe(text`
      pack
       argument 1          method
       empty Array         (Of(Array, Number))   @
       Of(Array, Number)   (Of(Array, Number))   @
       Array               (Array)               @
       otherwise           no-method`);
  });
});

describe('contentsOf', () => {
  test('it serves a class and its subclasses, and the nearest one wins', () => {
    const { Box } = boxes();
    class Crate extends Box {}
    class Sealed extends Box {}
    contentsOf(Sealed, () => []);
    expect(hasTrait(new Crate(1), Of(Box, Number))).toBe(true);
    expect(hasTrait(new Crate('a'), Of(Box, Number))).toBe(false);
    expect(hasTrait(new Sealed('a'), Of(Box, Number))).toBe(true);
  });

  test('unknown contents, contents that are no iterable, and a repeat are errors', () => {
    const { Box } = boxes();
    class Jar {}
    class Tin {}
    contentsOf(Tin, () => 1 as never);
    const mistakes = [
      () => hasTrait(new Jar(), Of(Jar, Number)),
      () => hasTrait(new Tin(), Of(Tin, Number)),
      () => contentsOf(Box, () => []),
    ];
    expect(mistakes.map(failureOf).join('\n')).toBe(text`
      TraitError [invalid-declaration]: Of(…) met a Jar, whose contents are unknown
        help: write contentsOf(Jar, (container) => [container.value])
      TraitError [invalid-declaration]: contentsOf(Tin, …) at @ returned no iterable
        help: write contentsOf(Tin, (container) => [container.value])
      TraitError [conflict]: the contents of Box are declared twice
        here: @
        and:  @
        help: remove one`);
  });
});

describe('a trait by contents', () => {
  test('a wrapper has it exactly when what it wraps has it', () => {
    const { Box, Send } = boxes();
    assignTo(Of(Box, Send), Send);
    const pack = fresh()
      .when([Send], () => 'sent')
      .when([Any], () => 'kept');
    expectColdAndHot(
      [() => pack(new Box(1)), 'sent'],
      [() => pack(new Box('a')), 'kept'],
      [() => new Box(new Box(1)) instanceof Send, true],
      [() => new Box(new Box('a')) instanceof Send, false],
    );
    expect(traitOf(Send, Of(Box, Number))).toBe(Can(Send));
    expect(traitOf(Send, Box)).toBe(Cannot(Send));
    assignTo(String, Send);
    expect(pack(new Box('a'))).toBe('sent');
  });

  test('contents can be an exception to the container', () => {
    const { Box, Send } = boxes();
    assignTo(Box, Send);
    assignTo(Of(Box, Function), Cannot(Send));
    expectColdAndHot(
      [() => hasTrait(new Box(1), Send), true],
      [() => hasTrait(new Box(Math.abs), Send), false],
    );
  });

  test('a cycle has it unless something in the cycle does not', () => {
    const { Send } = boxes();
    assignTo(Of(Array, Send), Send);
    const inner: unknown[] = [1];
    const outer: unknown[] = [inner];
    inner.push(outer);
    expect([hasTrait(outer, Send), hasTrait(inner, Send)]).toEqual([true, true]);
    outer.push('a');
    expect([hasTrait(outer, Send), hasTrait(inner, Send)]).toEqual([false, false]);
  });

  test('shared contents are read once, not once for each path to them', () => {
    const { Box, Send, read } = boxes();
    assignTo(Of(Box, Send), Send);
    assignTo(Of(Array, Send), Send);
    let shared: unknown = new Box(1);
    for (let level = 0; level < 15; level++) shared = [shared, shared];
    expect(hasTrait(shared, Send)).toBe(true);
    expect(read.mock.calls.length).toBeLessThanOrEqual(2);
  });

  test('a container that holds itself is read once', () => {
    const { Box, Send, read } = boxes();
    assignTo(Of(Box, Send), Send);
    const box = new Box(1);
    box.value = box;
    expect([hasTrait(box, Send), read.mock.calls.length]).toEqual([true, 1]);
  });

  test('contents nested past the limit are a limit error', () => {
    const { Box, Send } = boxes();
    assignTo(Of(Box, Send), Send);
    let deep = new Box(1);
    for (let level = 0; level < 100_000; level++) deep = new Box(deep);
    expect(failureOf(() => hasTrait(deep, Send))).toMatch(/^TraitError \[limit]/);
  });

  test('a contract can be implemented for it, and check demands that', () => {
    const { Box } = boxes();
    @trait
    abstract class Weigh {
      @required static weigh: (self: Self) => number;
    }
    implement(Weigh, Number, { weigh: (grams) => grams });
    expect(loggedBy(() => assignTo(Of(Box, Weigh), Weigh))).toContain(
      'traitOf(Weigh, Of(Box, Can(Weigh))) = Can(Weigh)',
    );
    expect(check(Box).misses).toMatchObject([{ contract: { name: 'weigh' } }]);
    expect(check(Box).misses[0].stub).toBe(text`
      @implement(Weigh) weigh(): never /* signature unknown: see the contract */ { throw new Error('not implemented'); }`);

    implement(Weigh, Of(Box, Weigh), { weigh: (box) => 10 + Weigh.weigh(box.value) });
    expect(check(Box).ok).toBe(true);
    expectColdAndHot(
      [() => Weigh.weigh(new Box(new Box(1))), 21],
      [() => Weigh.weigh(new Box('a')), 'missing-trait'],
    );

    expect(failureOf(() => Weigh.weigh(new Box('a')))).toBe(text`
      TraitError [missing-trait]: Weigh.weigh needs Can(Weigh), which Box does not have
        help: it goes to Of(Box, Can(Weigh)) (@), and these contents do not match`);
    expect(placeless(dispatchTable(Weigh.weigh))).toBe(text`
      Weigh.weigh
       argument 1        Weigh    method
       Number            Can      (Number)                @
       empty Box         Can      (Of(Box, Can(Weigh)))   @
       Of(Box, Number)   Can      (Of(Box, Can(Weigh)))   @
       otherwise                  missing-trait`);
    expect(placeless(explain(Weigh.weigh, Of(Box, Number)))).toBe(text`
      Weigh.weigh(Of(Box, Number)) selects (Of(Box, Can(Weigh)))
        Of(Box, Number) has Can(Weigh) from (Of(Box, Can(Weigh))) at @
        (Of(Box, Can(Weigh)))   @   wins`);
  });
});
