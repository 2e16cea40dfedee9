// How `Of` is matched.
import { contentsNotIterable, unknownContents, unreadableContents } from '../errors/invalid';
import { anchorOf, ANY, type Compound } from '../model/pattern';
import { lineage, typeOfClass, type Type } from '../model/type';
import { declaredOn } from '../registry/store';
import type { Class } from '../support/reflection';
import { ofPattern, ofValue, ON_TYPE, ON_VALUE, type Argument } from './argument';
import { CycleSolver } from './cycle-solver';
import { implies } from './entailment';
import { matches } from './matches';

const [ARRAY, SET, MAP] = [Array, Set, Map].map((container) => typeOfClass(container as Class));

function valuesOf(
  { value, type }: Argument,
  key: 'values' | typeof Symbol.iterator,
): Iterable<unknown> {
  try {
    const iterator = (value as Set<unknown>)[key]();
    return { [Symbol.iterator]: () => iterator };
  } catch (cause) {
    throw unreadableContents(type, cause);
  }
}

function contentsOfValue(argument: Argument): Iterable<unknown> {
  argument.dependsOn = ON_VALUE;
  argument.watcher?.lookAtContents();
  for (const type of lineage(argument.type)) {
    const [taught] = declaredOn(type, 'contents');
    if (taught) {
      const contents = taught.supply(argument.value) as Iterable<unknown> | undefined;
      if (contents?.[Symbol.iterator]) return contents;
      throw contentsNotIterable(taught, argument.type);
    }
    if (type === ARRAY) return argument.value as Iterable<unknown>;
    if (type === MAP || type === SET)
      return valuesOf(argument, type === MAP ? 'values' : Symbol.iterator);
  }
  // `HashMap` and `HashSet` are known by their interface, so that `contentsOf` can still teach them.
  const isCollection = ['size', 'has', 'values'].every((key) => key in Object(argument.value));
  if (isCollection) return valuesOf(argument, 'values');
  throw unknownContents(argument.type);
}

export function matchesOf(pattern: Compound, argument: Argument): boolean {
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
  // A container that holds itself matches unless something else in it does not.
  const answers = (argument.contentAnswers ??= new CycleSolver(true));
  const contents = contentsOfValue(argument);
  return answers.solve(pattern, argument.value, () => {
    let passed: Type | undefined;
    for (const value of contents) {
      const item = ofValue(value);
      if (item.type === passed) continue;
      item.contentAnswers = answers;
      if (!matches(wanted, [item])) return false;
      if (item.dependsOn === ON_TYPE) passed = item.type;
    }
    return true;
  });
}
