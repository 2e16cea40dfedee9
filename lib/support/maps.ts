interface Table<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** What a map holds under a key, which `make` gives the first time. */
export function remembered<Key, Value>(
  table: Table<Key, Value>,
  key: Key,
  make: () => NoInfer<Value>,
): Value {
  if (!table.has(key)) table.set(key, make());
  return table.get(key)!;
}

/** A pure function that works out each answer once, and keeps no argument alive. */
export function weaklyMemoised<Value>(compute: (key: object) => Value): (key: object) => Value {
  const answers = new WeakMap<object, Value>();
  return (key) => remembered(answers, key, () => compute(key));
}
