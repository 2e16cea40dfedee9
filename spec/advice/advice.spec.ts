import { assign, registryOf, required, trait, traitfn } from 'binary-traits';
import { failureOf } from '../support/observe';

afterEach(() => registryOf(__filename).dispose());

test('a rule that dispatch never needed does not replace the no-method error', () => {
  @trait({ when: (type) => type.name.length > 0 })
  abstract class Named {}
  const fn = traitfn('fn').when([Number, Named], () => 0);
  expect(failureOf(() => fn('a', null))).toMatch(/^TraitError \[no-method]/);
});

describe('the help for a missing trait', () => {
  function helpFor(value, options = {}) {
    @trait(options)
    abstract class Close {
      @required static close;
    }
    return failureOf(() => Close.close(value)).split('help: ')[1];
  }
  class Door {}

  test.each([
    [
      'a class',
      Door,
      {},
      'pass an instance, or call implement(Close, ClassOf(Door), { close(…) {…} })',
    ],
    [
      'a generator',
      (function* () {})(),
      {},
      'no class owns its prototype: give Close a rule or a blanket',
    ],
    [
      'a literal',
      { close() {} },
      { structural: true },
      "only a class's methods count: make it an instance of one that has close",
    ],
    [
      'a derivable trait',
      new Door(),
      { derive: () => ({}) },
      'add @derive(Close) to Door, or call implement(Close, Door, { close(…) {…} })',
    ],
  ])('fits %s', (_, value, options, help) => {
    expect(helpFor(value, options)).toBe(help);
  });
});

test('an arrow field with no decorator gets a hint', () => {
  @trait
  abstract class Fly {
    @required static fly;
  }
  @assign(Fly)
  class Duck {
    fly = () => 'up';
  }
  expect(failureOf(() => Fly.fly(new Duck()))).toContain(
    'its fly is a field, which counts only under @implement',
  );
});
