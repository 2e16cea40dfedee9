// Every look that the resolver takes at a value goes through here, or through its `type`.
import type { ByTag, Signature } from '../model/declarations';
import { ANY, type Test } from '../model/pattern';
import type { Path } from '../model/tag-index';
import { lineage, OBJECT, PLAIN_OBJECT, rootOfValue, type Type } from '../model/type';
import { shared } from '../runtime/shared';
import { remembered } from '../support/maps';
import type { Key } from '../support/reflection';
import { isLive } from '../support/weak-list';
import { argumentAt, ofValue, type Argument, type Literals } from './argument';

const ids = shared('ids', () => ({ last: 0 }));

export function identify(subject: { id?: number }): number {
  return (subject.id ??= ++ids.last);
}

/** `Object`, or a primitive type. A dispatcher can tell that without reading a prototype. */
export function rootOf(argument: Argument): Type {
  argument.watcher?.look();
  return 'value' in argument ? rootOfValue(argument.value) : lineage(argument.type).at(-1)!;
}

export function isOneOf(literals: Literals, argument: Argument): boolean {
  if (!('value' in argument) || rootOf(argument) === OBJECT) return false;
  argument.dependsOnValue = true;
  argument.watcher?.look(literals);
  return literals.has(argument.value);
}

/** Gives nothing for a primitive, or where there is no value. */
export function propertyOf(argument: Argument, key: Key): Argument | undefined {
  if (!('value' in argument) || rootOf(argument) !== OBJECT) return undefined;
  argument.dependsOnValue = true;
  const properties = (argument.properties ??= new Map());
  if (!properties.has(key)) {
    const { watcher, value } = argument;
    const property = watcher?.property(key) ?? ofValue((value as Record<Key, unknown>)[key]);
    property.contentAnswers = argument.contentAnswers;
    properties.set(key, property);
  }
  return properties.get(key);
}

export function passes(test: Test, args: readonly Argument[]): boolean {
  if (!args.every((argument) => 'value' in argument)) return false;
  for (const argument of args) argument.dependsOnValue = true;
  const [first] = args;
  const question = args[1] ? `${identify(test)} ${args.map(identify)}` : test;
  const run = (): boolean =>
    first.watcher?.test(test, args) ?? test.run(...args.map(({ value }) => value));
  return remembered((first.verdicts ??= new Map()), question, run);
}

/** Stops early at an argument of which only a pattern is known. */
export function argumentOn(
  [position, ...keys]: Path,
  args: readonly Argument[],
): Argument | undefined {
  let argument: Argument | undefined = argumentAt(args, position);
  for (const key of keys) if (argument && !argument.known) argument = propertyOf(argument, key);
  return argument;
}

/** The items that could apply to the arguments, going by one tag. */
export function candidatesIn<T extends Signature>(index: ByTag<T>, args: readonly Argument[]): T[] {
  if (args.some(({ known }) => known)) {
    return index.rivalsOf({ params: args.map(({ known }) => known ?? ANY) });
  }
  const tag = index.mainTag();
  const argument = tag && argumentOn(tag.path, args);
  if (!tag || argument?.known) return index.items.filter(isLive);
  const { byLiteral, others } = tag;
  const tagged = argument && isOneOf(byLiteral, argument) ? byLiteral.get(argument.value)! : [];
  return [...tagged, ...others].filter(isLive);
}

/** Those of the declarations on variants that could apply. Only a plain object can be one. */
export function onVariants<T extends Signature>(
  index: ByTag<T> | undefined,
  args: readonly Argument[],
): T[] {
  const mayBeVariant = ({ type }: Argument): boolean => type === PLAIN_OBJECT || !!type.variant;
  return index && args.some(mayBeVariant) ? candidatesIn(index, args) : [];
}
