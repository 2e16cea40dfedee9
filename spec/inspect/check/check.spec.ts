import { inspect } from 'node:util';
import { assertConforms, assign, assignTo, Can, Cannot, check, checkAll } from 'binary-traits';
import { implement, required, Self, trait } from 'binary-traits';
import { birds } from '../../support/birds';
import { expectText, labelled } from '../../support/messages';
import { disposeAll } from '../../support/registry';

afterEach(disposeAll);

describe('check', () => {
  test('lists what is implemented and what is missing', () => {
    const { Fly } = birds();
    @assign(Can(Fly)) // <Bat>
    class Duck {}
    const review = check(Duck);
    expectText(
      review,
      `
      ✅ Duck has implemented:
      1. Can(Fly) ⇢ liftoff(🔹)
      ❌ Duck is missing these implementations:
      1. Can(Fly) ⇢ fly(🔹, Number): String (Missing implementation)
    `,
    );
    expect(inspect(review)).toBe(String(review));
    expect(review).toMatchObject({
      ok: false,
      implemented: [{ name: 'liftoff', source: 'default' }],
      misses: [{ contract: { name: 'fly' }, reason: 'Missing implementation' }],
    });
    expect(labelled(review.misses[0].location)).toBe('<Bat>');
  });

  test('says when a type has no requirements', () => {
    class Kiwi {}
    expect(String(check(Kiwi))).toBe('✅ Kiwi has no interface contract requirements.');
    expect(check(Kiwi).ok).toBe(true);
  });

  test('covers inherited, composite and super-trait contracts, each once', () => {
    const { Fly, FlySwim } = birds();
    @trait
    abstract class Soar extends Fly {
      @required static soar: (self: Self) => void;
    }
    @assign(FlySwim)
    class Seabird {}
    @assign(Soar)
    class Albatross extends Seabird {}
    class Chick extends Albatross {}
    expect(check(Chick).misses.map(({ contract }) => contract.name)).toEqual(['soar', 'fly']);
  });

  test('demands nothing of a subclass that opted out, for the methods it inherits either', () => {
    const { Fly, Duck } = birds();
    @assign(Cannot(Fly))
    class Steamer extends Duck {}
    expect(check(Steamer)).toMatchObject({ ok: true, implemented: [] });
  });

  test('says by what means, and on which type, each contract is met', () => {
    const { Fly, Swim, Duck } = birds();
    class Teal extends Duck {}
    implement(Fly, Swim, { liftoff: () => 'splash' });
    implement(Fly, Date, { fly: () => 'quickly' });
    expect(check(Teal).implemented).toMatchObject([
      { source: 'member', implementedBy: Duck },
      { source: 'blanket' },
    ]);
    expect(check(Date).implemented.map(({ source }) => source)).toEqual(['outside', 'default']);
  });

  test('runs no getter, and constructs nothing', () => {
    const { Fly } = birds();
    const touched = jest.fn();
    @assign(Fly)
    class Trap {
      constructor() {
        touched();
      }
      get fly() {
        return touched();
      }
      static get fyl() {
        return touched();
      }
    }
    expect([check(Trap).ok, checkAll().ok]).toEqual([false, false]);
    expect(touched).not.toHaveBeenCalled();
  });

  test('reports an @implement on a class that lacks the trait', () => {
    const { Fly } = birds();
    class Bat {
      @implement(Fly) // <fly>
      fly() {
        return 'flutter';
      }
    }
    expectText(
      check(Bat),
      `
      ❌ Bat is missing these implementations:
      1. Can(Fly) ⇢ fly(🔹, Number): String (Trait not assigned)
         add @assign(Can(Fly)) to Bat, or call assignTo(Bat, Can(Fly))
      `,
    );
    expect(labelled(check(Bat).misses[0].location)).toBe('<fly>');
  });

  test('checks the subclasses of an abstract base, and not the base', () => {
    const { Fly } = birds();
    @assign(Fly, { abstract: true })
    class Bird {}
    class Lark extends Bird {}
    expect([check(Bird).ok, check(Lark).ok]).toEqual([true, false]);
  });

  test('gives a review that can be written as JSON', () => {
    const { Fly, Dog } = birds();
    assignTo(Dog, Fly);
    expect(JSON.parse(JSON.stringify(check(Dog)))).toMatchObject({
      ok: false,
      name: 'Dog',
      misses: [{ contract: { name: 'fly', side: 'Can(Fly)' }, location: { file: __filename } }],
    });
  });

  test('assertConforms returns the review of a type that conforms', () => {
    expect(assertConforms(birds().Duck).ok).toBe(true);
  });
});

describe('checkAll', () => {
  test('reviews every declared type but abstract bases, and any more that it is given', () => {
    const { Fly, Swim } = birds();
    @assign(Fly, { abstract: true })
    class Bird {}
    class Lark extends Bird {}
    assignTo(Number, Swim);
    expect(checkAll()).toMatchObject({
      ok: true,
      ambiguities: [],
      reviews: [{ name: 'Duck' }, { name: 'Number' }],
    });
    expect(checkAll({ types: [Lark] }).ok).toBe(false);
  });

  test('prints each review', () => {
    const { Fly, Dog } = birds();
    assignTo(Dog, Fly);
    expectText(
      checkAll(),
      `
      ✅ Duck has implemented:
      1. Can(Fly) ⇢ fly(🔹, Number): String
      2. Can(Fly) ⇢ liftoff(🔹)

      ✅ Dog has implemented:
      1. Can(Fly) ⇢ liftoff(🔹)
      ❌ Dog is missing these implementations:
      1. Can(Fly) ⇢ fly(🔹, Number): String (Missing implementation)
      `,
    );
  });

  test('says when nothing is declared', () => {
    expect(String(checkAll())).toBe('Nothing is declared.');
  });

  test('fails by location on an @implement in a class that nothing else names', () => {
    const { Fly } = birds();
    class Bat {
      @implement(Fly) // <stray>
      fly() {
        return 'flutter';
      }
    }
    const { ok, reviews, unclaimed } = checkAll();
    // A legacy decorator sees its class, so there it is a miss.
    const faults = [...reviews.flatMap(({ misses }) => misses), ...unclaimed];
    expect([ok, ...faults.map(({ location }) => labelled(location))]).toEqual([false, '<stray>']);
    assignTo(Bat, Fly);
    expect(checkAll()).toMatchObject({ ok: true, unclaimed: [] });
  });

  test('passes an @implement in a class that only inherits the trait', () => {
    const { Fly, Duck } = birds();
    class Teal extends Duck {
      @implement(Fly) liftoff() {
        return 'springing';
      }
    }
    class Swift extends Fly {
      @implement(Fly) fly() {
        return 'screaming';
      }
    }
    expect(checkAll().ok).toBe(true);
  });

  test('takes a class that a decorator replaced for its replacement', () => {
    const { Fly } = birds();
    const subclassed = (base: new () => object, _context?: unknown) =>
      class Wrapped extends base {} as never;
    @assign(Fly)
    @subclassed
    class Bat {
      @implement(Fly.fly) flutter() {
        return 'flutter';
      }
    }
    expect(Fly.liftoff(new Bat())).toBe('flutter');
    expect(checkAll().ok).toBe(true);
  });
});
