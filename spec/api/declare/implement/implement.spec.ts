import * as traits from 'binary-traits';
import { assign, assignTo, Can, check, hasMethod, implement, required, Self } from 'binary-traits';
import { trait, traitOf } from 'binary-traits';
import { birds } from '../../../support/birds';
import { errorOf } from '../../../support/messages';
import { disposeAll } from '../../../support/registry';

afterEach(disposeAll);

describe('a type implements a contract', () => {
  test('by name, with an inherited method too', () => {
    const { Fly } = birds();
    class Winged {
      fly(altitude: number) {
        return `gliding at ${altitude}`;
      }
    }
    @assign(Fly)
    class Bat extends Winged {}
    expect(Fly.fly(new Bat(), 3)).toBe('gliding at 3');
    expect(errorOf(() => Fly.fly(new Winged(), 3)).code).toBe('missing-trait');
  });

  test("but not by a method of Object's prototype", () => {
    @trait
    abstract class Local {
      @required static toLocaleString: (self: Self) => string;
    }
    @assign(Local)
    class Price {}
    expect(errorOf(() => Local.toLocaleString(new Price())).code).toBe('missing-implementation');
  });

  test('with a decorated arrow field', () => {
    const { Fly } = birds();
    @assign(Fly)
    class Bat {
      wings = 2;
      @implement(Fly) fly = (altitude: number) => `${this.wings} wings at ${altitude}`;
    }
    expect(Fly.fly(new Bat(), 3)).toBe('2 wings at 3');
    expect(check(Bat).ok).toBe(true);
  });

  test('under any name, when the decorator names the contract', () => {
    const { Fly } = birds();
    const hover = Symbol('hover');
    @assign(Fly)
    class Bat {
      @implement(Fly.fly) flutter() {
        return 'fluttering';
      }
      @implement(Fly.liftoff) [hover]() {
        return 'hovering';
      }
    }
    expect([Fly.fly(new Bat(), 1), Fly.liftoff(new Bat())]).toEqual(['fluttering', 'hovering']);
  });

  test('with the decorator spelt implements on a namespace import', () => {
    const { Fly } = birds();
    @assign(Fly)
    class Bat {
      @traits.implements(Fly.fly) flutter() {
        return 'fluttering';
      }
    }
    expect(Fly.liftoff(new Bat())).toBe('fluttering');
  });

  test('with a decorated method in a class that only inherits the trait', () => {
    const { Fly, Duck } = birds();
    class Teal extends Duck {
      @implement(Fly.fly) dart() {
        return 'darting';
      }
    }
    expect([Fly.fly(new Teal(), 1), Fly.fly(new Duck(), 1)]).toEqual([
      'darting',
      'flapping at 1 m',
    ]);
  });

  test('from outside, which assigns the trait too', () => {
    const { Fly, Dog } = birds();
    const [dog, fly] = [new Dog(), jest.fn(() => 'thrown')];
    implement(Fly, Dog, { fly });
    expect(traitOf(Fly, Dog)).toBe(Can(Fly));
    expect(Fly.liftoff(dog)).toBe('thrown');
    expect(fly.mock.calls).toEqual([[dog, 10]]);
  });

  test('from outside, with the methods of an instance', () => {
    const { Fly, Dog } = birds();
    class Catapult {
      power = 3;
      fly(_dog: unknown, altitude: number) {
        return this.hurl(altitude);
      }
      hurl(altitude: number) {
        return `hurled to ${this.power * altitude}`;
      }
    }
    implement(Fly, Dog, new Catapult());
    expect(Fly.liftoff(new Dog())).toBe('hurled to 30');
  });

  test('from outside in part, where its own methods cover the rest', () => {
    const { Fly } = birds();
    class Kite {
      fly() {
        return 'soaring';
      }
    }
    implement(Fly, Kite, { liftoff: (kite) => `tugged, then ${kite.fly()}` });
    expect(Fly.liftoff(new Kite())).toBe('tugged, then soaring');
  });
});

describe('precedence', () => {
  test('the nearest type wins, whichever way each type implements', () => {
    const { Fly, Duck } = birds();
    class Outside extends Duck {}
    class Named extends Outside {
      override fly() {
        return 'named';
      }
    }
    implement(Fly, Outside, { fly: () => 'outside' });
    const flights = [Duck, Outside, Named].map((type) => Fly.fly(new type(), 1));
    expect(flights).toEqual(['flapping at 1 m', 'outside', 'named']);
  });

  test('on one type an explicit implementation beats one by name', () => {
    const { Fly } = birds();
    @assign(Fly)
    class Bat {
      fly() {
        return 'named';
      }
      liftoff() {
        return 'named';
      }
      @implement(Fly.fly) flutter() {
        return 'decorated';
      }
    }
    implement(Fly, Bat, { liftoff: () => 'outside' });
    expect([Fly.fly(new Bat(), 1), Fly.liftoff(new Bat())]).toEqual(['decorated', 'outside']);
  });

  test('a method by name beats the default', () => {
    const { Fly, Duck } = birds();
    class Teal extends Duck {
      liftoff() {
        return 'springing';
      }
    }
    expect([Fly.liftoff(new Teal()), Fly.liftoff(new Duck())]).toEqual([
      'springing',
      'flapping at 10 m',
    ]);
  });

  test('a method decorated for one trait never counts by name for another, nor does its override', () => {
    const { Fly, Duck } = birds();
    @trait
    abstract class Flee {
      @required static fly: (self: Self) => string;
    }
    class Teal extends Duck {
      override fly() {
        return 'darting';
      }
    }
    assignTo(Duck, Flee);
    expect([hasMethod(Flee.fly, Duck), hasMethod(Flee.fly, Teal)]).toEqual([false, false]);
    implement(Flee, Duck, { fly: () => 'fleeing' });
    expect([Flee.fly(new Teal()), Fly.fly(new Teal(), 1)]).toEqual(['fleeing', 'darting']);
  });

  test('one method serves two traits when it is decorated for both', () => {
    const [ours, theirs] = [birds().Fly, birds().Fly];
    @assign(ours, theirs)
    class Bat {
      @implement(ours) @implement(theirs) fly() {
        return 'both';
      }
    }
    expect([ours.liftoff(new Bat()), theirs.liftoff(new Bat())]).toEqual(['both', 'both']);
  });
});
