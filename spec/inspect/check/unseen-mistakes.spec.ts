import {
  assign,
  assignTo,
  check,
  checkAll,
  examples,
  implement,
  law,
  provided,
} from 'binary-traits';
import { required, Self, trait } from 'binary-traits';
import { birds } from '../../support/birds';
import { errorOf } from '../../support/messages';
import { text } from '../../support/observe';
import { disposeAll } from '../../support/registry';

afterEach(disposeAll);

describe('a static field of a trait with no @required and no value', () => {
  function swimming() {
    @trait
    abstract class Swim {
      static swim: (self: Self) => string;
      static depth = 3;
      @required static dive: (self: Self) => string;
    }
    return Swim;
  }
  const WARNING = text`
    ⚠️ Swim.swim has no value and no @required, so it is no contract
       help: put @required on it or, if it is data, give it a value`;

  test('is a warning in the review of a type that has the trait', () => {
    @assign(swimming())
    class Fish {
      dive() {
        return '';
      }
    }
    const review = check(Fish);
    expect([review.ok, review.warnings!.length]).toEqual([true, 1]);
    expect(String(review)).toContain(WARNING);
    expect(String(checkAll()).split(WARNING)).toHaveLength(2);
  });

  test('is one in checkAll before any type has it', () => {
    const Swim = swimming();
    expect([checkAll().ok, String(checkAll()), Swim.swim]).toEqual([true, WARNING, undefined]);
  });
});

describe('a getter in a subclass', () => {
  test.each([
    ['under @implement', () => birds()],
    [
      'of another name',
      () => {
        const { Fly } = birds();
        @assign(Fly)
        class Duck {
          @implement(Fly.fly) soar() {
            return '';
          }
        }
        return { Duck };
      },
    ],
  ])('that hides a method %s is a miss', (kind, declare) => {
    const key = kind === 'of another name' ? 'soar' : 'fly';
    class Decoy extends (declare().Duck as ObjectConstructor) {
      get [key]() {
        return 3;
      }
    }
    class Grandchild extends Decoy {}
    class Mended extends Decoy {
      [key]() {}
    }
    const detail = `Decoy.${key} is no method, and hides Duck.${key}: rename it, or make it a method`;
    for (const type of [Decoy, Grandchild]) {
      expect(check(type).misses).toMatchObject([{ reason: 'Missing implementation', detail }]);
    }
    expect(check(Mended).ok).toBe(true);
  });
});

describe('@implement on a getter', () => {
  test('is refused', () => {
    const { Fly } = birds();
    const declare = () => {
      @assign(Fly)
      class Kite {
        @implement(Fly) get fly() {
          return () => '';
        }
      }
    };
    expect(errorOf(declare).message).toMatch(/^@implement cannot go on the instance getter fly/);
  });

  test('is accepted where a binding decorator made the getter of a method', () => {
    const { Fly } = birds();
    class Kite {}
    const bound = { configurable: true, get: () => () => 'bound' };
    Object.defineProperty(Kite.prototype, 'fly', bound);
    implement(Fly)(Kite.prototype, 'fly', bound);
    assignTo(Kite, Fly);
    expect(Fly.fly(new Kite(), 1)).toBe('bound');
  });
});

test('an alias of a provided contract dispatches', () => {
  @trait
  abstract class Fly {
    @provided static up(_self: Self) {
      return 'by default';
    }
    static alias = Fly.up;
  }
  @assign(Fly)
  class Duck {
    up() {
      return 'its own way';
    }
  }
  expect([Fly.alias(new Duck()), Fly.alias === Fly.up]).toEqual(['its own way', true]);
});

test('returns is untried until there is an example', () => {
  @trait
  abstract class Sized {
    @required({ returns: Number }) static size: (self: Self) => number;
  }
  @assign(Sized)
  class Bag {
    size() {
      return 'three';
    }
  }
  expect(String(check(Bag))).toBe(text`
    ✅ Bag has implemented:
    1. Can(Sized) ⇢ size(🔹): Number
    ⚠️ These results went untried on Bag, which has no examples:
    1. Can(Sized) ⇢ size(🔹): Number`);
  examples(() => [new Bag()])(Bag);
  expect(check(Bag)).toMatchObject({ untried: [], misses: [{ reason: 'Improper return type' }] });
});

test('two symbols with one description are two contracts, and a third is a law', () => {
  const [first, second, third] = [Symbol('run'), Symbol('run'), Symbol('run')];
  @trait
  abstract class Run {
    @required static [first];
    @required static [second];
    @law static [third]() {
      return true;
    }
  }
  @assign(Run)
  class Half {
    [first]() {
      return 1;
    }
  }
  expect(Run[first](new Half())).toBe(1);
  expect(check(Half).misses.map(({ contract }) => contract.fn)).toEqual([Run[second]]);
});
