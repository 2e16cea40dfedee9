import { toType } from './input/readers';
import { conflict, unexpected } from '../errors/trait-error';
import { DeclarationLocation } from '../model/location';
import type { AnyFunction, Type } from '../model/type';
import { declare, declaredOn, ownerListOf } from '../registry/store';
import { onClass, rejectBare, type Decorator, type Usage } from './input/dialect';

// Functions that a type offers: its examples, and a container's contents.

const USAGE: Usage = ['examples', '@examples(() => [new Point(1, 2)]) class Point {}'];

function toFunction(given: unknown, place: string, example: string): AnyFunction {
  if (typeof given === 'function') return given as AnyFunction;
  throw unexpected(place, 'a function', given, `write ${example}`);
}

function addExamples(location: DeclarationLocation, owner: Type, supply: AnyFunction): void {
  declare(location, (add) => add(ownerListOf(owner), { kind: 'examples', owner, supply }));
}

export function examples(...args: unknown[]): Decorator {
  // A legacy decorator that was written bare is called with just the class below it.
  const isOnClass =
    typeof args[0] === 'function' && /^class\b/.test(Function.prototype.toString.call(args[0]));
  rejectBare(USAGE, isOnClass ? [] : args);
  const location = new DeclarationLocation(examples);
  const supply = toFunction(args[0], '@examples', USAGE[1]);
  return (...applied) =>
    onClass(USAGE, applied, ({ token }) =>
      addExamples(location, toType(token, '@examples'), supply),
    );
}

export function examplesFor(type: unknown, supply: unknown): void {
  const owner = toType(type, 'examplesFor');
  const example = `examplesFor(${owner}, () => […])`;
  addExamples(
    new DeclarationLocation(examplesFor),
    owner,
    toFunction(supply, 'examplesFor', example),
  );
}

export function contentsOf(type: unknown, given: unknown): void {
  const location = new DeclarationLocation(contentsOf);
  const owner = toType(type, 'contentsOf');
  const supply = toFunction(given, 'contentsOf', `contentsOf(${owner}, (box) => [box.value])`);
  const [first] = declaredOn(owner, 'contents');
  if (first) {
    throw conflict(
      `the contents of ${owner} are declared twice`,
      [location, first.location],
      'remove one',
    );
  }
  declare(location, (add) => add(ownerListOf(owner), { kind: 'contents', owner, supply }));
}
