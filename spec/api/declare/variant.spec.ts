import { ambiguities, Any, assignTo, Can, Cannot, check, checkAll } from 'binary-traits';
import { dispatchTable, examplesFor, hasTrait, implement, law, PlainObject } from 'binary-traits';
import { provided, registryOf, required, Self, trait, traitfn, traitOf } from 'binary-traits';
import { traitsOf, variant } from 'binary-traits';
import { errorOf } from '../../support/messages';
import { expectColdAndHot, failureOf, loggedBy, placeless, text } from '../../support/observe';
import { orders } from '../../support/orders';
import { disposeAll } from '../../support/registry';
import { newTrait } from '../../support/traits';

beforeEach(disposeAll);

function shapes() {
  @trait
  abstract class Area {
    @required({ args: [Self], returns: Number }) static area;
    @provided({ args: [Self, Self] }) static exceeds(a, b) {
      return Area.area(a) > Area.area(b);
    }
    @law static isPositive(shape) {
      return Area.area(shape) > 0;
    }
  }
  const Circle = variant('Circle', { kind: 'circle' });
  const Square = variant('Square', { kind: 'square' });
  implement(Area, Circle, { area: ({ r }) => 3 * r * r });
  implement(Area, Square, { area: ({ side }) => side * side });
  return { Area, Circle, Square, Red: variant('Red', { colour: 'red' }) };
}

test('plain objects get a contract by their tag, afresh on each call, and no instance does', () => {
  const { Area } = shapes();
  const shape = { r: 2, side: 2 };
  class Disc {
    kind = 'circle';
  }
  expectColdAndHot(
    [() => Area.area(Object.assign(shape, { kind: 'circle' })), 12],
    [() => Area.area(Object.assign(shape, { kind: 'square' })), 4],
    [() => Area.area(Object.assign(Object.create(null), shape)), 4],
    [() => Area.area(new Disc()), 'missing-trait'],
    [() => [shape instanceof Area, hasTrait({}, Area)], [true, false]],
    [() => Area.exceeds(shape, { kind: 'square', side: 1 }), true],
    [() => Area.exceeds(shape, { kind: 'circle', r: 1 }), 'no-method'],
  );
  expect(failureOf(() => Area.area({ kind: 'line', secret: 1 }))).toBe(text`
    TraitError [missing-trait]: Area.area needs Can(Area), which { kind: "line" } does not have
      help: call implement(Area, variant('Name', { kind: "line" }), { area(…) {…} })`);
});

test('it is nearer than PlainObject, and than a variant that asks less, in any order', () => {
  for (const order of orders([0, 1, 2])) {
    disposeAll();
    const Label = newTrait({}, 'label');
    const types = [PlainObject, variant('A', { a: 1 }), variant('AB', { a: 1, b: 1 })];
    for (const index of order) implement(Label, types[index], { label: () => index });
    assignTo(variant('AC', { a: 1, b: 2 }), Cannot(Label));
    expectColdAndHot(
      [() => [{ b: 1 }, { a: 1 }, { a: 1, b: 1 }].map((value) => Label.label(value)), [0, 1, 2]],
      [() => Label.label({ a: 1, b: 2 }), 'missing-trait'],
    );
  }
});

test('two that disagree are ambiguous, which checkAll foresees, until a variant of both settles it', () => {
  const { Area, Red } = shapes();
  const redCircle = { kind: 'circle', colour: 'red', r: 1 };
  assignTo(Red, Cannot(Area));
  expect(failureOf(() => hasTrait(redCircle, Area))).toBe(text`
    TraitError [ambiguous]: a value is both Circle, which is Can(Area), and Red, which is Cannot(Area)
      help: declare a variant whose record has the keys of both, and assign it a side`);
  expect(checkAll().warnings.length).toBe(2);
  assignTo(variant('RedCircle', { kind: 'circle', colour: 'red' }), Area);
  expect([Area.area(redCircle), checkAll().warnings.length]).toEqual([3, 1]);
});

test('two implementations tie, as an error once a known variant has both', () => {
  const { Area, Red } = shapes();
  implement(Area, Red, { area: () => 1 });
  expect(errorOf(() => Area.area({ kind: 'circle', colour: 'red' })).code).toBe('ambiguous');
  variant('RedCircle', { kind: 'circle', colour: 'red' });
  expect(ambiguities(Area.area).map(({ severity, types }) => [severity, types])).toEqual([
    ['error', ['RedCircle']],
    ['warning', undefined],
  ]);
});

test('two with equal records are a conflict, until the first is disposed of', () => {
  variant('Circle', { kind: 'circle', filled: true });
  const again = () => variant('Disc', { filled: true, kind: 'circle' });
  expect(errorOf(again).code).toBe('conflict');
  registryOf(__filename).dispose();
  expect(`${again()}`).toBe('Disc');
});

test('it is a type to queries, methods, relations and rules', () => {
  const { Area, Circle, Square, Red } = shapes();
  const Fits = newTrait({ arity: 2 });
  const Plain = newTrait({ when: (type) => type === PlainObject });
  assignTo([Circle, Square], Fits);
  assignTo([Date, Red], Fits);
  const put = traitfn('put')
    .when([Any, Any], Can(Fits).on(0, 1), () => 'fits')
    .when([Square, Any], () => 'square')
    .when([{ kind: 'square' }, Any], () => 'any square')
    .when([Area, Any], () => 'has an area');
  const [circle, square] = [{ kind: 'circle' }, { kind: 'square' }];
  expect([traitOf(Area, Circle), traitOf(Area, Red), traitOf(Fits, Circle, Square)]).toEqual([
    Can(Area),
    Cannot(Area),
    Can(Fits),
  ]);
  expect(new Set(traitsOf(Circle))).toEqual(new Set([Can(Area), Can(Plain)]));
  expectColdAndHot(
    [() => put(square, circle), 'square'],
    [() => put(circle, circle), 'has an area'],
    [() => put(new Date(), { colour: 'red' }), 'fits'],
  );
  expect(registryOf(__filename).types).toEqual(expect.arrayContaining([Circle, Red]));
});

test('check reviews it, tries laws on its examples, and gives a stub', () => {
  const { Area, Circle, Square, Red } = shapes();
  examplesFor(Circle, () => [{ kind: 'circle', r: 0 }]);
  examplesFor(Square, () => [{ kind: 'circle' }]);
  assignTo(Red, Area);
  expect(check(Circle).misses.map(({ detail }) => detail)).toEqual([
    'isPositive({ kind: "circle", r: 0 }) returned false',
  ]);
  expect(check(Square).misses[0].detail).toContain('must return an array of Square values');
  expect(check(Red).misses[0].stub).toMatch(/^implement\(Area, Red, { area\(self\): number/);
  expect(checkAll().reviews.map(({ name }) => name)).toEqual(['Circle', 'Square', 'Red']);
});

test('tables and verbose mode show it', () => {
  expect(placeless(dispatchTable(shapes().Area.area))).toBe(text`
    Area.area
     argument 1   Area     method
     Circle       Can      (Circle)        @
     Square       Can      (Square)        @
     otherwise             missing-trait`);
  expect(loggedBy(() => variant('Dot', { kind: 'dot' }))).toContain(
    'Dot = a PlainObject that matches { kind: "dot" }',
  );
});

describe('the help for a failed call', () => {
  test('names the variant that the value already is', () => {
    const { Area, Red } = shapes();
    const call = () => Area.area({ colour: 'red' });
    expect(errorOf(call).help).toBe('call implement(Area, Red, { area(…) {…} })');
    assignTo(Red, Area);
    expect(errorOf(call).help).toContain('add implement(Area, Red, { area(self)');
    implement(Area, Red, { area: () => 7 });
    expect(call()).toBe(7);
  });

  test('names the nearest of several variants', () => {
    const { Area } = shapes();
    variant('BigRed', { colour: 'red', big: true });
    variant('Round', { round: true });
    expect(errorOf(() => Area.area({ colour: 'red', big: true, round: true })).help).toContain(
      'implement(Area, BigRed,',
    );
  });

  test('names the variant that opted out', () => {
    const { Area, Red } = shapes();
    implement(Area, PlainObject, { area: () => 0 });
    assignTo(Red, Cannot(Area));
    expect(errorOf(() => Area.area({ colour: 'red' })).help).toMatch(
      /^Red was assigned Cannot\(Area\) at /,
    );
  });

  test('says that an instance of a class is no variant', () => {
    const { Area, Circle } = shapes();
    class Node {
      kind = 'circle';
    }
    const note = 'Circle is a variant, so it matches only plain objects';
    const error = errorOf(() => Area.area(new Node()));
    expect(error.message).toContain(note);
    expect(error.help).toMatch(/^add @assign\(Can\(Area\)\) to Node/);
    expect(errorOf(() => traitfn('f').when([Circle], String)(new Node())).message).toContain(note);
  });
});

describe('a record in the place of a type', () => {
  const record = { kind: 'circle', token: 'secret' };

  test.each([
    ['assignTo', 'alone', () => assignTo(record, newTrait())],
    ['assignTo', 'in a relation', () => assignTo([Date, record], newTrait({ arity: 2 }))],
    ['examplesFor', 'alone', () => examplesFor(record, () => [])],
    ['traitsOf', 'alone', () => traitsOf(record)],
  ])('is refused by %s, %s, and is not shown', (place, _how, mistake) => {
    const { code, message, help } = errorOf(mistake);
    expect(code).toBe('invalid-declaration');
    expect(message).toContain(`${place} needs a type, but got an object`);
    expect(help).toContain('variant(');
    expect(message + help).not.toContain('secret');
  });

  test.each([
    ['an empty object', {}],
    ['a module', { __esModule: true, Date }],
    ['a prototype', class {}.prototype],
  ])('is not confused with %s', (_what, given) => {
    expect(errorOf(() => assignTo(given, newTrait())).help).toContain('pass a class');
  });
});
