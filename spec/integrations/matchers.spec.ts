import { stripVTControlCharacters } from 'node:util';
import { assign, Can, Cannot, examples, law, required, Self, trait } from 'binary-traits';
import * as entry from 'binary-traits/jest';
import { placeless, text } from '../support/observe';

@trait
abstract class Fly {
  @required static fly: (self: Self) => string;
}

@assign(Can(Fly))
class Duck {
  fly(): string {
    return 'flap';
  }
}

@assign(Can(Fly))
class Kiwi {
  flyy(): void {}
}

@trait
abstract class Open {
  @law static async opens(door: { isLocked: boolean }): Promise<boolean> {
    return !door.isLocked;
  }
}

function doorThatIs(isLocked: boolean) {
  @assign(Can(Open))
  @examples(() => [new Door()])
  class Door {
    isLocked = isLocked;
  }
  return Door;
}

function messageOf(assertion: () => void): string | undefined {
  try {
    assertion();
  } catch (error) {
    return placeless(stripVTControlCharacters((error as Error).message));
  }
}

test('the entry point exports the matchers and nothing else', () => {
  expect(Object.keys(entry)).toEqual(['matchers']);
  expect(Object.keys(entry.matchers)).toEqual(['toConform', 'toConformAsync']);
});

test('toConform passes for a conforming class, and its negation for any other', () => {
  expect(Duck).toConform();
  expect(Kiwi).not.toConform();
});

test('a failure shows the review, and how to mend each miss', () => {
  expect(messageOf(() => expect(Kiwi).toConform())).toBe(text`
    Expected Kiwi to conform.
    
    ❌ Kiwi is missing these implementations:
    1. Can(Fly) ⇢ fly(🔹) (Missing implementation)
    
    fly, at @
      near miss: it has flyy
      add: @implement(Fly) fly(): never /* signature unknown: see the contract */ { throw new Error('not implemented'); }`);
});

test('a failed negation shows what is implemented', () => {
  expect(messageOf(() => expect(Duck).not.toConform())).toMatch(
    /^Expected Duck not to conform\.\n\n✅ Duck has implemented:/,
  );
});

test('a value that is no type is an error, with or without .not', () => {
  expect(() => expect(new Duck()).toConform()).toThrow('but got an object');
  expect(() => expect(undefined).not.toConform()).toThrow('import cycle');
});

test('a class with no trait conforms, as it does for check', () => {
  expect(class Stone {}).toConform();
});

test('toConform refuses an async law, with or without .not', () => {
  expect(() => expect(doorThatIs(false)).toConform()).toThrow(
    'await expect(Door).toConformAsync()',
  );
  expect(() => expect(doorThatIs(false)).not.toConform()).toThrow('toConformAsync');
});

test('toConformAsync awaits an async law', async () => {
  await expect(doorThatIs(false)).toConformAsync();
  await expect(doorThatIs(true)).not.toConformAsync();
  await expect(expect(doorThatIs(true)).toConformAsync()).rejects.toThrow('Law violated');
});

describe('with traits named', () => {
  @trait
  abstract class Swim {}

  test('a type must have each of them', async () => {
    expect(Duck).toConform(Fly, Cannot(Swim));
    expect(Duck).not.toConform(Fly, Swim);
    await expect(Duck).not.toConformAsync(Swim);
  });

  test('a class with no trait at all fails, and is told which it lacks', () => {
    class Rock {}
    expect(messageOf(() => expect(Rock).toConform(Fly))).toContain(
      '❌ Rock does not have Can(Fly).',
    );
  });

  test('having the trait is not enough', () => {
    expect(Kiwi).not.toConform(Fly);
  });

  test('what is no trait is an error, with or without not', () => {
    expect(() => expect(Duck).not.toConform(Date)).toThrow('needs a trait, but Date is none');
  });
});
