import { assign, Can, Cannot, check, contractsOf, implement, required, Self } from 'binary-traits';
import { trait } from 'binary-traits';
import { birds } from '../../../support/birds';
import { errorOf } from '../../../support/messages';
import { disposeAll } from '../../../support/registry';

afterEach(disposeAll);

describe('calls', () => {
  test('a contract needs no this', () => {
    const { Fly, Duck } = birds();
    const { fly, liftoff } = Fly;
    expect([fly(new Duck(), 1), liftoff(new Duck())]).toEqual([
      'flapping at 1 m',
      'flapping at 10 m',
    ]);
  });

  test('a default is refused to a type without the trait', () => {
    const { Fly, Dog } = birds();
    expect(errorOf(() => Fly.liftoff(new Dog()))).toMatchObject({
      code: 'missing-trait',
      functionName: 'liftoff',
    });
  });

  test('an undecorated override of a renamed method takes effect', () => {
    const { Fly } = birds();
    @assign(Fly)
    class Bat {
      @implement(Fly.fly) flutter() {
        return 'fluttering';
      }
    }
    class Vampire extends Bat {
      override flutter() {
        return `${super.flutter()} by night`;
      }
    }
    expect(Fly.liftoff(new Vampire())).toBe('fluttering by night');
  });

  test('a wrapping decorator takes effect, above or below @implement', () => {
    const { Fly } = birds();
    type Method = () => string;
    function loud(method: Method, _where: unknown, legacy?: PropertyDescriptor): never {
      const wrapper: Method = () => (legacy?.value ?? method)().toUpperCase();
      return (legacy ? { ...legacy, value: wrapper } : wrapper) as never;
    }
    @assign(Fly)
    class Bat {
      @loud @implement(Fly) fly() {
        return 'above';
      }
      @implement(Fly) @loud liftoff() {
        return 'below';
      }
    }
    expect([Fly.fly(new Bat(), 1), Fly.liftoff(new Bat())]).toEqual(['ABOVE', 'BELOW']);
  });

  test('a spy takes effect after many calls, on a prototype or on one value', () => {
    const { Fly, Duck } = birds();
    const duck = new Duck();
    for (let call = 0; call < 500; call++) Fly.fly(duck, 1);
    for (const target of [Duck.prototype, duck]) {
      const spy = jest.spyOn(target, 'fly').mockReturnValue('spied');
      expect(Fly.fly(duck, 1)).toBe('spied');
      spy.mockRestore();
      expect(Fly.fly(duck, 1)).toBe('flapping at 1 m');
    }
  });

  test('Self may stand anywhere, and becomes this', () => {
    @trait
    abstract class Place {
      @required({ args: [Number, Self, Number] })
      static place: (x: number, self: Self, y: number) => unknown[];
    }
    @assign(Place)
    class Pin {
      place(x: number, y: number) {
        return [this, x, y];
      }
    }
    implement(Place, String, { place: (...args) => args });
    expect(Place.place(1, new Pin(), 2)).toStrictEqual([new Pin(), 1, 2]);
    expect(Place.place(1, 'pin', 2)).toEqual([1, 'pin', 2]);
  });

  test('a further Self must be an instance of the implementing type', () => {
    @trait
    abstract class Meet {
      @required({ args: [Self, Self] }) static meet: (a: Self, b: Self) => string;
    }
    @assign(Meet)
    class Cat {
      meet() {
        return 'hiss';
      }
    }
    class Tabby extends Cat {}
    implement(Meet, Number, { meet: () => 'sum' });
    expect([Meet.meet(new Tabby(), new Cat()), Meet.meet(new Cat(), new Tabby())]).toEqual([
      'hiss',
      'hiss',
    ]);
    expect(errorOf(() => Meet.meet(new Cat(), 1)).code).toBe('no-method');
    expect(errorOf(() => Meet.meet(1, undefined)).code).toBe('no-method');
  });

  test('the other patterns and returns are not enforced on a call', () => {
    const { Fly, Dog } = birds();
    implement(Fly, Dog, { fly: (_dog, altitude) => altitude as never });
    expect(Fly.fly(new Dog(), null as never)).toBeNull();
  });
});

describe('a contract of the negative side', () => {
  function flightless() {
    @trait
    abstract class Fly {
      @required({ side: Cannot }) static excuse: (self: Self) => string;
    }
    return Fly;
  }

  test('is demanded only of types that were assigned that side', () => {
    const Fly = flightless();
    @assign(Cannot(Fly))
    class Kiwi {}
    @assign(Can(Fly))
    class Bat {}
    class Stone {}
    expect([Kiwi, Bat, Stone].map((type) => check(type).ok)).toEqual([false, true, true]);
    expect([Kiwi, Bat, Stone].map((type) => errorOf(() => Fly.excuse(new type())).code)).toEqual([
      'missing-implementation',
      'missing-trait',
      'missing-trait',
    ]);
  });

  test('is implemented in the usual ways', () => {
    const Fly = flightless();
    @assign(Cannot(Fly))
    class Kiwi {
      @implement(Fly) excuse() {
        return 'small wings';
      }
    }
    implement(Cannot(Fly), Number, { excuse: () => 'abstract' });
    expect([Fly.excuse(new Kiwi()), Fly.excuse(1)]).toEqual(['small wings', 'abstract']);
    expect(contractsOf(Kiwi).map(String)).toEqual(['Cannot(Fly) ⇢ excuse(🔹)']);
  });
});
