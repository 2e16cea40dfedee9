import { declaredFields } from '../../api/query/fields-of';
import { descendsFrom, PLAIN_OBJECT, typeOfClass } from '../../model/type';
import { ofValue } from '../../resolve/argument';
import { braces, showPrimitive } from '../../support/print';
import { isObject, type Class } from '../../support/reflection';
import { commas, oneLine } from '../../support/text';

const MOST_ITEMS = 8;

/** A short form of an example. Unlike `Show` it needs no trait and runs no getter. */
export function sketch(value: unknown, depth = 3): string {
  if (!isObject(value)) return oneLine(showPrimitive(value));
  const { type } = ofValue(value);
  const name = `${type}`;
  if (depth === 0 || typeof value === 'function') return name;
  const firstFew = <T>(items: T[], show: (item: T) => string): string[] => [
    ...items.slice(0, MOST_ITEMS).map(show),
    ...(items.length > MOST_ITEMS ? ['…'] : []),
  ];
  const inner = (item: unknown): string => sketch(item, depth - 1);
  if (Array.isArray(value)) return `[${commas(firstFew(value, inner))}]`;
  const is = (builtIn: Class): boolean => descendsFrom(type, typeOfClass(builtIn));
  // A field that any trait skips may be a secret.
  const skipped = declaredFields(type).flatMap(({ info, skippedBy }) =>
    info.skip || skippedBy[0] ? info.key : [],
  );
  try {
    if (is(Set) || is(Map))
      return `${name} [${commas(firstFew([...(value as Set<unknown>)], inner))}]`;
    if (is(Date)) return `${name}(${(value as Date).toJSON() ?? NaN})`;
    if (is(RegExp) || (is(Error) && !skipped.includes('message'))) return oneLine(`${value}`);
  } catch {
    return name; // It has the prototype of a built-in, but not its state.
  }
  const keys = Object.keys(value).filter((key) => !skipped.includes(key));
  const fields = firstFew(keys, (key) => {
    const property = Object.getOwnPropertyDescriptor(value, key)!;
    return `${oneLine(key)}: ${property.get ? '(getter)' : inner(property.value)}`;
  });
  return (type === PLAIN_OBJECT ? '' : `${name} `) + braces(fields);
}

export function showError(error: unknown): string {
  const message = (error as Error | undefined)?.message;
  return typeof message === 'string' ? oneLine(message.replace(/\n\s*/g, '; ')) : sketch(error);
}
