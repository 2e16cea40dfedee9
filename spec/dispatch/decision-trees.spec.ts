import {
  AllOf,
  Any,
  assignTo,
  ClassOf,
  generatedCode,
  Not,
  Of,
  Rest,
  traitfn,
  Where,
} from 'binary-traits';
import { expectCode } from '../support/generated-code';
import { expectColdAndHot, text } from '../support/observe';
import { many, newTrait } from '../support/traits';

const generates = SPEC_MODE !== 'no-codegen';

test('generated code reads the tag once and switches on it, with a branch for a nested record', () => {
  const print = traitfn('print')
    .when([{ right: { value: 0 }, type: 'Sum' }], () => 'left')
    .when([{ type: 'Name' }], () => 'name')
    .when([{ type: 'Sum' }], () => 'sum')
    .when([{ type: 'Unused' }], () => 'unused')
    .when([Any], () => 'other');
  const nodes = [
    { type: 'Name' },
    { type: 'Sum', right: { value: 0 } },
    { type: 'Sum', right: { value: 1 } },
    { type: 'Call' },
  ];
  expect(nodes.map((node) => print(node))).toEqual(['name', 'left', 'sum', 'other']);
  expectCode(
    generatedCode(print),
    text`
    'use strict';
    const { apply, lookup, method_1, method_2, resume, method_3, method_4 } = scope;
    // print
    return function (arg1) {
      if (arguments.length === 1 && this === undefined) {
        if (typeof arg1 === 'object' ? arg1 !== null : typeof arg1 === 'function') {
          const type$1 = arg1.type;
          switch (type$1) {
            case "Sum": {
              const right$2 = arg1.right;
              if (typeof right$2 === 'object' ? right$2 !== null : typeof right$2 === 'function') {
                const value$3 = right$2.value;
                switch (value$3) {
                  case 0: return method_1(arg1); // ({ right: { value: 0 }, type: "Sum" })
                }
                if (typeof value$3 === 'number') return method_2(arg1); // ({ type: "Sum" })
                return resume(this, [arg1], [type$1, right$2, value$3]);
              }
              return resume(this, [arg1], [type$1, right$2]);
            }
            case "Name": return method_3(arg1); // ({ type: "Name" })
            case "Unused":
              return resume(this, [arg1], [type$1]);
          }
          if (typeof type$1 === 'string') return method_4(arg1); // (Any)
          return resume(this, [arg1], [type$1]);
        }
        return resume(this, [arg1], []);
      }
      return apply(lookup, this, arguments); // any other call
    };`,
  );
  expect(print({ type: 'Unused' })).toBe('unused');
});

test('before any call, the code is that for the rows of the table', () => {
  const fn = traitfn('f')
    .when(['GET'], String)
    .when([{ id: 1 }], Number);
  expect(generatedCode(fn)).toMatch(/^\/\/ Not running[^]*case "GET": return[^]*case 1: return/);
});

test('keys and literals stay text', () => {
  const hostile = [
    '"); throw 1; ("',
    "'`${x}`\\",
    '\n\u2028*/',
    '__proto__',
    'a b',
    'arguments',
    '$',
  ];
  const fn = traitfn('f').when([Any], () => -1);
  hostile.forEach((word, index) => fn.when([{ tag: word, [word]: word }], () => index));
  expectColdAndHot(
    ...hostile.map((word, index) => [() => fn({ tag: word, [word]: word }), index]),
    [() => fn({ tag: 'a b' }), -1],
  );
  expect(generatedCode(fn).startsWith("'use strict'")).toBe(generates);
});

test('this and every argument reach the method, however calls vary once it is hot', () => {
  const fn = traitfn('f').when(['a'], function (...args) {
    return [this, ...args];
  });
  const host = { fn };
  expectColdAndHot([() => fn('a'), [undefined, 'a']]);
  expectColdAndHot(
    [() => host.fn('a'), [host, 'a']],
    [() => fn('a', 1, 2), [undefined, 'a', 1, 2]],
    [() => fn('a', ...many(40, Number)).length, 42],
  );
});

test('a property is read once, also by the call that leaves the generated code', () => {
  const fn = traitfn('f')
    .when([{ type: 'a', size: 1 }], () => 'one')
    .when([{ type: 'a', size: 2 }], () => 'two');
  expectColdAndHot([() => fn({ type: 'a', size: 1 }), 'one']);
  const reads = [];
  const sizes = [2, 1];
  const value = new Proxy(
    {},
    { get: (_, key) => (reads.push(key), key === 'type' ? 'a' : sizes.shift()) },
  );
  expect([fn(value), reads.sort()]).toEqual(['two', ['size', 'type']]);
});

test('nor does it read again when the tree has outgrown the generated code', () => {
  const fn = traitfn('f')
    .when([AllOf({ a: String }, { b: Number }, Not({ b: 2 }))], () => 'one')
    .when(
      [AllOf({ a: String }, { b: Number }, Not({ b: 1 }), Not({ b: Not(2) }), Not({ a: 'x' }))],
      () => 'two',
    )
    .when([Any], () => 'other');
  expectColdAndHot([() => fn({ a: 'y', b: 1 }), 'one']);
  expect(fn({ a: 'y', b: 2 })).toBe('two');
  const reads = [];
  const value = new Proxy(
    { a: 'x', b: 2 },
    { get: (target, key) => (reads.push(key), target[key]) },
  );
  expect([fn(value), reads.sort()]).toEqual(['other', ['a', 'b']]);
});

test('values, classes and contents mix in one function', () => {
  class Duck {}
  class Mallard extends Duck {}
  const fn = traitfn('f')
    .when([{ items: Of(Array, Number) }], () => 'numbers')
    .when([{ type: 'make', what: ClassOf(Mallard) }], () => 'mallards')
    .when([Duck], () => 'duck')
    .when([Any], () => 'other');
  const box = { items: [1] };
  expectColdAndHot(
    [() => ((box.items[0] = 1), fn(box)), 'numbers'],
    [() => ((box.items[0] = ''), fn(box)), 'other'],
    [
      () => [Mallard, Duck, {}].map((what) => fn({ type: 'make', what })),
      ['mallards', 'other', 'other'],
    ],
    [() => fn(new Mallard()), 'duck'],
  );
});

test('a method that is added later takes effect, even from inside a test', () => {
  let add = () => {};
  const fn = traitfn('f')
    .when([Where({ type: 'a' }, () => (add(), true))], () => 'a')
    .when([Any], () => 'other');
  expectColdAndHot([() => fn({ type: 'a' }), 'a'], [() => fn({ type: 'b' }), 'other']);
  add = () => ((add = () => {}), fn.when([{ type: 'b' }], () => 'b'));
  expectColdAndHot([() => fn({ type: 'a' }), 'a'], [() => fn({ type: 'b' }), 'b']);
});

test('the code does not grow with the values met', () => {
  const fn = traitfn('f')
    .when([{ type: 'a' }], () => 1)
    .when(['a'], () => 1)
    .when([Any], () => 0);
  const meet = (count) => many(count, (n) => fn({ type: `t${n}` }) + fn(`t${n}`));
  meet(1);
  const code = generatedCode(fn);
  expect([new Set(meet(5000)), generatedCode(fn)]).toEqual([new Set([0]), code]);
});

test('classes, contents and further arguments are decided behind the test of the type', () => {
  class Duck {}
  const fn = traitfn('f')
    .when([Duck], () => 'duck')
    .when([ClassOf(Duck)], () => 'class')
    .when([Of(Array, Number)], () => 'numbers')
    .when([Number, Rest(Number)], () => 'sizes')
    .when([Any], () => 'other');
  expectColdAndHot(
    [() => fn(new Duck()), 'duck'],
    [() => fn(Duck), 'class'],
    [() => fn(() => {}), 'other'],
    [() => fn([1]), 'numbers'],
    [() => fn(['a']), 'other'],
    [() => fn(1, 2), 'sizes'],
  );
  expectCode(
    generatedCode(fn),
    text`
    'use strict';
    const { apply, lookup, keyOf, DuckClass, Function, Duck, duck, ofClass, classKeyOf, other, Array, hasContents, numbers, Number, sizes } = scope;
    // f
    return function (arg1, arg2) {
      if (arguments.length === 1) {
        let type1;
        if (arg1 === DuckClass) type1 = Function;
        else type1 = keyOf(arg1);
        if (type1 === Duck) return duck.call(this, arg1); // (Duck)
        if (type1 === Function) {
          if (arg1 === DuckClass) return ofClass.call(this, arg1); // (ClassOf(Duck))
          if (classKeyOf(arg1) === classKeyOf) return other.call(this, arg1); // (Any)
        }
        if (type1 === Array) {
          const passes = hasContents(arg1);
          if (passes) return numbers.call(this, arg1); // (Of(Array, Number))
          return other.call(this, arg1); // (Any)
        }
      }
      if (arguments.length === 2) {
        const type1 = keyOf(arg1);
        if (type1 === Number) {
          if (typeof arg2 === 'number') return sizes.call(this, arg1, arg2); // (Number, Rest(Number))
        }
      }
      return apply(lookup, this, arguments); // any other call
    };`,
  );
});

test('more classes than the code has room for can be passed as values', () => {
  const classes = many(100, () => class {});
  const fn = traitfn('f');
  classes.forEach((Class, index) => fn.when([ClassOf(Class)], () => index));
  expectColdAndHot([() => classes.map((Class) => fn(Class)), [...classes.keys()]]);
});

test('the code does not grow with the callbacks that meet ClassOf', () => {
  const fn = traitfn('f')
    .when([ClassOf(Object)], () => 1)
    .when([Any], () => 0);
  const meet = (count) => many(count, (n) => fn(() => n));
  meet(1);
  const code = generatedCode(fn);
  expect([new Set(meet(500)), generatedCode(fn)]).toEqual([new Set([0]), code]);
});

test('a type may have no branch for a count of arguments that another type has', () => {
  const [Fly, Swim] = many(2, () => newTrait());
  class Duck {}
  class Rock {}
  assignTo(Duck, Fly, Swim);
  const fn = traitfn('f')
    .when([Any, Rest(Fly)], () => 'any')
    .when([Swim, Rest(Fly)], () => 'swimmer');
  expectColdAndHot([() => fn(new Duck(), new Duck()), 'swimmer'], [() => fn(new Rock()), 'any']);
});

test('Rest serves more combinations of classes than the code has room for', () => {
  const Shape = newTrait();
  const values = many(7, () => new (class {})());
  for (const { constructor } of values.slice(1)) assignTo(constructor, Shape);
  const fn = traitfn('f')
    .when([Rest(Shape)], () => true)
    .when([], () => false);
  const lists = many(7 ** 5, (n) => [...n.toString(7)].map((digit) => values[+digit]));
  for (let round = 0; round < 2; round++) {
    expect(lists.filter((args) => fn(...args) === args.includes(values[0]))).toEqual([]);
    expect(generatedCode(fn).startsWith("'use strict'")).toBe(generates);
  }
});
