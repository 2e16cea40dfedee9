import { ANY } from '../model/pattern';

/** One level of weak keys for each argument, and then a value. An empty list of keys is `[ANY]`. */
export type Table<Value> = WeakMap<object, Table<Value> | Value>;

export function store<Value>(table: Table<Value>, keys: readonly object[], value: Value): void {
  for (const key of keys.slice(0, -1)) {
    if (!table.has(key)) table.set(key, new WeakMap());
    table = table.get(key) as Table<Value>;
  }
  table.set(keys.at(-1) ?? ANY, value);
}

export function retrieve<Value>(table: Table<Value>, keys: readonly object[]): Value | undefined {
  let found: Table<Value> | Value | undefined = table;
  for (const key of keys) found = (found as Table<Value> | undefined)?.get(key);
  return found as Value | undefined;
}
