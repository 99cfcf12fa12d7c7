const MOST_ENTRIES = 1000

/** Remembers what `make` gives for each key. Keys may come from data, so a full cache starts again. */
export function memo<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>()
  return (key) => {
    let value = made.get(key)
    if (value === undefined) {
      value = make(key)
      if (made.size >= MOST_ENTRIES) made.clear()
      made.set(key, value)
    }
    return value
  }
}

export function lazy<Value>(make: () => Value): () => Value {
  let value: Value | undefined
  return () => (value ??= make())
}
