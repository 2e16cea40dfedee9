import { assign, assignTo, Can, Cannot, check, implement, required, Self } from 'binary-traits';
import { trait, traitOf, traitsOf } from 'binary-traits';
import { birds } from '../support/birds';
import { errorOf } from '../support/messages';
import { disposeAll } from '../support/registry';

afterEach(disposeAll);

describe('a composite', () => {
  test('holds exactly when all of its parts do', () => {
    const { Fly, Swim, FlySwim, Duck, Dog } = birds();
    @assign(Can(Fly))
    class Bat {}
    @assign(Can(Swim))
    class Fish {}
    expect([Duck, Bat, Fish, Dog].filter((type) => new type() instanceof FlySwim)).toEqual([Duck]);
  });

  test('may have negative parts, which the default side meets', () => {
    const { Fly, Swim, Duck, Dog } = birds();
    @trait({ with: [Can(Swim), Cannot(Fly)] })
    abstract class Aquatic {}
    @trait({ with: [Cannot(Swim), Cannot(Fly)] })
    abstract class Grounded {}
    @assign(Can(Swim))
    class Fish {}
    expect(traitsOf(Fish)).toEqual([Can(Swim), Can(Aquatic)]);
    expect(traitsOf(Dog)).toEqual([Can(Grounded)]);
    expect(traitOf(Aquatic, Duck)).toBe(Cannot(Aquatic));
  });

  test('nests, on either side', () => {
    const { FlySwim, Duck, Dog } = birds();
    @trait
    abstract class Walk {}
    @trait({ with: [FlySwim, Walk] })
    abstract class Roam {}
    @trait({ with: [Cannot(FlySwim), Walk] })
    abstract class Plod {}
    assignTo(Duck, Walk);
    assignTo(Dog, Walk);
    expect([traitOf(Roam, Duck), traitOf(Plod, Duck)]).toEqual([Can(Roam), Cannot(Plod)]);
    expect([traitOf(Roam, Dog), traitOf(Plod, Dog)]).toEqual([Cannot(Roam), Can(Plod)]);
  });

  test('may draw its parts from a class and from its parent', () => {
    const { Fly, Swim, FlySwim } = birds();
    @assign(Can(Swim))
    class Fish {}
    @assign(Can(Fly))
    class FlyingFish extends Fish {}
    expect(traitOf(FlySwim, FlyingFish)).toBe(Can(FlySwim));
  });

  test('assigns its parts when it is assigned, negative ones too', () => {
    const { Fly, Swim, Duck } = birds();
    @trait({ with: [Can(Swim), Cannot(Fly)] })
    abstract class Aquatic {}
    @assign(Aquatic)
    class Fish {}
    @assign(Aquatic)
    class Steamer extends Duck {}
    expect(traitOf(Swim, Fish)).toBe(Can(Swim));
    expect(traitOf(Fly, Steamer)).toBe(Cannot(Fly));
  });

  test('is lost by a subclass that opts out of one part', () => {
    const { Fly, FlySwim } = birds();
    @assign(FlySwim)
    class Auk {}
    @assign(Cannot(Fly))
    class GreatAuk extends Auk {}
    expect(traitOf(FlySwim, GreatAuk)).toBe(Cannot(FlySwim));
  });

  test('holds of types that were declared before it', () => {
    const { Fly, Swim, Duck } = birds();
    @trait({ with: [Swim, Fly] })
    abstract class Late {}
    expect(traitsOf(Duck)).toContain(Can(Late));
  });

  test('demands its own contracts of every type that has its parts', () => {
    const { Fly, Swim, Duck } = birds();
    @trait({ with: [Fly, Swim] })
    abstract class Dive {
      @required static dive: (self: Self) => string;
    }
    expect(check(Duck).misses.map(({ contract }) => contract.name)).toEqual(['dive']);
    implement(Dive, Duck, { dive: () => 'splash' });
    expect(Dive.dive(new Duck())).toBe('splash');
  });
});

describe('a sub-trait', () => {
  function ordering() {
    @trait
    abstract class Eq {
      @required static equals: (a: Self, b: Self) => boolean;
    }
    @trait
    abstract class Show {}
    @trait({ extends: [Show] })
    abstract class Ord extends Eq {
      @required static compare: (a: Self, b: Self) => number;
    }
    return { Eq, Show, Ord };
  }

  test('assigns its super-traits when it is assigned', () => {
    const { Eq, Show, Ord } = ordering();
    @assign(Ord)
    class Version {}
    expect(new Set(traitsOf(Version))).toEqual(new Set([Can(Ord), Can(Eq), Can(Show)]));
  });

  test('does not follow from its super-traits', () => {
    const { Eq, Show, Ord } = ordering();
    @assign(Eq, Show)
    class Colour {}
    expect(traitOf(Ord, Colour)).toBe(Cannot(Ord));
    expect(new Colour() instanceof Ord).toBe(false);
  });

  test('holds only where its super-traits do', () => {
    const { Eq, Ord } = ordering();
    @assign(Ord)
    class Version {}
    @assign(Cannot(Eq))
    class Nightly extends Version {}
    expect(traitOf(Ord, Nightly)).toBe(Cannot(Ord));
  });

  test('can be opted out of while its super-traits stay', () => {
    const { Eq, Ord } = ordering();
    @assign(Ord)
    class Version {}
    @assign(Cannot(Ord))
    class Branch extends Version {}
    expect([traitOf(Ord, Branch), traitOf(Eq, Branch)]).toEqual([Cannot(Ord), Can(Eq)]);
  });

  test('gives all of its super-traits to a plain class that extends it', () => {
    const { Eq, Show, Ord } = ordering();
    class Version extends Ord {}
    expect([Ord, Eq, Show].map((one) => new Version() instanceof one)).toEqual([true, true, true]);
  });

  test("takes its super-traits' implementations under its own name", () => {
    const { Eq, Ord } = ordering();
    implement(Ord, Number, { compare: (a, b) => a - b, equals: (a, b) => a === b });
    expect([Ord.compare(3, 1), Eq.equals(1, 1), Ord.equals(1, 2)]).toEqual([2, true, false]);
  });

  test('may need the negative side of another trait', () => {
    const { Fly, Duck } = birds();
    @trait({ extends: [Cannot(Fly)] })
    abstract class Burrow {}
    @assign(Burrow)
    class Mole {}
    @assign(Fly)
    class Oddity extends Mole {}
    expect(traitOf(Burrow, Mole)).toBe(Can(Burrow));
    expect(traitOf(Burrow, Oddity)).toBe(Cannot(Burrow));
    expect(errorOf(() => assignTo(Duck, Burrow)).code).toBe('conflict');
  });
});
