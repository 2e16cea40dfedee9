import { AllOf, ambiguities, Any, assign, Cannot, explain, registryOf } from 'binary-traits';
import { traitfn, Where } from 'binary-traits';
import { errorOf } from '../../../support/messages';
import { expectColdAndHot, loggedBy } from '../../../support/observe';
import { newTrait } from '../../../support/traits';

function cargo() {
  const [Fragile, Heavy, Wet] = [0, 1, 2].map(() => newTrait());
  const thing = (...traits) => new (assign(...traits)(class {}))();
  const carry = traitfn('carry')
    .when([Fragile], () => 'gently')
    .when([Heavy], () => 'on a trolley')
    .when([Wet], () => 'in a bag');
  return { Fragile, Heavy, Wet, thing, carry };
}

describe('prefer', () => {
  test('settles every tie between two methods, and is shown', () => {
    const { Fragile, Heavy, thing, carry } = cargo();
    const piano = thing(Fragile, Heavy);
    expect([errorOf(() => carry(piano)).code, ambiguities(carry).length]).toEqual(['ambiguous', 3]);
    expect(loggedBy(() => carry.prefer([AllOf(Fragile, Any)], [Heavy]))).toContain(
      'wins its ties with',
    );
    expectColdAndHot([() => carry(piano), 'gently']);
    expect(ambiguities(carry).length).toBe(2);
    expect(explain(carry, piano.constructor)).toContain('yields by preference to');
  });

  test('never overturns a more specific method', () => {
    const { Fragile, Heavy, thing, carry } = cargo();
    carry
      .when([AllOf(Fragile, Heavy)], () => 'both')
      .prefer([Fragile], [AllOf(Fragile, Heavy)])
      .prefer([Fragile], [Heavy]);
    expect(carry(thing(Fragile, Heavy))).toBe('both');
  });

  test('does not chain, and a circle is a conflict that changes nothing', () => {
    const { Fragile, Heavy, Wet, thing, carry } = cargo();
    carry.prefer([Fragile], [Heavy]).prefer([Heavy], [Wet]);
    const { code, locations } = errorOf(() => carry.prefer([Wet], [Fragile]));
    expect([code, locations.length, errorOf(() => carry.prefer([Wet], [Wet])).code]).toEqual([
      'conflict',
      3,
      'conflict',
    ]);
    for (const traits of [
      [Fragile, Wet],
      [Fragile, Heavy, Wet],
    ])
      expect(errorOf(() => carry(thing(...traits))).code).toBe('ambiguous');
  });

  test('names a method with a guard, and goes with its module', () => {
    const guard = Where((a, b) => a === b).on(0, 1);
    const fn = traitfn('f')
      .when([Any, Any], guard, () => 'same')
      .when([0], () => 'zero');
    expect(fn.prefer([Any, Any, guard], [0])(0, 0)).toBe('same');
    registryOf(__filename).dispose();
    expect(errorOf(() => fn.when([Any, Any], guard, String).when([0], String)(0, 0)).code).toBe(
      'ambiguous',
    );
  });
});

describe('methodFor', () => {
  test("lets a class's method call the trait's method that it overrides", () => {
    const { Fragile, Heavy, thing, carry } = cargo();
    const vase = thing(Fragile);
    carry.when([AllOf(Fragile, Cannot(Heavy))], () => 'by hand');
    carry.when([vase.constructor], (one) => `${carry.methodFor(Fragile)(one)}, upright`);
    expectColdAndHot([() => carry(vase), 'gently, upright']);
    expect(errorOf(() => carry.methodFor(AllOf(Fragile, Heavy))).code).toBe('ambiguous');
    expect(errorOf(() => carry.methodFor(Any)).message).toMatch(
      /^no method of carry matches \(Any\)/,
    );
  });

  test('takes a literal or a record, and goes by no more than it says', () => {
    const fn = traitfn('f')
      .when([{ type: 'sum' }], () => 'sum')
      .when([{ type: 'sum', right: 0 }], () => 'left')
      .when([Object], () => 'object')
      .when([Where(Number, (n) => n > 9)], () => 'big')
      .when([Number], () => 'number');
    const record = { type: 'sum' };
    const known = [record, { type: 'sum', right: 0, left: 1 }, { right: 0 }, 10, 1, Number];
    expect(known.map((one) => fn.methodFor(one)())).toEqual([
      'sum',
      'left',
      'object',
      'big',
      'number',
      'number',
    ]);
    expect(fn.methodFor(Object.assign(record, { right: 0 }))()).toBe('left');
  });
});
