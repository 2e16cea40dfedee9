import { EventEmitter } from 'node:events';
import { assign, check, checkAll, dispatchTable, examples, explain, law } from 'binary-traits';
import { describeTrait, mixin, reify, trait, traitfn } from 'binary-traits';
import { birds } from '../../support/birds';
import { expectText } from '../../support/messages';
import { loggedBy, placeless, text } from '../../support/observe';
import { disposeAll } from '../../support/registry';
import { repositories } from '../../support/repositories';
import { newTrait } from '../../support/traits';

beforeEach(disposeAll);

test('a review lists the instance members, and misses a listed one', () => {
  const { Repo, Service } = repositories();
  const Base = mixin(Service, Repo); // <mixin>
  class Users extends Base {
    al() {}
    first() {}
  }
  const review = check(Users);
  expect(`${review}`).toBe(text`
    ✅ Users has implemented:
    1. Can(Repo) ⇢ 🔹.first()
    2. Can(Repo) ⇢ 🔹.size
    3. Can(Repo) ⇢ 🔹[Symbol.iterator]()
    ❌ Users is missing these implementations:
    1. Can(Repo) ⇢ 🔹.all (Missing implementation)`);
  expect(review.implemented.map(({ source, implementedBy }) => [source, implementedBy])).toEqual([
    ['member', Users],
    ['default', Repo],
    ['default', Repo],
  ]);
  const [{ nearMiss, stub, location, contract }] = review.misses;
  expect([nearMiss, stub]).toEqual(['al', expect.stringMatching(/^all\(\): never/)]);
  expect(contract.fn({ all: (n) => n + 1 }, 1)).toBe(2);
  expectText(location, '\n<mixin>\n');
});

test('a listed member may be a field, but a mere use of it is not one', () => {
  const Named = newTrait({ abstractMembers: ['name'] });
  class Declared extends Named {
    name = 'a';
  }
  class Parameter extends Named {
    constructor(public name) {
      super();
    }
  }
  @examples(() => [new Copied()])
  class Copied extends Named {
    constructor() {
      Object.assign(super(), { name: 'c' });
    }
  }
  class User extends Named {
    static name = 'static';
    greet(name = 'name') {
      return this.name === name;
    }
  }
  expect([Declared, Parameter, Copied, User].map((type) => check(type).ok)).toEqual([
    true,
    true,
    true,
    false,
  ]);
});

test("a class that lacks the methods of a trait's category gets a warning", () => {
  @trait
  abstract class Pings extends EventEmitter {
    ping() {}
  }
  const [Bare, Emitter] = [Object, EventEmitter].map(
    (Base) => class Pinger extends mixin(Base, Pings) {},
  );
  expect(check(Bare).warnings[0].message).toMatch(
    /^Pinger lacks \w+, which Pings inherits from EventEmitter/,
  );
  expect([check(Bare).ok, check(Emitter).warnings]).toEqual([true, []]);
});

test('the stack of an error meets a listed member', () => {
  expect(check(class extends mixin(Error, newTrait({ abstractMembers: ['stack'] })) {}).ok).toBe(
    true,
  );
});

test('laws run on it', () => {
  @trait
  abstract class Counter {
    next() {
      return this.count + 1;
    }
    @law static grows(counter) {
      return counter.next() > counter.count;
    }
  }
  @examples(() => [new Stuck()])
  class Stuck extends mixin(Object, Counter) {
    count = Infinity;
  }
  expect(check(Stuck).misses.map(({ reason }) => reason)).toEqual(['Law violated']);
});

test('extending a trait does not bring the fields of a super-trait from its options, and mixin does', () => {
  const { Audited } = repositories();
  @trait({ extends: [Audited] })
  abstract class Tracked {}
  class Page extends Tracked {}
  class Mended extends mixin(Tracked) {}
  expect(check(Page).misses[0].detail).toBe(
    'extending Tracked does not bring the fields of Audited: write class Page extends mixin(Tracked)',
  );
  expect([check(Mended).ok, new Mended().touch()]).toEqual([true, 1]);
});

test('checkAll warns of a class that it cannot know, until that is listed or has an instance', () => {
  const { Repo } = repositories();
  class Users extends mixin(mixin(Object, newTrait()), Repo) {}
  const summary = ({ reviews, warnings }) => [
    reviews.map(({ name }) => name),
    warnings.map(({ message }) => message),
  ];
  expect(summary(checkAll())).toEqual([
    [],
    ['The class that extends mixin(…, Repo) is not known, so it was not checked'],
  ]);
  expect(summary(checkAll({ types: [Users] }))).toEqual([['Users'], []]);
  new Users();
  expect(summary(checkAll())).toEqual([['Users'], []]);
});

test("tables and explanations name the user's class", () => {
  const { Fly } = birds();
  @trait
  abstract class Glide extends Fly {
    fly() {}
  }
  class Kite extends mixin(Object, Glide) {}
  class Hawk extends mixin(Object, Glide) {
    fly() {}
  }
  const go = traitfn('go').when([Glide], () => {});
  expect(dispatchTable(go)).not.toContain('Kite');
  new Kite();
  expect(dispatchTable(go)).toContain('Kite');
  expect(dispatchTable(Fly.fly)).toMatch(/Kite +Can +Kite\.prototype\.fly/);
  expect(placeless(explain(Fly.fly, Hawk, Number))).toBe(text`
    Fly.fly(Hawk, Number) selects Hawk.prototype.fly
      Hawk has Can(Fly) from (Hawk) at @
      Hawk.prototype.fly    by name   wins
      Glide.prototype.fly   by name   for a type further up`);
  expect(dispatchTable(go) + dispatchTable(Fly.fly)).not.toContain('mixin');
});

test('describeTrait lists the members', () => {
  const { Repo, Audited } = repositories();
  const members = (one) =>
    describeTrait(one).members.map(({ key, kind }) => `${kind} ${String(key)}`);
  expect([...members(Repo), ...members(Audited)]).toEqual([
    ...['abstract all', 'method first', 'accessor size', 'method Symbol(Symbol.iterator)'],
    ...['method touch', 'field edits', 'field log'],
  ]);
});

describe('verbose mode', () => {
  const lines = (act) => loggedBy(act).match(/(?<=^│ {4}).*/gm);

  test('shows what a trait offers', () => {
    expect(
      lines(() =>
        trait({ abstractMembers: ['all'] })(
          class Repo {
            first() {}
          },
        ),
      ).slice(2),
    ).toEqual([
      'Repo.prototype.all = required of Can(Repo)',
      'Repo.prototype.first = provided of Can(Repo)',
    ]);
  });

  test('shows what a decorated class received, and what was overridden', () => {
    const { Repo, Service } = repositories();
    class Stack extends Service {
      get size() {
        return 0;
      }
    }
    expect(lines(() => assign(Repo)(Stack))).toEqual([
      'traitOf(Repo, Stack) = Can(Repo)',
      "Stack.prototype.first = Repo.prototype.first   // overrides Service's",
      "Stack.prototype.size = its own   // overrides Repo's",
      'Stack.prototype[Symbol.iterator] = Repo.prototype[Symbol.iterator]',
    ]);
  });

  test('shows what mixin gives, and again by name once the class has an instance', () => {
    const { Audited, Walk, Sail } = repositories();
    let Base;
    expect(lines(() => (Base = mixin(Object, Audited, Walk, Sail))).slice(3)).toEqual([
      '🔹.prototype.touch = Audited.prototype.touch',
      '🔹.prototype.move = a conflict of Walk, Sail, unless the class defines it',
      '🔹.edits = new Audited().edits',
      '🔹.log = new Audited().log',
    ]);
    class Duck extends Base {
      edits = 1;
      move() {}
    }
    expect(lines(() => [new Duck(), new Duck()])).toEqual([
      ...['Audited', 'Walk', 'Sail'].map((name) => `traitOf(${name}, Duck) = Can(${name})`),
      'Duck.prototype.touch = Audited.prototype.touch',
      "Duck.prototype.move = its own   // overrides Walk's, Sail's",
      "Duck.edits = its own   // overrides Audited's",
      'Duck.log = new Audited().log',
    ]);
  });

  test('shows what reify gives', () => {
    const { Walk } = repositories();
    expect(lines(() => reify(Walk))).toContain('reify(Walk).prototype.move = Walk.prototype.move');
  });
});
