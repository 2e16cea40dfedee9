import { check, checkAll, ClassOf, derive, hasTrait, mixin, provided } from 'binary-traits';
import { registryOf, reify, required, Self, trait, traitfn } from 'binary-traits';
import { birds } from '../../support/birds';
import { errorOf } from '../../support/messages';
import { expectColdAndHot, failureOf, text } from '../../support/observe';
import { disposeAll } from '../../support/registry';
import { repositories } from '../../support/repositories';

test('the object has the trait and its members, and other literals do not', () => {
  const { Repo } = repositories();
  const repo = reify(Repo, { all: () => ['ada'] });
  expect([repo.first(), repo.size, [...repo]]).toEqual(['ada', 1, ['ada']]);
  expect([repo instanceof Repo, hasTrait({ all: repo.all }, Repo)]).toEqual([true, false]);
  expect(traitfn('first').when([Repo], (one) => one.first())(repo)).toBe('ada');
});

test('this is the new object, the members are left as they were, and a mock keeps its identity', () => {
  const { Repo } = repositories();
  const members = Object.freeze({
    all: jest.fn(() => [1]),
    get size() {
      return this;
    },
  });
  const repo = reify(Repo, members);
  repo.first();
  expect(repo.all).toBe(members.all);
  expect(members.all.mock.contexts[0]).toBe(repo);
  expect(repo.size).toBe(repo);
  jest.spyOn(repo, 'all').mockReturnValue([2]);
  expect([repo.first(), Object.keys(members)]).toEqual([2, ['all', 'size']]);
});

test('each object has its own fields, which the members override and can be used by', () => {
  const { Audited } = repositories();
  @trait
  abstract class Seeded extends Audited {
    seed = this.pick();
  }
  const [a, b] = [reify(Audited), reify(Seeded, { edits: 5, pick: () => 4, touch: undefined })];
  expect([a.touch(), b.touch(), b.seed]).toEqual([1, 6, 4]);
  expect(a.log).not.toBe(b.log);
});

test('static contracts are methods, and each object has its own', () => {
  const { Fly } = birds();
  const kite = reify(Fly, {
    name: 'kite',
    fly(altitude) {
      return `${this.name} at ${altitude}`;
    },
  });
  const rocket = reify(Fly, { fly: () => 'burns', liftoff: () => 'roars' });
  expectColdAndHot(
    [() => Fly.fly(kite, 5), 'kite at 5'],
    [() => Fly.liftoff(kite), 'kite at 10'],
    [() => Fly.liftoff(rocket), 'roars'],
  );
});

test('objects of one trait are one type to a second Self, and a contract on the class is a static', () => {
  @trait
  abstract class Rank {
    @required({ args: [Self, Self] }) static beats;
    @provided static title() {}
    @provided({ args: [ClassOf(Self)] }) static lowest() {}
  }
  const [a, b] = [
    reify(Rank, { beats: () => true }),
    reify(Rank, { beats: () => false, title() {} }),
  ];
  expect([Rank.beats(a, b), Rank.beats(b, a)]).toEqual([true, false]);
  expect(Rank.lowest(reify(Rank, { beats() {}, lowest: () => 0 }).constructor)).toBe(0);
});

test('it demands the listed members and the required contracts', () => {
  const [{ Repo }, { Fly }] = [repositories(), birds()];
  expect(failureOf(() => reify(Repo, {}))).toBe(text`
    TraitError [missing-implementation]: reify(Repo, …) lacks all
      help: add all(…) {…}`);
  expect(errorOf(() => reify(Fly, { fyl() {} })).help).toBe('rename fyl to fly');
  expect(errorOf(() => reify(Fly, { fly: 3 })).message).toContain(
    'needs a function, but got a number',
  );
});

test('it throws at once on a conflict that the members leave open, and on what cannot be copied', () => {
  const { Walk, Sail } = repositories();
  @trait
  abstract class Wade extends mixin(Walk, Sail) {}
  expect(errorOf(() => reify(Wade)).code).toBe('conflict');
  expect(reify(Wade, { move: () => 'wades' }).move()).toBe('wades');
  expect(
    errorOf(() =>
      reify(
        trait(
          class {
            run = () => this;
          },
        ),
      ),
    ).message,
  ).toContain('holds a function');
  expect(
    errorOf(() =>
      reify(
        trait(
          class {
            #id;
            id() {
              return this.#id;
            }
          },
        ),
      ),
    ).message,
  ).toContain('private member #id');
});

test('only the first object of a trait empties the caches', () => {
  const { Fly } = birds();
  reify(Fly, { fly() {} });
  const forget = jest.fn();
  derive.forgetOnChange({ forget });
  reify(Fly, { fly() {}, liftoff() {} });
  expect(forget).not.toHaveBeenCalled();
});

test("its class is in no report, and outlives the caller's module", () => {
  disposeAll();
  const { Repo } = repositories();
  const repo = reify(Repo, { all: () => [] });
  registryOf(__filename).dispose();
  expect(repo).toBeInstanceOf(Repo);
  expect([`${checkAll()}`, check(Date).ok]).toEqual(['Nothing is declared.', true]);
});
