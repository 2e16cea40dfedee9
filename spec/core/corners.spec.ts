import { AnyOf, assign, assignTo, Can, Cannot, check, examplesFor, hasTrait } from 'binary-traits';
import { implement, isTrait, Null, Of, provided, registryOf, required, Self } from 'binary-traits';
import { field, law, trait, traitfn, traitOf, Undefined } from 'binary-traits';
import { expectColdAndHot, failureOf, text } from '../support/observe';

afterEach(() => registryOf(__filename).dispose());

describe('a class that is named before it becomes a trait', () => {
  test('stands for the trait in its own contracts', () => {
    class Shape {}
    required({ returns: AnyOf(Shape, Null) })(Shape, 'half');
    trait(Shape);
    class Square {
      half() {
        return this;
      }
    }
    assignTo(Square, Shape);
    examplesFor(Square, () => [new Square()]);
    expect(check(Square).ok).toBe(true);
  });

  test('is refused if a method took it for a plain class', () => {
    class Fly {}
    traitfn('tickle').when([Fly], () => 0);
    expect(failureOf(() => trait(Fly))).toBe(text`
      TraitError [invalid-declaration]: Fly cannot become a trait: @ already took it for a plain class
        help: make that declaration after the trait's, outside its class`);
  });

  test('is refused if a sub-trait took it for a category', () => {
    class Eq {}
    trait(class Ord extends Eq {});
    expect(failureOf(() => trait(Eq))).toMatch(/Eq cannot become a trait/);
  });
});

describe('a second Self', () => {
  test('must have the contents that the implementation is for', () => {
    @trait
    abstract class Join {
      @required({ args: [Self, Self] }) static join;
    }
    implement(Join, Of(Array, Number), { join: (a, b) => a.length + b.length });
    expectColdAndHot([() => Join.join([1], [2]), 2], [() => Join.join([1], ['x']), 'no-method']);
  });

  test('must be of the same class where both only extend the trait', () => {
    @trait
    abstract class Same {
      @provided({ args: [Self, Self] }) static same() {
        return true;
      }
    }
    class Cat extends Same {}
    class Dog extends Same {}
    expectColdAndHot(
      [() => Same.same(new Cat(), new Cat()), true],
      [() => Same.same(new Cat(), new Dog()), 'no-method'],
    );
  });
});

test("copying a class's metadata to a subclass does not share its declarations", () => {
  @trait
  abstract class Fly {}
  @assign(Fly)
  class Bird {}
  class Kiwi extends Bird {}
  const keys = Reflect.getOwnMetadataKeys(Bird);
  for (const key of keys) Reflect.defineMetadata(key, Reflect.getOwnMetadata(key, Bird), Kiwi);
  assignTo(Kiwi, Cannot(Fly));
  expect(keys).toContain('binary-traits:declarations');
  expect([traitOf(Fly, Bird), traitOf(Fly, Kiwi)]).toEqual([Can(Fly), Cannot(Fly)]);
});

test('an optional parameter accepts a contract that may pass undefined', () => {
  @trait
  abstract class Pad {
    @required({ args: [Self, AnyOf(Number, Undefined)] }) static pad;
  }
  @assign(Pad)
  class Cell {
    @implement(Pad) pad(width?: number) {
      return width;
    }
  }
  expect(check(Cell).ok).toBe(true);
});

test('a spy on a static method under @fn.when counts only while it is installed', () => {
  const name = traitfn('name');
  class Names {
    @name.when([Number]) static number() {
      return 'number';
    }
  }
  expectColdAndHot([() => name(1), 'number']);
  const spy = jest.spyOn(Names, 'number').mockReturnValue('spy');
  expect(name(1)).toBe('spy');
  spy.mockRestore();
  expect(name(1)).toBe('number');
});

test('a body with a property named call is still called', () => {
  const body = Object.assign(() => 'body', { call: () => 'property' });
  const fn = traitfn('fn').when([Number], body);
  expectColdAndHot([() => fn(1), 'body']);
});

test('methodFor reflects a method that is added later', () => {
  const [general, special] = [() => 1, () => 2];
  const fn = traitfn('fn').when([Object], general);
  expect(fn.methodFor(Date)).toBe(general);
  expect(fn.when([Date], special).methodFor(Date)).toBe(special);
});

test("an array's contents are read even if it has a field named values", () => {
  expect(hasTrait(Object.assign([1], { values: 'mine' }), Of(Array, Number))).toBe(true);
});

test('a class decorator that wraps the constructor keeps the methods under @implement', () => {
  const wrap = (Class) => Object.assign(function Wrapper() {}, { prototype: Class.prototype });
  @trait
  abstract class Fly {
    @required static fly;
  }
  @assign(Fly)
  @wrap
  class Duck {
    @implement(Fly.fly) soar() {
      return 'up';
    }
  }
  expect(Fly.fly(new Duck())).toBe('up');
});

test('a disposed trait holds of nothing, and cannot be assigned', () => {
  @trait({ when: () => true })
  abstract class Gone {}
  registryOf(__filename).dispose();
  expect([isTrait(Gone), hasTrait(1, Gone)]).toEqual([false, false]);
  expect(failureOf(() => assignTo(Date, Gone))).toMatch(/Gone was disposed of with its module/);
});

test('a frozen class is refused a contract, and none is left behind', () => {
  const Fly = Object.freeze(trait(class {}));
  expect(failureOf(() => required(Fly, 'fly'))).toMatch(/cannot change a frozen class/);
  assignTo(Date, Fly);
  expect(check(Date).ok).toBe(true);
});

test('a rule that dispatch never needed does not replace the no-method error', () => {
  @trait({ when: (type) => type.name.length > 0 })
  abstract class Named {}
  const fn = traitfn('fn').when([Number, Named], () => 0);
  expect(failureOf(() => fn('a', null))).toMatch(/^TraitError \[no-method]/);
});

describe('the help for a missing trait', () => {
  function helpFor(value, options = {}) {
    @trait(options)
    abstract class Close {
      @required static close;
    }
    return failureOf(() => Close.close(value)).split('help: ')[1];
  }
  class Door {}

  test.each([
    ['a class', Door, {}, 'pass an instance, or call implement(Can(Close), ClassOf(Door), { … })'],
    [
      'a generator',
      (function* () {})(),
      {},
      'no class owns its prototype: give Close a rule or a blanket',
    ],
    [
      'a literal',
      { close() {} },
      { structural: true },
      "only a class's methods count: make it an instance of one that has close",
    ],
    [
      'a derivable trait',
      new Door(),
      { derive: () => ({}) },
      'add @derive(Close) to Door, or call implement(Close, Door, { … })',
    ],
  ])('fits %s', (_, value, options, help) => {
    expect(helpFor(value, options)).toBe(help);
  });
});

test('an arrow field with no decorator gets a hint', () => {
  @trait
  abstract class Fly {
    @required static fly;
  }
  @assign(Fly)
  class Duck {
    fly = () => 'up';
  }
  expect(failureOf(() => Fly.fly(new Duck()))).toContain(
    'its fly is a field, which counts only under @implement',
  );
});

test("a broken law does not show an error's message if that field is skipped", () => {
  @trait
  abstract class Never {
    @law static holds(_self) {
      return false;
    }
  }
  class Refusal extends Error {}
  field({ skip: true })(Refusal.prototype, 'message');
  assignTo(Refusal, Never);
  examplesFor(Refusal, () => [new Refusal('secret')]);
  expect(check(Refusal).misses[0].detail).toBe('holds(Refusal {}) returned false');
});
