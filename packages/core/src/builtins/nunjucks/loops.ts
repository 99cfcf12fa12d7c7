import { Fault } from '../../errors/errors.js'
import { isMap } from '../../realms.js'
import type { Eventually, ForLoop } from '../../runtime/loops/loop.js'
import { plainMember } from '../../runtime/plain-reads.js'
import type { Render } from '../../runtime/render.js'
import { unwrapped } from '../../runtime/values/markup.js'
import { isText } from '../../runtime/values/values.js'
import { listFor } from '../lists/items.js'

/** `loop`: a `forloop` under Nunjucks's names. */
export class LoopView {
  readonly #loop: ForLoop

  constructor(loop: ForLoop) {
    this.#loop = loop
  }

  get index(): number {
    return this.#loop.counter
  }

  get index0(): number {
    return this.#loop.counter0
  }

  get revindex(): Eventually<number> {
    return this.#loop.revcounter
  }

  get revindex0(): Eventually<number> {
    return this.#loop.revcounter0
  }

  get first(): boolean {
    return this.#loop.first
  }

  get last(): Eventually<boolean> {
    return this.#loop.last
  }

  get length(): Eventually<number> {
    return this.#loop.length
  }

  toJSON(): object {
    const { index, index0, revindex, revindex0, first, last, length } = this
    return { index, index0, revindex, revindex0, first, last, length }
  }
}

/** What a `for` with that many names goes over. An object has entries for several names, and nothing for one. */
export function loopItems(this: Render, source: unknown, names: unknown): unknown {
  const list = unwrapped(source)
  if (names === 1) return Array.isArray(list) ? list : singleItems(this, list)
  if (typeof list !== 'object' || list === null)
    return typeof list === 'string' ? tuples(Object.entries(list), names) : []
  if (Symbol.asyncIterator in list && !(Symbol.iterator in list)) return list
  if (isMap(list)) return tuples([...list], names)
  if (Symbol.iterator in list) return tuples(listFor(this, 'for', list), names)
  // For an object whose keys it has not listed before, `Object.entries` is several times slower.
  const entries = Object.keys(list).map((key) => [key, (list as Record<string, unknown>)[key]])
  return names === 2 ? entries : tuples(entries, names)
}

function singleItems(render: Render, source: unknown): unknown {
  if (typeof source === 'string') return source.split('')
  if (typeof source !== 'object' || source === null) return []
  if (isMap(source)) return [...source]
  if (isText(source) || Symbol.iterator in source || Symbol.asyncIterator in source) return source
  const length = Number(plainMember(source, 'length')) || 0
  const { repeat } = render.settings.limits
  if (length > repeat) throw new Fault('limit', `this object's length is too great (limits.repeat is ${repeat})`)
  return Array.from({ length }, (_, index) => plainMember(source, index))
}

function tuples(rows: readonly unknown[], length: unknown): unknown[] {
  return rows.map((row) =>
    Array.isArray(row) && row.length === length
      ? row
      : Array.from({ length: length as number }, (_, index) => plainMember(row, index)),
  )
}
