import {
  assign,
  Cannot,
  check,
  derive,
  field,
  fieldsOf,
  hasTrait,
  implement,
  Of,
} from 'binary-traits';
import { PlainObject, required, Self, trait, type DeriveTools } from 'binary-traits';
import { failureOf, loggedBy, text } from '../../../support/observe';

declare const SPEC_MODE: string;

let lastTools: DeriveTools;

@trait({
  derive(type, tools) {
    lastTools = tools;
    return { label: () => `a ${type.name}` };
  },
})
abstract class Label {
  @required static label: (self: Self) => string;
}

@trait({ derive: () => ({ shout: (self) => Label.label(self).toUpperCase() }) })
abstract class Shout extends Label {
  @required static shout: (self: Self) => string;
}

describe('@derive', () => {
  test('assigns a trait, and implements it with what the hook returns', () => {
    @derive(Label)
    class Cat {}
    expect([hasTrait(new Cat(), Label), Label.label(new Cat())]).toEqual([true, 'a Cat']);
  });

  test('derives a super-trait only if that would be left open', () => {
    @derive(Shout)
    class Cat {}
    @derive(Shout)
    class Dog {
      label(): string {
        return 'rex';
      }
    }
    expect([Shout.shout(new Cat()), Shout.shout(new Dog())]).toEqual(['A CAT', 'REX']);
  });

  test('deriving a trait again does nothing', () => {
    @derive(Label)
    @derive(Shout)
    class Cat {}
    expect(Shout.shout(new Cat())).toBe('A CAT');
  });

  test('conflicts with an explicit implementation on the same class', () => {
    class Cat {}
    implement(Label, Cat, { label: () => 'tom' });
    expect(failureOf(() => derive(Label)(Cat))).toMatch(/Label.label is implemented twice for Cat/);
  });

  test('changes nothing when a hook throws, or leaves a contract open', () => {
    @trait({ derive: () => ({}) })
    abstract class Lazy {
      @required static work: (self: Self) => void;
    }
    @trait({ derive: () => JSON.parse('{') })
    abstract class Broken {}
    class Cat {}
    expect(failureOf(() => derive(Label, Lazy)(Cat))).toMatch(
      /@derive leaves Cat without Lazy.work/,
    );
    expect(() => derive(Label, Broken)(Cat)).toThrow(/JSON/);
    expect(hasTrait(new Cat(), Label)).toBe(false);
  });

  test('says what cannot be derived, and what to write', () => {
    @trait
    abstract class Fly {}
    expect(failureOf(() => derive(Fly))).toBe(text`
      TraitError [invalid-declaration]: Fly cannot be derived
        help: use @assign(Can(Fly)), or give Fly a deriver: @trait({ derive: (type) => ({ … }) })`);
    expect(failureOf(() => derive(Cannot(Label) as never))).toMatch(/Cannot\(Label\) cannot be/);
    expect(failureOf(() => derive())).toMatch(/@derive needs arguments/);
    expect(failureOf(() => derive(Label, { emtpy: true } as never))).toMatch(/no option emtpy/);
  });
});

describe('a hook’s tools', () => {
  test('vet has check test each class that the hook’s own implementations serve', () => {
    const error = new Error('too young');
    @trait({
      derive(_type, tools) {
        tools.vet((type) => {
          if (type !== Cat) throw error;
        });
        return { age: () => 1 };
      },
    })
    abstract class Age {
      @required static age: (self: Self) => number;
    }
    @derive(Age, Label)
    class Cat {}
    class Kitten extends Cat {}
    class Tom extends Cat {
      age(): number {
        return 9;
      }
    }
    expect([check(Cat).ok, check(Tom).ok]).toEqual([true, true]);
    expect(check(Kitten).misses).toMatchObject([
      { contract: { name: 'age' }, reason: 'Missing implementation', detail: 'too young', error },
    ]);
    expect(failureOf(() => lastTools.vet(1 as never))).toMatch(/tools.vet needs a function/);
  });

  test('hold the options and the marked fields', () => {
    @derive(Label, { empty: true })
    class Cat {
      @field({ skip: true }) mood = 'aloof';
    }
    const [mood] = lastTools.fields;
    expect([lastTools.options, mood.skip, mood.get(new Cat())]).toEqual([
      { empty: true },
      true,
      'aloof',
    ]);
  });

  test('compile source at any time and show it, unless that is forbidden', () => {
    derive(Label)(class {});
    let sum: unknown;
    const log = loggedBy(() => (sum = lastTools.compile('return one + 2;', { one: 1 })));
    const isAllowed = SPEC_MODE !== 'no-codegen';
    expect([sum, log.includes('return one + 2;')]).toEqual([isAllowed ? 3 : undefined, isAllowed]);
  });
});

describe('fieldsOf', () => {
  test('lists ancestors first, getters after fields, and a subclass’s word on a member', () => {
    class Base {
      @field get area(): number {
        return 1;
      }
      @field width = 1;
    }
    class Tile extends Base {
      @field colour = 'red';
      @field({ skip: true }) override width = 2;
    }
    expect(fieldsOf(Tile).map(({ key, kind, skip }) => [key, kind, skip])).toEqual([
      ['width', 'field', true],
      ['area', 'getter', false],
      ['colour', 'field', false],
    ]);
  });

  test('@field goes on no method and no static member', () => {
    class Cat {
      static count = 0;
      purr(): void {}
    }
    expect(failureOf(() => field(Cat.prototype, 'purr'))).toMatch(/the instance method purr/);
    expect(failureOf(() => field(Cat, 'count'))).toMatch(/the static field count/);
  });
});

describe('for derivers that walk values', () => {
  test('derive.resolve says what a contract would run', () => {
    const label = () => 'numbers';
    implement(Label, Of(Array, Number), { label });
    @assign(Label)
    class Dog {
      label(): string {
        return 'rex';
      }
    }
    expect([[1], new Dog(), {}].map((value) => derive.resolve(Label.label, value))).toEqual([
      {
        type: Array,
        hasTrait: true,
        isImplemented: true,
        implementation: label,
        holdsForType: false,
      },
      { type: Dog, hasTrait: true, isImplemented: true, holdsForType: true },
      { type: PlainObject, hasTrait: false, isImplemented: false, holdsForType: true },
    ]);
    expect(failureOf(() => derive.resolve(label, 1))).toMatch(/needs a contract on one type/);
  });

  test('derive.forgetOnChange empties a cache once, at the next declaration', () => {
    const cache = { forget: jest.fn() };
    derive.forgetOnChange(cache);
    expect(cache.forget).not.toHaveBeenCalled();
    derive(Label)(class {});
    derive(Label)(class {});
    expect(cache.forget).toHaveBeenCalledTimes(1);
    expect(failureOf(() => derive.forgetOnChange({} as never))).toMatch(/needs a cache/);
  });

  test('derive.track empties a cache once, at the first declaration that concerns it', () => {
    class Asked {}
    const cache = { forget: jest.fn() };
    expect(derive.track(cache, () => derive.resolve(Label.label, new Asked()).hasTrait)).toBe(
      false,
    );
    derive(Label)(class {});
    expect(cache.forget).not.toHaveBeenCalled();
    derive(Label)(Asked);
    expect(cache.forget).toHaveBeenCalledTimes(1);
    derive(Label)(class extends Asked {});
    expect(cache.forget).toHaveBeenCalledTimes(1);
  });

  test('derive.track serves a cache that is filled from another', () => {
    class Asked {}
    const [outer, inner] = [{ forget: jest.fn() }, { forget: jest.fn() }];
    derive.track(outer, () => derive.track(inner, () => derive.resolve(Label.label, new Asked())));
    derive(Label)(Asked);
    expect([outer, inner].map(({ forget }) => forget.mock.calls.length)).toEqual([1, 1]);
  });

  test('a cache that throws as it forgets leaves no other one stale', () => {
    class Asked {}
    const cache = {
      forget() {
        throw new Error('busy');
      },
    };
    const has = () => new Asked() instanceof Label;
    const later = { forget: jest.fn() };
    for (const one of [cache, later])
      derive.track(one, () => derive.resolve(Label.label, new Asked()));
    expect(has()).toBe(false);
    expect(() => derive(Label)(Asked)).toThrow('busy');
    expect([has(), later.forget.mock.calls.length]).toEqual([true, 1]);
  });

  test('derive.track trusts no answer that was given around a declaration of its own', () => {
    class Asked {}
    const cache = { forget: jest.fn() };
    derive.track(cache, () => {
      derive.resolve(Label.label, new Asked());
      derive(Label)(Asked);
    });
    derive(Label)(class {});
    expect(cache.forget).toHaveBeenCalledTimes(2);
  });
});
