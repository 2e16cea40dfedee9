import { Any, assignTo, ClassOf, contentsOf, derive, field, generatedCode } from 'binary-traits';
import { HasMethod, hasTrait, implement, Of, required, traitfn, variant } from 'binary-traits';
import { Eq, Hash, HashMap } from 'binary-traits/std';
import { birds } from '../support/birds';
import { expectColdAndHot } from '../support/observe';
import { newTrait } from '../support/traits';

const generates = SPEC_MODE !== 'no-codegen';
const declareElsewhere = () => assignTo(class {}, newTrait());

/** Whether the function still has what it learnt: only then does its code name no other class. */
const remembers = (fn) => !generatedCode(fn).includes('Unmet');

function hotWorld() {
  const world = birds();
  const { Fly, Duck } = world;
  implement(Fly, class Unmet {}, { fly: () => 'never called' });
  const tickle = traitfn('tickle')
    .when([Fly], () => 'flies')
    .when([Any], () => 'laughs');
  expectColdAndHot(
    [() => tickle(new Duck()), 'flies'],
    [() => tickle('text'), 'laughs'],
    [() => Fly.fly(new Duck(), 1), 'flapping at 1 m'],
  );
  return { ...world, tickle };
}

describe('a hot function keeps its answers and its code', () => {
  test.each([
    ['a new class gets its trait', ({ Fly }) => implement(Fly, class {}, { fly: String })],
    ['a subclass of one that it met does', ({ Fly, Duck }) => assignTo(class extends Duck {}, Fly)],
    ['a type that it met gets another trait', ({ Swim }) => assignTo(String, Swim)],
    ['another trait gets a blanket', ({ Fly }) => implement(newTrait(), Fly, {})],
    ['another function gets a method', ({ Duck }) => traitfn('other').when([Duck], String)],
    ['a class derives Eq and Hash', () => derive(Eq, Hash, { empty: true })(class {})],
  ])('when %s', (_, declare) => {
    const world = hotWorld();
    const fns = [world.tickle, world.Fly.fly];
    const before = fns.map((fn) => generatedCode(fn));
    declare(world);
    expect(fns.map((fn) => generatedCode(fn))).toEqual(before);
    expect(fns.map(remembers)).toEqual([true, true]);
    expect(before[0].startsWith("'use strict'")).toBe(generates);
  });

  test('but not when a type that it met gets its trait', () => {
    const { Fly, tickle } = hotWorld();
    implement(Fly, String, { fly: String });
    expect([remembers(tickle), tickle('text')]).toEqual([false, 'flies']);
  });
});

describe('any declaration brings to light', () => {
  test('a method that was added to a prototype, or deleted from it', () => {
    const Quacks = newTrait({ structural: true }, 'quack');
    class Parent {}
    const child = new (class extends Parent {})();
    expectColdAndHot([() => hasTrait(child, Quacks), false]);
    Parent.prototype.quack = String;
    declareElsewhere();
    expectColdAndHot([() => hasTrait(child, Quacks), true]);
    delete Parent.prototype.quack;
    declareElsewhere();
    expect(hasTrait(child, Quacks)).toBe(false);
  });

  test('a method that was there only while another function was first called', () => {
    const Quacks = newTrait({ structural: true }, 'quack');
    class Duck {}
    const fn = traitfn('fn')
      .when([Quacks], () => true)
      .when([Any], () => false);
    expect(new Duck() instanceof Quacks).toBe(false);
    Duck.prototype.quack = String;
    expect(fn(new Duck())).toBe(true);
    delete Duck.prototype.quack;
    declareElsewhere();
    expect(fn(new Duck())).toBe(false);
  });

  test('a new parent', () => {
    const { Fly, Duck, Dog } = birds();
    expectColdAndHot([() => new Dog() instanceof Fly, false]);
    Object.setPrototypeOf(Dog.prototype, Duck.prototype);
    declareElsewhere();
    expect(new Dog() instanceof Fly).toBe(true);
  });

  test("a rule's new answer", () => {
    let answer = false;
    const Ruled = newTrait({ when: () => answer });
    expectColdAndHot([() => hasTrait(1, Ruled), false]);
    answer = true;
    declareElsewhere();
    expect(hasTrait(1, Ruled)).toBe(true);
  });

  test('the class of an empty prototype, once it is mentioned', () => {
    function Old() {}
    Old.prototype = {};
    const Plain = newTrait();
    assignTo(variant('Tagged', { tag: 'old' }), Plain);
    const value = Object.assign(new Old(), { tag: 'old' });
    expectColdAndHot([() => value instanceof Plain, true]);
    assignTo(Old, newTrait());
    expect(value instanceof Plain).toBe(false);
  });

  test('the decorated members of a class that its own decorator asked about', () => {
    const { Fly } = birds();
    class Bird {
      fly() {
        return 'by name';
      }
    }
    assignTo(Bird, Fly);
    const calling = (Class) => void Fly.fly(new Class(), 1);
    @calling
    class Lark extends Bird {
      @implement(Fly.fly) soar() {
        return 'decorated';
      }
    }
    declareElsewhere();
    expect(Fly.fly(new Lark(), 1)).toBe('decorated');
  });

  test('nothing, if a prototype was a proxy that has been revoked', () => {
    const { Fly } = birds();
    const { proxy, revoke } = Proxy.revocable(class {}.prototype, {});
    expect(Object.create(proxy) instanceof Fly).toBe(false);
    revoke();
    expect(declareElsewhere).not.toThrow();
  });
});

describe('a declaration reaches a hot function through', () => {
  const matching = (pattern) =>
    traitfn('fn')
      .when([pattern], () => true)
      .when([Any], () => false);

  function expectChange(call, declare) {
    expectColdAndHot([call, false]);
    declare();
    expectColdAndHot([call, true]);
  }

  test('the class that ClassOf names', () => {
    const { Swim, Dog } = birds();
    const fn = matching(ClassOf(Swim));
    expectChange(
      () => fn(Dog),
      () => assignTo(Dog, Swim),
    );
  });

  test('the items of a container, and the way to read them', () => {
    const { Swim, Dog } = birds();
    class Pack extends Array {}
    const fn = matching(Of(Array, Swim));
    expectChange(
      () => fn([new Dog()]),
      () => assignTo(Dog, Swim),
    );
    expectChange(
      () => fn(Pack.of(1)),
      () => contentsOf(Pack, () => []),
    );
  });

  test('HasMethod', () => {
    const helper = traitfn('helper');
    const fn = matching(HasMethod(helper));
    expectChange(
      () => fn(1),
      () => helper.when([Number], String),
    );
  });

  test('a variant', () => {
    const { Swim } = birds();
    const fn = matching(Swim);
    expectChange(
      () => fn({ kind: 'fish' }),
      () => assignTo(variant('Fish', { kind: 'fish' }), Swim),
    );
  });

  test('a new contract of a structural trait', () => {
    const Counts = newTrait({ structural: true }, 'toFixed');
    const fn = matching(Counts);
    expectChange(
      () => !fn(1),
      () => required(Counts, 'missing'),
    );
  });

  test("a field of a key's field", () => {
    const Inner = derive(
      Eq,
      Hash,
    )(
      class {
        id = 1;
        constructor(public note) {}
      },
    );
    const Outer = derive(
      Eq,
      Hash,
    )(
      class {
        constructor(public inner) {}
      },
    );
    const key = (note) => new Outer(new Inner(note));
    const map = new HashMap();
    expectChange(
      () => (map.clear(), map.set(key('a'), 1).has(key('b'))),
      () => field({ skip: true })(Inner.prototype, 'note'),
    );
  });
});

test('a cache that asks questions as it is emptied gets the new answers', () => {
  const size = traitfn('size').when([Object], () => 'old');
  const answers = [];
  const cache = { forget: () => answers.push(size([]), size.methodFor(Array)()) };
  derive.forgetOnChange(cache);
  expect([size([]), size.methodFor(Array)()]).toEqual(['old', 'old']);
  size.when([Array], () => 'new');
  expect(answers).toEqual(['new', 'new']);
});
