import {
  AnyOf,
  assignTo,
  check,
  examplesFor,
  hasTrait,
  isTrait,
  Null,
  registryOf,
  required,
  trait,
  traitfn,
} from 'binary-traits';
import { failureOf, text } from '../../../support/observe';

afterEach(() => registryOf(__filename).dispose());

describe('a class that is named before it becomes a trait', () => {
  test('stands for the trait in its own contracts', () => {
    class Shape {}
    required({ returns: AnyOf(Shape, Null) })(Shape, 'half');
    trait(Shape);
    class Square {
      half() {
        return this;
      }
    }
    assignTo(Square, Shape);
    examplesFor(Square, () => [new Square()]);
    expect(check(Square).ok).toBe(true);
  });

  test('is refused if a method took it for a plain class', () => {
    class Fly {}
    traitfn('tickle').when([Fly], () => 0);
    expect(failureOf(() => trait(Fly))).toBe(text`
      TraitError [invalid-declaration]: Fly cannot become a trait: @ already took it for a plain class
        help: make that declaration after the trait's, outside its class`);
  });

  test('is refused if a sub-trait took it for a category', () => {
    class Eq {}
    trait(class Ord extends Eq {});
    expect(failureOf(() => trait(Eq))).toMatch(/Eq cannot become a trait/);
  });
});

test('a disposed trait holds of nothing, and cannot be assigned', () => {
  @trait({ when: () => true })
  abstract class Gone {}
  registryOf(__filename).dispose();
  expect([isTrait(Gone), hasTrait(1, Gone)]).toEqual([false, false]);
  expect(failureOf(() => assignTo(Date, Gone))).toMatch(/Gone was disposed of with its module/);
});

test('a frozen class is refused a contract, and none is left behind', () => {
  const Fly = Object.freeze(trait(class {}));
  expect(failureOf(() => required(Fly, 'fly'))).toMatch(/cannot change a frozen class/);
  assignTo(Date, Fly);
  expect(check(Date).ok).toBe(true);
});
