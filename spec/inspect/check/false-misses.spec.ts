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
import { assignTo, checkAll, examplesFor, law, TraitError } from 'binary-traits';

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

test('checkAll lists an abstract base, and gives it no review', () => {
  @trait
  abstract class Pad {
    @required static pad;
  }
  @assign(Pad, { abstract: true })
  class Widget {}
  const { ok, reviews, abstractBases } = checkAll();
  expect([ok, reviews, abstractBases]).toEqual([true, [], [Widget]]);
});

test('a miss says that it was unawaited only if it was, whatever its error says', () => {
  @trait
  abstract class Save {
    @law static async persists(_self) {
      return true;
    }
    @law static complains(_self) {
      throw new TraitError('invalid-declaration', 'try checkAsync');
    }
  }
  assignTo(Date, Save);
  examplesFor(Date, () => [new Date(0)]);
  expect(check(Date).misses.map(({ unawaited }) => unawaited)).toEqual([true, undefined]);
});
