import { assign, Can, Cannot, check, describeTrait, hasTrait, implement } from 'binary-traits';
import {
  mixin,
  provided,
  required,
  Self,
  trait,
  traitfn,
  traitsOf,
  traitTree,
} from 'binary-traits';
import { errorOf } from '../../../support/messages';
import { expectColdAndHot, failureOf, text } from '../../../support/observe';
import { orders } from '../../../support/orders';
import { repositories } from '../../../support/repositories';

test('a class gets the methods, accessors and symbols of its traits, and has those traits', () => {
  const { Repo, Audited, Service } = repositories();
  class Users extends mixin(Service, Repo, Audited) {
    all() {
      return this.rows;
    }
  }
  const users = new Users(['ada', 'bo']);
  expect([users.first(), users.size, [...users]]).toEqual(['ada', 2, ['ada', 'bo']]);
  expect(users.first).toBe(Repo.prototype.first);
  expect([users instanceof Repo, users instanceof Service, hasTrait(users, Audited)]).toEqual([
    true,
    true,
    true,
  ]);
  expect(traitsOf(Users)).toEqual([Can(Repo), Can(Audited)]);
  expect(Service.prototype.first.call(users)).toBe('inherited');
  expect(hasTrait(new Service(), Repo)).toBe(false);
  const enumerated = [];
  for (const key in users) enumerated.push(key);
  expect(enumerated).toEqual(['rows', 'edits', 'log']);
});

test('the base keeps its arguments, statics, this, new.target and private state', () => {
  const { Walk } = repositories();
  class Base {
    #secret;
    static create(...args) {
      return new this(...args);
    }
    constructor(secret) {
      this.#secret = secret;
      this.seen = [new.target, this, this.move()];
    }
    tell() {
      return this.#secret;
    }
  }
  class Spy extends mixin(Base, Walk) {
    tell() {
      return `${super.tell()} ${super.move()}`;
    }
  }
  const spy = Spy.create('hush');
  expect(spy.tell()).toBe('hush walks');
  expect(spy.seen[0]).toBe(Spy);
  expect(spy.seen[1]).toBe(spy);
  expect(spy.seen[2]).toBe('walks');
});

test('the base can be a built-in', () => {
  const { Audited } = repositories();
  class Failure extends mixin(Error, Audited) {}
  class List extends mixin(Array, Audited) {}
  class Table extends mixin(Map, Audited) {}
  class Plain extends mixin(Object, Audited) {}
  const failure = new Failure('no', { cause: 7 });
  expect([failure.message, failure.cause, failure.touch()]).toEqual(['no', 7, 1]);
  expect(Object.prototype.toString.call(failure)).toBe('[object Error]');
  const doubled = List.of(1, 2).map((n) => 2 * n);
  expect([Array.isArray(doubled), doubled instanceof List, [...doubled], doubled.touch()]).toEqual([
    true,
    true,
    [2, 4],
    1,
  ]);
  expect(new Table([[1, 2]]).get(1)).toBe(2);
  expect(new Plain()).toBeInstanceOf(Plain);
});

test('a side stands for its trait, and a negative one gives nothing', () => {
  const { Walk, Sail, Audited } = repositories();
  class Hiker extends mixin(Walk, Can(Audited), Cannot(Sail)) {}
  expect([new Hiker().move(), new Hiker().touch()]).toEqual(['walks', 1]);
  expect(traitsOf(Hiker)).toContain(Cannot(Sail));
});

test('a trait that the parent has adds nothing, and any other beats what is inherited', () => {
  const { Walk, Sail } = repositories();
  class Limper extends mixin(Object, Walk) {
    move() {
      return 'limps';
    }
  }
  @trait
  abstract class Stroll extends Walk {}
  const moves = [Walk, Stroll, Sail].map((added) => new (mixin(Limper, added))().move());
  expect(moves).toEqual(['limps', 'limps', 'sails']);
});

test("a sub-trait's member beats its super-trait's in any order, and its super is its own parent", () => {
  const { Walk, Service } = repositories();
  @trait
  abstract class Run extends Walk {
    move() {
      return `${super.move()} fast`;
    }
  }
  @trait
  abstract class Hike extends Walk {}
  for (const traits of orders([Walk, Run, Hike])) {
    expect(new (mixin(Service, ...traits))().move()).toBe('walks fast');
    expect(new (mixin(...traits))().move()).toBe('walks fast');
  }
});

describe('two traits that provide one name', () => {
  test('throw on a call, whichever is first and whether or not one is the base', () => {
    const { Walk, Sail } = repositories();
    for (const args of [
      [Object, Walk, Sail],
      [Object, Sail, Walk],
      [Walk, Sail],
      [Sail, Walk],
    ]) {
      class Duck extends mixin(...args) {}
      expect(errorOf(() => new Duck().move()).code).toBe('conflict');
      expect(check(Duck).misses.map(({ error }) => error.code)).toEqual(['conflict']);
    }
  });

  test("are named, with the user's class", () => {
    const { Walk, Sail } = repositories();
    class Duck extends mixin(Object, Walk, Sail) {}
    expect(failureOf(() => new Duck().move())).toBe(text`
      TraitError [conflict]: Sail and Walk both provide move, and Duck does not define it
        here: @
        and:  @
        help: define move in Duck, which can call Walk.prototype.move.call(this); if they mean different things, rename one`);
  });

  test('are settled by a method or an arrow field of the class, or by a sub-trait of both', () => {
    const { Walk, Sail } = repositories();
    class Duck extends mixin(Walk, Sail) {
      move() {
        return [Walk, Sail].map(({ prototype }) => prototype.move.call(this)).join();
      }
    }
    class Goose extends mixin(Walk, Sail) {
      move = () => 'waddles';
    }
    @trait
    abstract class Wade extends mixin(Walk, Sail) {
      move() {
        return 'wades';
      }
    }
    class Heron extends mixin(Object, Walk, Wade, Sail) {}
    const birds = [Duck, Goose, Heron];
    expect(birds.map((Bird) => new Bird().move())).toEqual(['walks,sails', 'waddles', 'wades']);
    expect(birds.map((Bird) => check(Bird).ok)).toEqual([true, true, true]);
  });

  test('throw on a read if one is an accessor', () => {
    const { Repo } = repositories();
    @trait
    abstract class Sized {
      size() {}
    }
    class Shelf extends mixin(Repo, Sized) {}
    expect(errorOf(() => new Shelf().size).code).toBe('conflict');
  });
});

test('a trait that extends mixin has its traits as super-traits, and only a real class as its category', () => {
  const { Repo, Audited } = repositories();
  class Storage {
    describe() {}
  }
  @trait
  abstract class Store extends mixin(Storage, Repo, Audited) {}
  @trait
  abstract class Bare extends mixin(Repo, Audited) {}
  const summary = (one) => [
    describeTrait(one).supers.map(({ side }) => side),
    describeTrait(one).category,
  ];
  expect(summary(Store)).toEqual([[Can(Repo), Can(Audited)], Storage]);
  expect(summary(Bare)).toEqual([[Can(Repo), Can(Audited)], undefined]);
  expect(traitTree(Storage)).toBe('- Storage\n  - Store');

  class Shop extends mixin(Object, Store) {
    all = () => [1];
  }
  expect([new Shop().first(), new Shop().touch(), 'describe' in new Shop()]).toEqual([1, 1, false]);
  expect(new Shop()).toBeInstanceOf(Audited);
});

test('a super-trait from the option extends reaches a mixin, and a class that extends the trait', () => {
  const { Walk } = repositories();
  @trait({ extends: [Walk] })
  abstract class Hike {}
  class Scout extends Hike {}
  expect([new Scout().move(), new (mixin(Object, Hike))().move()]).toEqual(['walks', 'walks']);
});

test('assigning a composite gives the members of its parts', () => {
  const { Walk, Audited } = repositories();
  @trait({ with: [Walk, Audited] })
  abstract class Tracked {}
  const walker = new (mixin(Object, Tracked))();
  expect([walker.move(), walker.touch(), walker instanceof Tracked]).toEqual(['walks', 1, true]);
});

test('a chain of 200 layers has every member', () => {
  let Class = Object;
  for (let level = 0; level < 200; level++) {
    Class = mixin(
      Class,
      trait(
        class {
          [`at${level}`]() {
            return level;
          }
        },
      ),
    );
  }
  expect([new Class().at0(), new Class().at199(), traitsOf(Class).length]).toEqual([0, 199, 200]);
});

test('trait functions dispatch on it', () => {
  const { Walk, Service } = repositories();
  class Hiker extends mixin(Service, Walk) {}
  class Guide extends Hiker {}
  const go = traitfn('go')
    .when([Walk], (walker) => walker.move())
    .when([Guide], () => 'leads');
  expectColdAndHot(
    [() => go(new Hiker()), 'walks'],
    [() => go(new Guide()), 'leads'],
    [() => go(new Service()), 'no-method'],
  );
});

describe('a trait with both kinds of members', () => {
  function ranks() {
    @trait
    abstract class Rank {
      @required({ args: [Self, Self] }) static beats;
      @required static title;
      @provided({ args: [Self, Self] }) static ties(a, b) {
        return !Rank.beats(a, b) && !Rank.beats(b, a);
      }
      beats(other) {
        return this.level > other.level;
      }
    }
    @trait
    abstract class Noble extends Rank {
      @implement(Rank.title) address() {
        return 'my lord';
      }
    }
    return { Rank, Noble };
  }

  test('meets its contracts with its methods, by name or under @implement', () => {
    const { Rank, Noble } = ranks();
    class Earl extends mixin(Object, Noble) {
      constructor(public level) {
        super();
      }
    }
    @assign(Noble)
    class Duke {}
    expectColdAndHot(
      [() => Rank.beats(new Earl(2), new Earl(1)), true],
      [() => Rank.ties(new Earl(2), new Earl(2)), true],
      [() => [Rank.title(new Earl(1)), Rank.title(new Duke())], ['my lord', 'my lord']],
    );
    expect(check(Earl).implemented.find(({ fn }) => fn === Rank.beats).implementedBy).toBe(Earl);
  });

  test('does not make one type of two classes that share a mixin', () => {
    const { Rank, Noble } = ranks();
    const Shared = mixin(Object, Noble);
    class Earl extends Shared {}
    class Duke extends Shared {}
    for (const contract of [Rank.beats, Rank.ties]) {
      expect(errorOf(() => contract(new Earl(), new Duke())).help).toContain(
        'type, Earl, not Duke',
      );
    }
  });
});
