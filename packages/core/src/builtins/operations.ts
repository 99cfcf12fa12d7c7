import { Fault } from '../errors/errors.js'
import { isCallable } from '../runtime/calls.js'
import type { ForLoop } from '../runtime/loops/loop.js'
import { MISSING, property } from '../runtime/values/lookup.js'
import { unwrapped, WrittenUrl } from '../runtime/values/markup.js'
import { isText, kindOf, toText } from '../runtime/values/values.js'
import { type Apply, tableOfFunctions } from './builtin.js'
import { lazy } from './memo.js'
import { stringOf } from './nunjucks/conversions.js'
import { LoopView, loopItems } from './nunjucks/loops.js'

function isIn(item: unknown, container: unknown): boolean {
  const sought = unwrapped(item)
  if (Array.isArray(container)) return container.some((held) => unwrapped(held) === sought)
  if (isText(container)) return toText(container).includes(stringOf(item))
  if (typeof container === 'object' && container !== null && !(Symbol.iterator in container)) {
    return property(container, stringOf(item)) !== MISSING
  }
  throw new Fault('invalid-call', `"in" searches a list, a string or an object, and was given ${kindOf(container)}`)
}

/** For a name that may be a helper. A missing name counts as one, or `firstof mask(card)` would print the card. */
function isNoFunction(value: unknown): boolean {
  return value !== undefined && !isCallable(value)
}

function functions() {
  return {
    in: isIn,
    floor: (value) => Math.floor(value as number),
    last: (_, ...rest) => rest.at(-1),
    plain: unwrapped,
    url: (text) => new WrittenUrl(text as string),
    regexp: (source, flags) => new RegExp(source as string, flags as string),
    items: loopItems,
    loop: (loop) => new LoopView(loop as ForLoop),
    isNoFunction,
  } satisfies Record<string, Apply>
}

export type Operation = keyof ReturnType<typeof functions>

/** What the parsers make of the operators and tags that the shared AST has no node for. */
export const operations = lazy(() => tableOfFunctions(functions()))
