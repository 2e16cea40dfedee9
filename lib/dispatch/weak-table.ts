import { ANY } from '../model/pattern';

/** One level of weak keys for each argument, and then a value. An empty list of keys is `[ANY]`. */
export type WeakTable<Value> = WeakMap<object, WeakTable<Value> | Value>;

export function store<Value>(table: WeakTable<Value>, keys: readonly object[], value: Value): void {
  for (const key of keys.slice(0, -1)) {
    if (!table.has(key)) table.set(key, new WeakMap());
    table = table.get(key) as WeakTable<Value>;
  }
  table.set(keys.at(-1) ?? ANY, value);
}

export function retrieve<Value>(
  table: WeakTable<Value>,
  keys: readonly object[],
): Value | undefined {
  let found: WeakTable<Value> | Value | undefined = table;
  for (const key of keys) found = (found as WeakTable<Value> | undefined)?.get(key);
  return found as Value | undefined;
}
