interface Cache<Key, Value> {
  getOrInsertComputed(key: Key, compute: (key: Key) => Value): Value;
}

/** Computes each key's value once. Pass a `WeakMap` where the keys should stay collectable. */
export function memoize<Key, Value>(
  compute: (key: Key) => Value,
  cache: Cache<Key, Value> = new Map(),
): (key: Key) => Value {
  return (key) => cache.getOrInsertComputed(key, compute);
}

/** Computes a value on first use. */
export function lazy<Value>(compute: () => Value): () => Value {
  let computed: { value: Value } | undefined;
  return () => (computed ??= { value: compute() }).value;
}
