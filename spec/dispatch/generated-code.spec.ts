import { Any, assignTo, Can, ClassOf, generatedCode, hasTrait, implement } from 'binary-traits';
import { Null, required, Self, setCodeGeneration, trait, traitfn, Undefined } from 'binary-traits';
import { expectCode } from '../support/generated-code';
import { expectColdAndHot, loggedBy, text } from '../support/observe';

const generates = SPEC_MODE !== 'no-codegen';

function heat(call, times = 300) {
  for (let turn = 0; turn < times; turn++) call();
}

/** How many times the library compiles a string during `act`. */
function compilesDuring(act) {
  const original = globalThis.Function;
  let count = 0;
  globalThis.Function = new Proxy(original, {
    construct(target, args) {
      const compiled = Reflect.construct(target, args);
      count++;
      return compiled;
    },
  });
  try {
    act();
  } finally {
    globalThis.Function = original;
  }
  return count;
}

describe('generatedCode', () => {
  test('shows a branch for each type met, with the method that it selects', () => {
    @trait
    abstract class Fly {}
    class Duck {}
    assignTo(Duck, Fly);
    const tickle = traitfn('tickle')
      .when([Can(Fly)], () => 'flies')
      .when([Any], () => 'laughs');
    [new Duck(), 1].forEach((value) => tickle(value));
    expectCode(
      generatedCode(tickle),
      text`
      'use strict';
      const { apply, lookup, keyOf, Duck_1, method_2, Number_3, method_4 } = scope;
      // tickle
      return function (arg1) {
        if (arguments.length === 1) {
          const type1 = keyOf(arg1);
          if (type1 === Duck_1) return method_2.call(this, arg1); // (Can(Fly))
          if (type1 === Number_3) return method_4.call(this, arg1); // (Any)
        }
        return apply(lookup, this, arguments); // any other call
      };`,
    );
  });

  test('is the very source that was compiled', () => {
    class Duck {}
    const quack = traitfn('quack').when([Duck], () => 'quack');
    const log = loggedBy(() => quack(new Duck())).replace(/^│ {4}/gm, '');
    expect(log.includes(generatedCode(quack))).toBe(generates);
  });

  test('serves a function that was never called, from the known types', () => {
    class Duck {}
    const meet = traitfn('meet').when([Duck, Null], () => 'alone');
    const source = generatedCode(meet);
    expect(source).toMatch(/^\/\/ Not running: /);
    expect(source).toMatch(/if \(\w+ === Duck\w*\) {\n +if \(\w+ === Null\w*\) return /);
  });

  test("calls a contract's method by name, so that it is looked up on each call", () => {
    @trait
    abstract class Fly {
      @required static fly;
    }
    class Duck {
      fly() {}
    }
    assignTo(Duck, Fly);
    Fly.fly(new Duck(), 10);
    expect(generatedCode(Fly.fly)).toMatch(/{ const (\w+) = \w+; return \1\.fly\(\w+\); }/);
  });

  test.each([
    '*/ throw 1 /*',
    'a\nthrow 1',
    'a\u2028throw 1',
    'class',
    '9',
    'lookup',
    '`${x}`',
    'été',
  ])('keeps the name %j as text', (name) => {
    const Odd = {
      [name]: class {
        [name]() {
          return 'method';
        }
      },
    }[name];
    const Named = { [name]: class {} }[name];
    required(Named, name);
    trait(Named);
    assignTo(Odd, Named);
    const fn = traitfn(name).when([Named], () => 'body');
    expectColdAndHot([() => fn(new Odd()), 'body'], [() => Named[name](new Odd()), 'method']);
    expect(generatedCode(fn).startsWith('// Not running')).toBe(!generates);
  });
});

describe('compiling', () => {
  test('does not happen for functions that are never called', () => {
    const declareMany = () => heat(() => traitfn('idle').when([Any], () => 0), 10_000);
    expect(compilesDuring(declareMany)).toBe(0);
  });

  test('happens once a function is hot, and not again while nothing changes', () => {
    const one = traitfn('one').when([Number], () => 1);
    expect(compilesDuring(() => one(0))).toBe(0);
    expect(compilesDuring(() => heat(() => one(0), 5000))).toBe(generates ? 1 : 0);
  });

  test('backs off when declarations come between calls', () => {
    @trait
    abstract class Fly {}
    const fly = traitfn('fly').when([Fly], () => 'up');
    const churn = () => {
      class Bird {}
      assignTo(Bird, Fly);
      fly.when([class {}], () => 'a method, so that the function forgets');
      heat(() => expect(fly(new Bird())).toBe('up'), 120);
    };
    expect(compilesDuring(() => heat(churn, 100))).toBe(generates ? 2 : 0);
  });

  test('is not even tried after setCodeGeneration(false)', () => {
    const one = traitfn('one').when([Number], () => 1);
    setCodeGeneration(false);
    try {
      expect(compilesDuring(() => expectColdAndHot([() => one(0), 1]))).toBe(0);
    } finally {
      setCodeGeneration(true);
    }
  });

  test('leaves a type to be resolved once, however often it is met', () => {
    const rule = jest.fn(() => true);
    @trait({ when: rule })
    abstract class Ruled {}
    const fn = traitfn('fn').when([Ruled], () => 0);
    heat(() => [fn(1), fn('a')]);
    expect(rule.mock.calls).toEqual([[Number], [String]]);
  });
});

describe('a hot function', () => {
  test('reflects a later declaration through the same reference', () => {
    @trait
    abstract class Fly {
      @required static fly;
    }
    class Duck {}
    const { fly } = Fly;
    const duck = new Duck();
    const tickle = traitfn('tickle').when([Fly], () => 'flies');
    const calls = [
      () => tickle(duck),
      () => fly(duck),
      () => hasTrait(duck, Fly),
      () => duck instanceof Fly,
    ];
    const expectAll = (answers) => expectColdAndHot(...calls.map((call, n) => [call, answers[n]]));
    expectAll(['no-method', 'missing-trait', false, false]);
    implement(Fly, Duck, { fly: () => 'flaps' });
    expectAll(['flies', 'flaps', true, true]);
    tickle.when([Duck], () => 'quacks');
    expectAll(['quacks', 'flaps', true, true]);
  });

  test('passes on exactly the arguments given, and this', () => {
    const echo = traitfn('echo').when([Any, Any], function (...args) {
      return [this, args];
    });
    const owner = {};
    heat(() => echo(1, 2));
    const lists = [[], [1], [1, 2], [1, 2, 3], Array(40).fill(1)];
    expectColdAndHot(...lists.map((args) => [() => echo.apply(owner, args), [owner, args]]));
  });

  test('resolves a type once, however many arguments follow it', () => {
    const rule = jest.fn(() => true);
    const fn = traitfn('fn').when([trait({ when: rule })(class {})], (...args) => args.length);
    const counts = [1, 2, 3, 17, 40];
    expectColdAndHot(...counts.map((count) => [() => fn(...Array(count).fill(0)), count]));
    expect(rule.mock.calls).toEqual([[Number]]);
  });

  test('takes a missing argument for undefined, where other calls have one', () => {
    @trait
    abstract class Make {
      @required({ args: [ClassOf(Self)] }) static make;
    }
    class Duck {
      static make() {
        return 'made';
      }
    }
    assignTo(Duck, Make);
    const meet = traitfn('meet')
      .when([Duck, Duck], () => 'pair')
      .when([Duck, Undefined], () => 'alone')
      .when([Undefined, Undefined], () => 'nobody');
    const duck = new Duck();
    expectColdAndHot(
      [() => meet(duck, duck), 'pair'],
      [() => meet(duck), 'alone'],
      [() => meet(duck, undefined), 'alone'],
      [() => meet(), 'nobody'],
      [() => Make.make(Duck), 'made'],
      [() => Make.make(), 'no-method'],
    );
  });

  test('serves more pairs of classes than it has branches for', () => {
    const classes = Array.from({ length: 20 }, () => class {});
    const pair = traitfn('pair');
    const calls = classes.flatMap((A, a) =>
      classes.map((B, b) => {
        pair.when([A, B], () => 20 * a + b);
        return () => pair(new A(), new B());
      }),
    );
    // Behind this class the tree looks at a class, by a key that is also its subclass's prototype.
    const [First] = classes;
    class Factory {}
    class Heir extends First {}
    pair
      .when([Factory, ClassOf(Object)], () => 'class')
      .when([Factory, ClassOf(Heir)], () => 'heir');
    heat(() => expect(calls.map((call) => call())).toEqual([...calls.keys()]), 10);
    expectColdAndHot(
      [() => pair(new Factory(), First), 'class'],
      [() => pair(new Factory(), Heir), 'heir'],
    );
  });

  test('asks nothing of a class whose member is named like a flag of ours', () => {
    class Account {
      #out = 5;
      get withdrawn() {
        return this.#out;
      }
    }
    const Savings = class extends Account {};
    const taken = traitfn('taken').when([Account], (account) => account.withdrawn);
    const tagged = traitfn('tagged')
      .when([Account, 'a'], () => 1)
      .when([Any], () => 0);
    const calls = [
      [() => taken(new Savings()), 5],
      [() => tagged(new Savings(), 'a'), 1],
    ];
    expectColdAndHot(...calls);
    // A declaration looks again at each prototype that was seen.
    traitfn('other');
    expectColdAndHot(...calls);
    expect(generatedCode(taken)).toContain('Savings');
  });

  test('tells a boxed number from a primitive', () => {
    const kind = traitfn('kind')
      .when([Object], () => 'object')
      .when([Number], () => 'number');
    heat(() => kind(new Number(1)));
    expectColdAndHot([() => kind(1), 'number'], [() => kind(new Number(1)), 'object']);
  });

  test('takes a revoked proxy for a bare object', () => {
    @trait
    abstract class Fly {}
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    heat(() => hasTrait({}, Fly));
    expectColdAndHot([() => hasTrait(proxy, Fly), false], [() => proxy instanceof Fly, false]);
  });

  test('serves more classes than it pins, from its table', () => {
    @trait
    abstract class Numbered {
      @required static number;
    }
    const numberOf = traitfn('numberOf');
    const values = Array.from({ length: 300 }, (_, index) => {
      class Item {}
      if (index % 2) implement(Numbered, Item, { number: () => index });
      else Object.assign(Item.prototype, { number: () => index });
      assignTo(Item, Numbered);
      numberOf.when([Item], () => index);
      return new Item();
    });
    for (const fn of [numberOf, Numbered.number]) {
      heat(() => expect(values.map((value) => fn(value))).toEqual([...values.keys()]), 10);
      expect(new Set(generatedCode(fn).match(/(?<==== )Item\w*/g)).size).toBeLessThanOrEqual(64);
    }
  });
});

test('on 4 × 4 classes, each method gets the this and the arguments of its call', () => {
  const classes = [class A {}, class B {}, class C {}, class D {}];
  const meet = traitfn('meet').when([Any, Any], () => 'other');
  const pairs = classes.flatMap((First) => classes.map((Second) => [First, Second]));
  for (const [index, pair] of pairs.entries())
    meet.when(pair, function (...args) {
      return [this, index, args.length];
    });
  const host = { meet };
  for (let round = 0; round < 30; round++)
    for (const [index, [First, Second]] of pairs.entries())
      expect(host.meet(new First(), new Second(), 0)).toEqual([host, index, 3]);
  expect([meet(new classes[0](), 1, 0), meet(null, new classes[0](), 0)]).toEqual([
    'other',
    'other',
  ]);
});
