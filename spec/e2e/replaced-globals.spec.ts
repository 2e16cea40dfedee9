import { execFileSync } from 'node:child_process';
import { Eq } from 'binary-traits/std';
import { ROOT } from '../support/root';

const LOAD = `
  const { checkAsync, assignTo, examplesFor, hasTrait, required, Self, trait, traitfn } = require('binary-traits');
  const { Clone, Eq, HashMap, Ord, Show } = require('binary-traits/std');
  const { Functor, Monad } = require('binary-traits/algebra');`;

function printedBy(program: string): unknown {
  return JSON.parse(
    execFileSync(process.execPath, { cwd: ROOT, input: program, encoding: 'utf8' }),
  );
}

describe.each([
  ['before', (replace: string) => replace + LOAD],
  ['after', (replace: string) => LOAD + replace],
])('a global that is replaced %s the package loads', (_, around) => {
  test('a fake Date is the real one, during the fake and after it', () => {
    const program = `
      const Real = Date;
      ${around("const clock = require('@sinonjs/fake-timers').install({ now: 5000, toFake: ['Date'] });")}
      const kind = traitfn('kind').when([Date], () => 'date');
      const factsOf = (fake, real = new Real(5000)) => [
        Eq.equals(real, fake), Ord.compare(fake, new Real(6000)), new HashMap([[real, 'hit']]).get(fake),
        Show.show(Clone.clone(fake)), kind(real), kind(fake), hasTrait(real, Date), hasTrait(fake, Real),
      ];
      const during = factsOf(new Date());
      clock.uninstall();
      const second = require('@sinonjs/fake-timers').install({ now: 5000, toFake: ['Date'] });
      const unseen = new Date();
      second.uninstall();
      console.log(JSON.stringify([during, factsOf(unseen)]));`;
    const facts = [true, -1, 'hit', 'Date(1970-01-01T00:00:05.000Z)', 'date', 'date', true, true];
    expect(printedBy(program)).toEqual([facts, facts]);
  });

  test("zone.js's Promise is the real one", () => {
    const program = `
      ${around("require('zone.js/node');")}
      class Load {}
      required({ args: [Self], returns: Promise })(Load, 'load');
      trait(Load);
      class Page { async load() {} }
      class Frame { load() { return Promise.resolve(); } }
      for (const Class of [Page, Frame]) { assignTo(Class, Load); examplesFor(Class, () => [new Class()]); }
      const kind = traitfn('kind').when([Promise], () => 'promise');
      Promise.all([Page, Frame].map(async (Class) => {
        const result = new Class().load();
        const chained = Monad.flatMap(Functor.map(result, () => 1), async (n) => n + 1);
        return [(await checkAsync(Class)).ok, kind(result), await chained];
      })).then((facts) => console.log(JSON.stringify(facts)));`;
    expect(printedBy(program)).toEqual([
      [true, 'promise', 2],
      [true, 'promise', 2],
    ]);
  });

  test('so is a polyfill that puts its prototype above the real one', () => {
    const program = `
      ${around(`const Real = Promise;
        globalThis.Promise = function Promise() {};
        Object.setPrototypeOf(Real.prototype, Promise.prototype);`)}
      console.log(JSON.stringify([Real.resolve(), new Promise()].map((one) => hasTrait(one, Promise))));`;
    expect(printedBy(program)).toEqual([true, true]);
  });

  test('so is any subclass that takes the place of its parent', () => {
    const program = `
      const real = new Map([[1, 2]]);
      ${around('globalThis.Map = class Traced extends Map {};')}
      console.log(JSON.stringify([Eq.equals(real, new Map(real)), Show.show(new Map(real)), hasTrait(real, Map)]));`;
    expect(printedBy(program)).toEqual([true, 'Map { 1 => 2 }', true]);
  });
});

test("under Jest's fake timers a date equals a real one, and a subclass stays apart", () => {
  const real = new Date(5000);
  jest.useFakeTimers({ now: real });
  try {
    class Birthday extends Date {}
    expect([Eq.equals(real, new Date()), Eq.equals(real, new Birthday(5000))]).toEqual([
      true,
      false,
    ]);
  } finally {
    jest.useRealTimers();
  }
});

test('loading std does not make Node load fetch', () => {
  const program = `${LOAD}
    Eq.equals([new Error('a'), new (class Rock {})()], []);
    console.log(process.moduleLoadList.some((name) => name.includes('undici')));`;
  expect(printedBy(program)).toBe(false);
});
