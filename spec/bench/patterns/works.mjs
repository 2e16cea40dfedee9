// Each contender gives a loop of calls that verifies its own total. The first of a work is ours.
import assert from 'node:assert/strict';
import * as traits from '../../../dist/index.mjs';
import { Eq } from '../../../dist/std.mjs';
import { fresh } from '../dispatch/world.mjs';

const { Any, assign, Can, ClassOf, derive, implement, Of, required, Rest, trait, traitfn } = traits;

export const CALLS = 1000;

const listOf = (length, make) => Array.from({ length }, (_, n) => make(n));
const returning = (source) => fresh(`return ${source};`);

/** `call` is an expression of `f` and `a`, one of `values`. */
function loopOver(values, call, f, total) {
  const loop = fresh(
    `return () => {
      let total = 0;
      for (let i = 0; i < ${CALLS}; i++) { const a = values[i]; total += ${call}; }
      return total;
    };`,
    { f, values },
  );
  return { run: () => assert.equal(loop(), total) };
}

/** Four classes that have a trait, and for each call the index of one, in a seeded order. */
function shapes() {
  const Shape = trait(class {});
  const classes = listOf(4, (n) => returning(`class Shape${n} { size = ${n}; }`));
  for (const Class of classes) assign(Can(Shape))(Class);
  let seed = 1;
  const picks = listOf(CALLS, () => (seed = (seed * 48271) % 2147483647) % classes.length);
  return { Shape, classes, picks, total: picks.reduce((sum, n) => sum + n) };
}

/** `kind` gives the pattern of an item, the same as an expression, and the nth item. */
function onArrays(length, kind, budget) {
  const contender = (make) => () => {
    const { pattern, test, scope, item } = kind();
    // A few arrays take turns, so that the long ones stay in the processor's cache.
    const arrays = listOf(16, (start) => listOf(length, (n) => item(start + n)));
    const values = listOf(CALLS, (n) => arrays[n % arrays.length]);
    return loopOver(values, 'f(a)', make(pattern, test, scope), CALLS * length);
  };
  const contenders = {
    traitfn: contender((pattern) =>
      traitfn('f')
        .when([Of(Array, pattern)], returning('(items) => items.length'))
        .when([Any], returning('() => 0')),
    ),
    '`every`': contender((_, test, scope) =>
      fresh(
        `return (a) => (Array.isArray(a) && a.every((item) => ${test}) ? a.length : 0);`,
        scope,
      ),
    ),
  };
  return { budget, contenders };
}

const numbers = () => ({ pattern: Number, test: "typeof item === 'number'", item: (n) => n });

function instances() {
  const { Shape, classes, picks } = shapes();
  const test = classes.map(({ name }) => `item instanceof ${name}`).join(' || ');
  const scope = Object.fromEntries(classes.map((Class) => [Class.name, Class]));
  return { pattern: Shape, test, scope, item: (n) => new classes[picks[n % CALLS]]() };
}

/** A function on four classes, with `more` methods beside those. */
function onShapes(more = () => {}) {
  const { classes, picks, total } = shapes();
  const f = traitfn('f');
  for (const Class of classes) f.when([Class], returning('(shape) => shape.size'));
  more(f, classes);
  const values = picks.map((n) => new classes[n]());
  return { f, classes, picks, total, plain: loopOver(values, 'f(a)', f, total) };
}

/** The peer is the faster of two calls on an instance: of that function, and of one without `more`. */
function besidePlain(more, rare) {
  function bothKinds() {
    const world = onShapes(more);
    const loops = [rare(world), world.plain];
    for (const { run } of loops) run();
    return loops;
  }
  const contenders = {
    traitfn: () => bothKinds()[0],
    'a plain call': () => bothKinds()[1],
    'a plain call, no such method': () => onShapes().plain,
  };
  return { budget: 3, contenders };
}

/** What a lazily imported module might do, with a trait that the hot calls use. */
function declaring(Trait) {
  return () => {
    class Late {
      area() {}
    }
    assign(Can(Trait))(Late);
  };
}

function amidDeclarations(prepare) {
  const contenders = {
    declaring() {
      const [{ run }, Trait] = prepare();
      return { run, between: declaring(Trait) };
    },
    'no declarations': () => ({ ...prepare()[0], between() {} }),
  };
  return { budget: 3, contenders };
}

function traitCalls() {
  const { Shape, classes, picks, total } = shapes();
  const f = traitfn('f').when([Shape], returning('(shape) => shape.size'));
  return [
    loopOver(
      picks.map((n) => new classes[n]()),
      'f(a)',
      f,
      total,
    ),
    Shape,
  ];
}

function contractCalls() {
  const { classes, picks, total } = shapes();
  class Sized {}
  required(Sized, 'area');
  trait(Sized);
  for (const Class of classes) implement(Sized, Class, { area: returning('({ size }) => size') });
  return [
    loopOver(
      picks.map((n) => new classes[n]()),
      'f.area(a)',
      Sized,
      total,
    ),
    Sized,
  ];
}

function equalityCalls() {
  const Point = derive(Eq)(returning('class Point { x = 1; y = 2; }'));
  const pairs = listOf(CALLS, () => [new Point(), new Point()]);
  return [loopOver(pairs, '+f.equals(a[0], a[1])', Eq, CALLS), trait(class {})];
}

export const works = {
  '`Of(Array, Number)`, 4 items': onArrays(4, numbers, 10),
  '`Of(Array, Number)`, 1,000 items': onArrays(1000, numbers, 10),
  '`Of(Array, Shape)`, 1,000 items of 4 classes': onArrays(1000, instances),
  '`ClassOf`, 4 classes': besidePlain(
    (f, classes) =>
      classes.forEach((Class, n) => f.when([ClassOf(Class)], returning(`() => ${n}`))),
    ({ f, classes, picks, total }) =>
      loopOver(
        picks.map((n) => classes[n]),
        'f(a)',
        f,
        total,
      ),
  ),
  '`Rest(Number)`, 3 numbers': besidePlain(
    (f) => f.when([Number, Rest(Number)], returning('(a, b, c) => a + b - c')),
    ({ f, picks, total }) => loopOver(picks, 'f(a, i, i)', f, total),
  ),
  'a trait function, between declarations': amidDeclarations(traitCalls),
  'a contract, between declarations': amidDeclarations(contractCalls),
  '`Eq.equals`, between declarations': amidDeclarations(equalityCalls),
};
