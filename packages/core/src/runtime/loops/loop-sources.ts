import { Fault } from '../../errors/errors.js'
import { isMap, isSet } from '../../realms.js'
import type { Render } from '../render.js'
import { contentsOf, describe } from '../values/instances.js'
import { asyncRequired, isText, kindOf, ready, toText } from '../values/values.js'
import { AsyncLoop, IteratorLoop } from './lazy-loops.js'
import { after, type Eventually, Loop } from './loop.js'

/** Nothing for an array, which generated code reads itself. With `entries`, an object or Map gives its pairs and not its keys. */
export function startLoop(render: Render, source: unknown, entries: boolean): Loop | undefined {
  render.waiter?.watch(source)
  return Array.isArray(source) ? undefined : startOtherLoop(render, ready(source), entries)
}

export function startReversed(render: Render, source: unknown, entries: boolean): Eventually<Loop> {
  const loop = startLoop(render, source, entries) ?? new Loop(source as unknown[])
  return after(loop.fill(Infinity), () => new Loop(loop.items.toReversed()))
}

function startOtherLoop(render: Render, given: unknown, entries: boolean): Loop {
  if (given === null || given === undefined) return new Loop([])
  if (isText(given)) return new Loop([...toText(given)])
  const source = contentsOf(given)
  if (source === undefined) {
    const hint = typeof given === 'number' ? '; to repeat, write "do N times"' : ''
    throw new Fault('not-iterable', `cannot loop over ${describe(given)}${hint}`)
  }
  if (Array.isArray(source)) return new Loop(source)
  if (isMap(source)) return new Loop([...(entries ? source : source.keys())])
  if (isSet(source)) return new Loop([...source])
  const { waiter, canWait } = render
  if (Symbol.asyncIterator in source && waiter && canWait)
    return new AsyncLoop(source as AsyncIterable<unknown>, render, waiter)
  if (Symbol.iterator in source) return new IteratorLoop(source as Iterable<unknown>, render)
  if (Symbol.asyncIterator in source) throw asyncRequired('an async iterable')
  return new Loop(entries ? Object.entries(source) : Object.keys(source))
}

/** The parts of one item, for `for a, b in pairs`. */
export function unpack(item: unknown, count: number): readonly unknown[] {
  const parts = isText(ready(item)) ? [...toText(item)] : isSet(item) ? [...item] : item
  if (Array.isArray(parts) && parts.length === count) return parts
  const found = Array.isArray(parts) ? `has ${parts.length}` : `is ${kindOf(item)}`
  const hint = count === 2 && !Array.isArray(parts) ? '; for its index, write forloop.counter0' : ''
  throw new Fault('not-iterable', `this loop unpacks ${count} values from each item, and one item ${found}${hint}`)
}
