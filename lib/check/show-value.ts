import { fieldsOf } from '../api/fields-of';
import type { TypeLike } from '../api/typing/patterns';
import { isObject, lineage, PLAIN_OBJECT, tokenOf } from '../model/type';
import { ofValue } from '../resolve/argument';
import { commas, oneLine } from '../support/text';

const MOST_ITEMS = 8;

/** A short sketch of an example. It runs no getter, and leaves out skipped fields. */
export function showValue(value: unknown, depth = 3): string {
  if (typeof value === 'string') return oneLine(JSON.stringify(value));
  if (typeof value === 'bigint') return `${value}n`;
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : oneLine(String(value));
  const { type } = ofValue(value);
  const name = `${type}`;
  if (depth === 0 || typeof value === 'function') return name;
  const list = <T>(items: T[], show: (item: T) => string): string =>
    commas([...items.slice(0, MOST_ITEMS).map(show), ...(items.length > MOST_ITEMS ? ['…'] : [])]);
  const inner = (item: unknown): string => showValue(item, depth - 1);
  if (Array.isArray(value)) return `[${list(value, inner)}]`;
  const is = (builtIn: object): boolean => lineage(type).some(({ token }) => token === builtIn);
  if (is(Set) || is(Map)) return `${name} [${list([...(value as Set<unknown>)], inner)}]`;
  if (is(Date)) return `${name}(${(value as Date).toJSON() ?? NaN})`;
  const skipped = fieldsOf(tokenOf(type) as TypeLike).flatMap(({ key, skip }) => (skip ? key : []));
  if (is(RegExp) || (is(Error) && !skipped.includes('message'))) return oneLine(`${value}`);
  const keys = Object.keys(value).filter((key) => !skipped.includes(key));
  const fields = list(keys, (key) => {
    const property = Object.getOwnPropertyDescriptor(value, key)!;
    return `${oneLine(key)}: ${property.get ? '(getter)' : inner(property.value)}`;
  });
  return `${type === PLAIN_OBJECT ? '' : `${name} `}{${fields && ` ${fields} `}}`;
}
