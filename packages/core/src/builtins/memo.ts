/** The costs of an entry in a cache: `FORMATTER` if it holds one of `Intl`'s, and `SMALL` for a short text or a number. */
const FORMATTER = 100
export const SMALL = 1

/** For all caches together, since locales, zones, currencies and days may each come from a request. */
const BUDGET = 1000 * FORMATTER

let spent = 0
const inUse = new Set<() => void>()

/** Remembers what `make` gives for each key. Once the budget is spent, every cache starts again. */
export function memo<Key, Value>(make: (key: Key) => Value, cost = FORMATTER): (key: Key) => Value {
  const made = new Map<Key, Value>()
  let lastKey: Key | undefined
  let last: Value | undefined

  function forget(): void {
    made.clear()
    lastKey = last = undefined
  }

  function remember(key: Key): Value {
    const value = make(key)
    if (spent + cost > BUDGET) forgetAll()
    spent += cost
    inUse.add(forget)
    made.set(key, value)
    return value
  }

  return (key) => {
    if (key === lastKey && last !== undefined) return last
    last = made.get(key) ?? remember(key)
    lastKey = key
    return last
  }
}

function forgetAll(): void {
  for (const forget of inUse) forget()
  inUse.clear()
  spent = 0
}

/** Makes a value when it is first asked for, so that an app which never needs it starts sooner. */
export function lazy<Value>(make: () => Value): () => Value {
  let value: Value | undefined
  return () => (value ??= make())
}
