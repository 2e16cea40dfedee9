// How `Of` is matched.
import { anchorOf } from '../model/anatomy';
import type { Supplier } from '../model/declarations';
import { ANY, type Compound, type Test } from '../model/pattern';
import { lineage, typeOfClass, type Type } from '../model/type';
import { declaredOn } from '../registry/store';
import { shared } from '../runtime/shared';
import type { Class } from '../support/reflection';
import { ofPattern, ofValue, type Argument } from './argument';
import { CycleSolver } from './cycle-solver';
import { implies } from './entailment';
import { matches } from './matches';
import { contentsNotIterable, unknownContents, unreadableContents } from './messages';
import { passes } from './values';

export type Reader = (container: unknown) => Iterable<unknown>;

/** The test that a dispatcher can repeat in place of the resolver's walk, if there is one. */
export type TestOf = (pattern: Compound, read: Reader, isNested: boolean) => Test | undefined;

function valuesOf(container: unknown, key: 'values' | typeof Symbol.iterator): Iterable<unknown> {
  try {
    const iterator = (container as Set<unknown>)[key]();
    return { [Symbol.iterator]: () => iterator };
  } catch (cause) {
    throw unreadableContents(ofValue(container).type, cause);
  }
}

/** By a built-in type, or by a declaration of `contentsOf`. */
const readers = shared(
  'readers',
  () =>
    new WeakMap<object, Reader>([
      [typeOfClass(Array as Class), (array) => array as unknown[]],
      [typeOfClass(Set as Class), (set) => valuesOf(set, Symbol.iterator)],
      [typeOfClass(Map as Class), (map) => valuesOf(map, 'values')],
    ]),
);

function readTaught(taught: Supplier<'contents'>, container: unknown): Iterable<unknown> {
  const contents = taught.supply(container) as Iterable<unknown> | undefined;
  if (contents?.[Symbol.iterator]) return contents;
  throw contentsNotIterable(taught, ofValue(container).type);
}

/** `HashMap` and `HashSet` are known by their interface, so that `contentsOf` can still teach them. */
function readCollection(container: unknown): Iterable<unknown> {
  const isCollection = ['size', 'has', 'values'].every((key) => key in Object(container));
  if (isCollection) return valuesOf(container, 'values');
  throw unknownContents(ofValue(container).type);
}

function readerFor(container: Type): Reader {
  for (const type of lineage(container)) {
    const [taught] = declaredOn(type, 'contents');
    if (taught && !readers.has(taught)) readers.set(taught, (value) => readTaught(taught, value));
    const reader = readers.get(taught ?? type);
    if (reader) return reader;
  }
  return readCollection;
}

export function matchesOf(pattern: Compound, argument: Argument, testOf: TestOf): boolean {
  const [container, wanted] = pattern.parts;
  if (!matches(container, [argument])) return false;
  if (wanted === ANY) return true;
  const { contentPattern } = argument;
  if (contentPattern) {
    return (
      implies(contentPattern, wanted) ||
      (!!anchorOf(contentPattern) && matches(wanted, [ofPattern(contentPattern)]))
    );
  }
  if (!('value' in argument)) {
    return argument.contents?.every((item) => matches(wanted, [item])) ?? false;
  }
  argument.dependsOnValue = true;
  const read = readerFor(argument.type);
  const test = argument.watcher && testOf(pattern, read, !!argument.contentAnswers);
  if (test) return passes(test, [argument]);
  // A container that holds itself matches unless something else in it does not.
  const answers = (argument.contentAnswers ??= new CycleSolver(true));
  return answers.solve(pattern, argument.value, () => {
    let passed: Type | undefined;
    for (const value of read(argument.value)) {
      const item = ofValue(value);
      if (item.type === passed) continue;
      item.contentAnswers = answers;
      if (!matches(wanted, [item])) return false;
      if (!item.dependsOnValue) passed = item.type;
    }
    return true;
  });
}
