import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Any, assign, assignTo, Can, Cannot, check, checkAll, describeTrait } from 'binary-traits';
import { hasMethod, hasTrait, implement, Null, registries, registryOf } from 'binary-traits';
import { required, Self, trait, traitfn, traitOf, traitTree } from 'binary-traits';
import { birds } from '../../support/birds';
import { labelled } from '../../support/messages';
import { disposeAll } from '../../support/registry';

const BIRDS = join(__dirname, '..', '..', 'support', 'birds.ts');

afterEach(disposeAll);

describe("a module's registry", () => {
  test('lists what that module declared', () => {
    const { Fly, Swim, FlySwim, Duck, Dog } = birds();
    assignTo(Dog, Swim);
    assignTo(Null, Swim);
    const move = traitfn('move').when([Duck], () => 'waddles');
    expect(
      registries()
        .map(({ file }) => file)
        .sort(),
    ).toEqual([__filename, BIRDS]);
    expect(registryOf(BIRDS)).toMatchObject({
      traits: [Fly, Swim, FlySwim],
      types: [Duck],
      functions: [],
    });
    expect(registryOf(__filename)).toMatchObject({
      traits: [],
      types: [Dog, Null],
      functions: [move],
    });
  });

  test.each([
    ['a relative path', relative('.', BIRDS)],
    ['a path from ./', `./${relative('.', BIRDS)}`],
    ['a URL', pathToFileURL(BIRDS)],
    ['a URL with a query, as hot reload makes', `${pathToFileURL(BIRDS)}?t=1`],
  ])('is found by %s', (_title, name) => {
    const { Duck } = birds();
    expect(registryOf(name).types).toEqual([Duck]);
  });

  test("is the calling module's when none is named", () => {
    const { Swim, Dog } = birds();
    assignTo(Dog, Swim);
    expect(registryOf()).toMatchObject({ file: __filename, types: [Dog] });
  });

  test('is empty for a module that declared nothing, and follows later declarations', () => {
    const registry = registryOf(BIRDS);
    expect(registry.types).toEqual([]);
    const { Duck } = birds();
    expect(registry.types).toEqual([Duck]);
  });

  test('keeps its records as reflect-metadata of the class', () => {
    const keys = Reflect.getOwnMetadataKeys(birds().Duck);
    expect(keys).toContain('binary-traits:declarations');
  });

  test('knows the line of a bare decorator', () => {
    // prettier-ignore
    @trait abstract class Sing { @required static sing: (self: Self) => void } // <Sing>
    const { location, contracts } = describeTrait(Sing);
    expect([location, contracts[0].location].map(labelled)).toEqual(['<Sing>', '<Sing>']);
  });

  test('plays no part in an answer, so a host without stack traces gets the same', () => {
    const { captureStackTrace } = Error;
    Error.captureStackTrace = undefined as never;
    try {
      const { Fly, Duck } = birds();
      expect(Fly.liftoff(new Duck())).toBe('flapping at 10 m');
      expect(registries().map(({ file }) => file)).toEqual(['<unknown>']);
    } finally {
      Error.captureStackTrace = captureStackTrace;
    }
  });
});

describe('dispose', () => {
  const dispose = () => registryOf(__filename).dispose();

  test("withdraws the module's assignments, implementations and methods, and no other's", () => {
    const { Fly, Swim, Duck, Dog } = birds();
    implement(Fly, Dog, { fly: () => 'thrown' });
    implement(Fly, Duck, { liftoff: () => 'running start' });
    implement(Swim, Any, {});
    const move = traitfn('move').when([Any], () => 'moves');
    const answers = () => [
      hasTrait(new Dog(), Fly),
      hasTrait(1, Swim),
      hasMethod(move, Dog),
      Fly.liftoff(new Duck()),
    ];
    for (let call = 0; call < 500; call++) answers();
    expect(answers()).toEqual([true, true, true, 'running start']);
    dispose();
    expect(answers()).toEqual([false, false, false, 'flapping at 10 m']);
    expect(registries().map(({ file }) => file)).toEqual([BIRDS]);
  });

  test('lets the module run again, and say the opposite', () => {
    const { Fly, Swim, Dog } = birds();
    const move = traitfn('move');
    for (const [side, word] of [
      [Can(Swim), 'old'],
      [Cannot(Swim), 'new'],
    ] as const) {
      dispose();
      assignTo(Dog, side);
      implement(Fly, Dog, { fly: () => word });
      move.when([Dog], () => word);
      expect([traitOf(Swim, Dog), Fly.liftoff(new Dog()), move(new Dog())]).toEqual([
        side,
        word,
        word,
      ]);
    }
  });

  test('keeps a side that another module assigned as well', () => {
    const { Swim, Duck } = birds();
    assignTo(Duck, Swim);
    dispose();
    expect(traitOf(Swim, Duck)).toBe(Can(Swim));
  });

  test('takes traits, types and unclaimed methods out of every report', () => {
    const { Fly } = birds();
    @trait
    abstract class Sing {}
    @assign(Sing, Fly)
    class Lark {}
    class Bat {
      @implement(Fly) fly() {
        return 'flutter';
      }
    }
    dispose();
    expect(traitTree()).not.toContain('Sing');
    expect(checkAll()).toMatchObject({ ok: true, reviews: [{ name: 'Duck' }], unclaimed: [] });
  });

  test('does nothing the second time', () => {
    const { Fly, Swim, Duck } = birds();
    implement(Fly, Duck, { liftoff: () => 'running start' });
    dispose();
    dispose();
    expect([traitOf(Swim, Duck), check(Duck).ok]).toEqual([Can(Swim), true]);
  });
});
