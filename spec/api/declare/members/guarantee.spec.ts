import { AllOf, Any, AnyOf, assign, assignTo, Can, Cannot, hasTrait } from 'binary-traits';
import { implement, mixin, Null, Of, PlainObject, required, trait } from 'binary-traits';
import { errorOf } from '../../../support/messages';
import { orders } from '../../../support/orders';
import { expectRejection } from '../../../support/registry';
import { repositories } from '../../../support/repositories';
import { newTrait } from '../../../support/traits';

describe('a trait with methods cannot be', () => {
  const options = () => ({
    'a composite': { with: [newTrait(), newTrait()] },
    'a rule': { when: () => true },
    structural: { structural: true },
    'a last resort': { otherwise: () => ({}) },
  });

  test.each(Object.keys(options()))(
    '%s, whether the methods are its own, inherited or abstract',
    (kind) => {
      const { Walk } = repositories();
      const given = options()[kind];
      const declarations = [
        () =>
          trait(given)(
            class {
              move() {}
            },
          ),
        () => trait(given)(class extends Walk {}),
        () => trait({ ...given, extends: [Walk] })(class {}),
        () => trait({ ...given, abstractMembers: ['move'] })(class {}),
      ];
      for (const declare of declarations) {
        expect(errorOf(declare).message).toContain(
          `cannot be ${kind}: it would hold of values that lack the instance member move`,
        );
      }
    },
  );

  test('a relation', () => {
    expectRejection(
      () =>
        trait({ arity: 2 })(
          class Chase {
            run() {}
          },
        ),
      `
      TraitError [invalid-declaration]: Chase cannot be a relation: it would hold of values that lack the instance member run of Chase
        help: make the member static: @provided static run(self: Self) {…}
      `,
    );
  });
});

describe('from outside a class', () => {
  test('it is refused to a type that lacks its members, and no prototype is written to', () => {
    const { Repo } = repositories();
    expectRejection(
      () => assignTo(Date, Repo),
      `
      TraitError [invalid-declaration]: Date cannot have Can(Repo): it lacks the instance members all, first, size, Symbol(Symbol.iterator)
        help: wrap each value with reify(Repo, { … }), or make the members static: @required static all: (self: Self) => Result
      `,
    );
    expect('first' in Date.prototype).toBe(false);
  });

  test('every way to it is closed', () => {
    const { Walk } = repositories();
    const [Plain, Sub] = [newTrait(), newTrait({ extends: [Walk] })];
    const Pair = newTrait({ arity: 2, with: [Can(Plain).on(0), Can(Walk).on(1)] });
    const ways = [
      ...[class {}, Number, Null, PlainObject, Of(Array, Number)].map(
        (type) => () => assignTo(type, Walk),
      ),
      ...[Date, Any, Plain, AnyOf(Walk, Date)].map((pattern) => () => implement(Walk, pattern, {})),
      () => assignTo(Date, Sub),
      () => assignTo(Date, newTrait({ with: [Plain, Walk] })),
      () => assignTo([Map, Date], Pair),
    ];
    for (const way of ways) expect(errorOf(way).message).toMatch(/lacks? the instance member move/);
  });

  test('it is given to a type that has them all, as methods or as fields', () => {
    const { Walk } = repositories();
    const Sized = newTrait({ abstractMembers: ['length'] });
    class Robot {
      length = 2;
      move() {
        return 'rolls';
      }
    }
    for (const type of [Robot, String, Array]) assignTo(type, Sized);
    assignTo(Robot, Walk);
    expect([new Robot(), '', []].map((value) => hasTrait(value, Sized))).toEqual([
      true,
      true,
      true,
    ]);
    expect([new Robot() instanceof Walk, new Robot().move()]).toEqual([true, 'rolls']);
  });

  test('a blanket can cover those that have the members already', () => {
    const { Walk } = repositories();
    @trait
    abstract class Hike extends Walk {
      @required static route;
    }
    const Fit = newTrait();
    implement(Hike, AllOf(Walk, Fit), { route: (hiker) => `${hiker.move()} uphill` });
    expect(Hike.route(new (mixin(Object, Walk, Fit))())).toBe('walks uphill');
  });

  test('an abstract base may leave the abstract members to its subclasses', () => {
    const Sized = newTrait({ abstractMembers: ['length'] });
    class Base {}
    assignTo(Base, Sized, { abstract: true });
    expect(hasTrait(new Base(), Sized)).toBe(true);
  });
});

describe('a subclass cannot opt out', () => {
  test('whichever is declared first', () => {
    for (const order of orders([0, 1])) {
      const { Walk } = repositories();
      class Animal {}
      class Snake extends class extends Animal {} {}
      const steps = [() => assign(Walk)(Animal), () => assignTo(Snake, Cannot(Walk))];
      const [first, second] = order.map((index) => steps[index]);
      first();
      const { code, message } = errorOf(second);
      expect([code, message]).toEqual([
        'conflict',
        expect.stringMatching(
          /^Snake cannot be Cannot\(Walk\): it inherits the members of Can\(Walk\)\n/,
        ),
      ]);
      expect('move' in new Snake()).toBe(order[0] === 0);
    }
  });

  test('nor lose it by opting out of a super-trait that has no methods', () => {
    const Alive = newTrait();
    @trait({ extends: [Alive] })
    abstract class Breathe {
      breathe() {}
    }
    class Animal extends Breathe {}
    expect(errorOf(() => mixin(Animal, Cannot(Alive))).message).toContain('which needs Can(Made)');
  });

  test('but can opt in', () => {
    const { Walk } = repositories();
    const Fish = assign(Cannot(Walk))(class {});
    expect(new (mixin(Fish, Walk))().move()).toBe('walks');
  });
});
