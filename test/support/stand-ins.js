import { createHash } from 'node:crypto'

const ITERATES = /^(?:forEach|each|map|filter|some|every)$/

/**
 * A value that stands in for any data: it can be read, called, looped over and printed. About one property in
 * `sparseness` is missing or empty, by a hash of its path, so that other seeds take other branches.
 */
export function standIn(path, sparseness) {
  const byte = createHash('md5').update(path).digest()[0]
  const items = () => [0, 1].map((index) => standIn(`${path}[${index}]`, sparseness))
  const own = {
    [Symbol.toPrimitive]: () => `${byte % 4}`,
    [Symbol.iterator]: () => items()[Symbol.iterator](),
    toString: () => `${byte % 4}`,
    toJSON: () => ({ byte }),
    length: path.length < 80 ? 2 : 0,
  }
  return new Proxy(() => {}, {
    apply: () => standIn(`${path}()`, sparseness),
    get(_, key) {
      if (Object.hasOwn(own, key) || typeof key === 'symbol' || key === 'then') return own[key]
      if (ITERATES.test(key))
        return (callback) => items().slice(0, own.length)[key === 'each' ? 'forEach' : key](callback)
      const inner = `${path}.${key}`
      const [luck, which] = createHash('md5').update(inner).digest()
      return luck % sparseness === 0 ? [undefined, '', false, 0][which % 4] : standIn(inner, sparseness)
    },
  })
}

/** A stand-in for each word in some sources that could be a variable of the data. */
export function standInsFor(sources, seed, sparseness) {
  const words = new Set(sources.flatMap((source) => source.match(/[a-z_$][\w$]*/gi) ?? []))
  const names = [...words].filter(
    (word) => !(word in globalThis) && !/^(?:include|locals|arguments|escapeFn)$/.test(word),
  )
  return Object.fromEntries(names.map((name) => [name, standIn(`${seed} ${name}`, sparseness)]))
}
