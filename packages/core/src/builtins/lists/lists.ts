import type { Render } from '../../runtime/render.js'
import { edited } from '../../runtime/values/edits.js'
import { joinedMarkup, joinedText } from '../../runtime/values/joining.js'
import { Markup } from '../../runtime/values/markup.js'
import { integerOf } from '../../runtime/values/numeric.js'
import { ownList } from '../../runtime/values/own-lists.js'
import { isText, toText } from '../../runtime/values/values.js'
import { wrongArgument } from '../arguments.js'
import { type BuiltinCall, modifier } from '../builtin.js'
import type { Count, Html, ItemOf, Like, List, Piece, Text } from '../kinds.js'
import { countCodePoints, firstCodePoint, hasSurrogates, lastCodePoint } from '../text/code-points.js'
import { isKeyed, itemsOf, listFor, sizeOf } from './items.js'

interface Range {
  readonly start: number | undefined
  readonly stop: number | undefined
  readonly step: number
}

type Reshaped<Value> = Value extends Text ? Like<Value> : ItemOf<Value>[]

export function listModifiers() {
  return {
    first: modifier<<Value>(value: List<Value>) => ItemOf<Value>>({
      help: 'The first item, or empty text when there is none.',
      givesItem: true,
      apply: first,
    }),
    join: modifier<<Value>(value: List<Value>, separator: Piece) => Html>({
      help: 'Joins the items with a separator.',
      parameters: ['separator'],
      readsWhole: true,
      refusesObjects: true,
      apply: join,
    }),
    last: modifier<<Value>(value: List<Value>) => ItemOf<Value>>({
      help: 'The last item, or empty text when there is none.',
      givesItem: true,
      apply: last,
    }),
    length: modifier<(value: unknown) => number>({
      help: 'The number of items, characters or keys.',
      apply: length,
    }),
    reverse: modifier<<Value>(value: List<Value>) => Reshaped<Value>>({
      help: 'A list, or a string, backwards.',
      apply: reverse,
    }),
    slice: modifier<
      <Value>(value: Value, bounds: Count) => Value extends Text | Iterable<unknown> ? Reshaped<Value> : Value
    >({
      help: 'Part of a list or string, given as "start:stop:step".',
      parameters: ['bounds'],
      prepare: slice,
    }),
  }
}

function length(value: unknown): number {
  return isText(value) ? countCodePoints(toText(value)) : (sizeOf(value) ?? 0)
}

const LIST_OR_TEXT = 'a list or a string'

function first(this: Render, value: unknown): unknown {
  return isText(value) ? firstCodePoint(toText(value)) : itemAt(listFor(this, 'first', value, LIST_OR_TEXT), 0)
}

function last(this: Render, value: unknown): unknown {
  return isText(value) ? lastCodePoint(toText(value)) : itemAt(listFor(this, 'last', value, LIST_OR_TEXT), -1)
}

function itemAt(items: readonly unknown[], index: number): unknown {
  return items.length === 0 ? '' : items.at(index)
}

function reverse(this: Render, value: unknown): unknown {
  const reversed = listFor(this, 'reverse', value, LIST_OR_TEXT).toReversed()
  return isText(value) ? reversed.join('') : ownList(reversed)
}

function join(this: Render, value: unknown, separator: unknown): unknown {
  const items = itemsOf(this, value)
  if (!items) return value
  const isHtml = separator instanceof Markup || items.some((item) => item instanceof Markup)
  if (!isHtml) return joinedText(this, 'join', items.map(toText), toText(separator))
  const values = items.flatMap((item, index) => (index === 0 ? [item] : [separator, item]))
  return joinedMarkup(this, 'join', values)
}

const slice = (call: BuiltinCall) =>
  function (this: Render, value: unknown, bounds: unknown): unknown {
    const range = rangeOf(bounds)
    if (isText(value)) return edited(this, call, value, sliceText(toText(value), range))
    const items = isKeyed(value) ? undefined : itemsOf(this, value)
    return items ? ownList(sliceList(items, range)) : value
  }

function rangeOf(bounds: unknown): Range {
  const parts = toText(bounds).split(':', 4)
  const numbers = parts.map((part) => (part === '' ? undefined : Number(integerOf(part))))
  const [start, stop, step = 1] = numbers.length === 1 ? [undefined, numbers[0]] : numbers
  if (parts.length > 3 || numbers.includes(NaN) || step === 0) {
    throw wrongArgument('slice', '"start:stop:step" in whole numbers, as in ":3" or "1:-1"', bounds)
  }
  return { start, stop, step }
}

function sliceText(text: string, range: Range): string {
  if (range.step === 1 && !hasSurrogates(text)) return text.slice(range.start, range.stop)
  return sliceList([...text], range).join('')
}

function sliceList<Item>(items: readonly Item[], { start, stop, step }: Range): Item[] {
  if (step === 1) return items.slice(start, stop)
  // Counted from the other end, index i is -1 - i.
  const mirror = (index: number | undefined) => (index === undefined ? undefined : -1 - index)
  const span = step > 0 ? items.slice(start, stop) : items.toReversed().slice(mirror(start), mirror(stop))
  return span.filter((_, index) => index % step === 0)
}
