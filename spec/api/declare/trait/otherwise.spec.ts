import { AnyOf, assign, assignTo, Cannot, explain, hasTrait, implement } from 'binary-traits';
import { required, trait, traitsOf } from 'binary-traits';
import { expectColdAndHot, failureOf } from '../../../support/observe';

function scene() {
  @trait({
    otherwise: (prototype) => ('toJSON' in prototype ? { wire: () => 'last resort' } : undefined),
  })
  abstract class Wire {
    @required static wire;
  }
  class Stamp {
    toJSON() {}
  }
  return { Wire, Stamp, wire: Wire.wire };
}

test('otherwise gives the trait and its implementations to the types that it accepts', () => {
  const { Wire, Stamp, wire } = scene();
  expectColdAndHot(
    [() => wire(new Stamp()), 'last resort'],
    [() => wire(new Map()), 'missing-trait'],
    [() => wire({ toJSON() {} }), 'missing-trait'],
    [() => wire(1), 'missing-trait'],
  );
  expect(traitsOf(Stamp).map(({ trait }) => trait)).toContain(Wire);
  expect(explain(wire, Stamp)).toContain('Stamp has Can(Wire) by its definition');
});

test.each<[string, (found: ReturnType<typeof scene>) => void]>([
  ['for the type', ({ Wire, Stamp }) => implement(Wire, Stamp, { wire: () => 'declared' })],
  ['for an ancestor', ({ Wire }) => implement(Wire, Object, { wire: () => 'declared' })],
  [
    'in a blanket',
    ({ Wire, Stamp }) => implement(Wire, AnyOf(Stamp, Date), { wire: () => 'declared' }),
  ],
])('an implementation %s comes first', (_, declare) => {
  const found = scene();
  declare(found);
  expect(found.wire(new found.Stamp())).toBe('declared');
});

test('a type can opt out of it, and one that is merely assigned the trait is served by it', () => {
  const { Wire, Stamp, wire } = scene();
  @assign(Wire)
  class Seal extends Stamp {}
  assignTo(Stamp, Cannot(Wire));
  expect([hasTrait(new Stamp(), Wire), wire(new Seal())]).toEqual([false, 'last resort']);
});

test('a contract that it gives no function for is a missing implementation', () => {
  @trait({ otherwise: () => ({ wire: 'text' }) })
  abstract class Wire {
    @required static wire;
    @required static valueOf;
  }
  expectColdAndHot(
    [() => Wire.wire(new Date()), 'missing-implementation'],
    [() => Wire.valueOf(new Map()), 'missing-implementation'],
  );
});

test('a relation cannot have one', () => {
  expect(failureOf(() => trait({ arity: 2, otherwise: () => undefined })(class {}))).toMatch(
    /cannot go on a relation/,
  );
});
