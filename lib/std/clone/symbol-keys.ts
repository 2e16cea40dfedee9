// Libraries mark instances under symbols. Those are no fields, but a copy needs them as they are.
import type { Layout } from '../fields/layout';
import { getPrototypeOf, propertyIsEnumerable } from '../fields/values';

/** The enumerable symbol keys of an instance. */
export function symbolKeysOf({ hasFields, isPlain }: Layout, value: object): symbol[] {
  if (isPlain || !hasFields) return [];
  return Object.getOwnPropertySymbols(value).filter((key) => propertyIsEnumerable.call(value, key));
}

/** Whether assigning under some symbol would run an inherited setter, or fail. */
export function guardsSymbolKey(prototype: object | null): boolean {
  if (!prototype) return false;
  const isGuarded = (key: symbol): boolean =>
    !Object.getOwnPropertyDescriptor(prototype, key)!.writable;
  return (
    Object.getOwnPropertySymbols(prototype).some(isGuarded) ||
    guardsSymbolKey(getPrototypeOf(prototype))
  );
}
