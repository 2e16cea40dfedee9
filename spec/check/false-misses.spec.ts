import {
  AnyOf,
  assign,
  check,
  implement,
  registryOf,
  required,
  Self,
  trait,
  Undefined,
} from 'binary-traits';

afterEach(() => registryOf(__filename).dispose());

test('an optional parameter accepts a contract that may pass undefined', () => {
  @trait
  abstract class Pad {
    @required({ args: [Self, AnyOf(Number, Undefined)] }) static pad;
  }
  @assign(Pad)
  class Cell {
    @implement(Pad) pad(width?: number) {
      return width;
    }
  }
  expect(check(Cell).ok).toBe(true);
});
