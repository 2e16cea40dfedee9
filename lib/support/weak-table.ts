import { remembered } from './maps';

/** One level of weak keys for each in a list, and then a value. */
export type WeakTable<Value> = WeakMap<object, WeakTable<Value> | Value>;

export function store<Value>(table: WeakTable<Value>, keys: readonly object[], value: Value): void {
  for (const key of keys.slice(0, -1)) {
    table = remembered(table, key, () => new WeakMap()) as WeakTable<Value>;
  }
  table.set(keys.at(-1)!, value);
}

export function retrieve<Value>(
  table: WeakTable<Value>,
  keys: readonly object[],
): Value | undefined {
  let found: WeakTable<Value> | Value | undefined = table;
  for (const key of keys) found = (found as WeakTable<Value> | undefined)?.get(key);
  return found as Value | undefined;
}
