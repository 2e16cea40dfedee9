// Libraries mark instances under symbols. Those are no fields, but a copy needs them as they are.
import type { Layout } from '../fields/layout';
import { getPrototypeOf, propertyIsEnumerable, put, type Properties } from '../fields/values';

const { getOwnPropertySymbols } = Object;

/** The enumerable symbol keys of an instance. */
export function symbolKeysOf({ hasFields, isPlain }: Layout, value: object): symbol[] {
  if (isPlain || !hasFields) return [];
  const keys = getOwnPropertySymbols(value);
  return keys.length > 0 ? keys.filter((key) => propertyIsEnumerable.call(value, key)) : keys;
}

/** What a constructor has set stays. */
export function passSymbolKeys(layout: Layout, original: object, copy: object): void {
  for (const key of symbolKeysOf(layout, original)) {
    if (!Object.hasOwn(copy, key)) put(copy, key, (original as Properties)[key]);
  }
}

/** Whether assigning under some symbol would run an inherited setter, or fail. */
export function guardsSymbolKey(prototype: object | null): boolean {
  if (!prototype) return false;
  const isGuarded = (key: symbol): boolean =>
    !Object.getOwnPropertyDescriptor(prototype, key)!.writable;
  return (
    getOwnPropertySymbols(prototype).some(isGuarded) || guardsSymbolKey(getPrototypeOf(prototype))
  );
}
