import { htmlText } from '../../runtime/escape/html.js'
import { Markup } from '../../runtime/values/markup.js'
import { integerOf } from '../../runtime/values/numeric.js'
import { isPlainObject, isText, toText } from '../../runtime/values/values.js'
import { wrongArgument, wrongValue } from '../arguments.js'
import { shortened } from '../html/keep-markup.js'
import { countCodePoints, firstCodePoint, hasSurrogates, lastCodePoint } from '../text/code-points.js'
import { type ItemReader, sizeOf } from './items.js'

interface Range {
  readonly start: number | undefined
  readonly stop: number | undefined
  readonly step: number
}

export function length(value: unknown): number {
  return isText(value) ? countCodePoints(toText(value)) : (sizeOf(value) ?? 0)
}

export function listModifiers(itemsOf: ItemReader) {
  function listFor(modifier: string, value: unknown): readonly unknown[] {
    const items = itemsOf(value)
    if (!items) throw wrongValue(modifier, 'a list or a string', value)
    return items
  }

  function itemAt(modifier: string, value: unknown, index: number): unknown {
    const items = listFor(modifier, value)
    return items.length === 0 ? '' : items.at(index)
  }

  return {
    first: (value: unknown) => (isText(value) ? firstCodePoint(toText(value)) : itemAt('first', value, 0)),

    last: (value: unknown) => (isText(value) ? lastCodePoint(toText(value)) : itemAt('last', value, -1)),

    reverse(value: unknown): unknown {
      const reversed = listFor('reverse', value).toReversed()
      return isText(value) ? reversed.join('') : reversed
    },

    join(value: unknown, separator: unknown): unknown {
      const items = itemsOf(value)
      if (!items) return value
      const isHtml = separator instanceof Markup || items.some((item) => item instanceof Markup)
      if (isHtml) return new Markup(items.map(htmlText).join(htmlText(separator)))
      return items.map(toText).join(toText(separator))
    },

    slice(value: unknown, bounds: unknown): unknown {
      const range = rangeOf(bounds)
      if (isText(value)) return shortened(value, sliceText(toText(value), range))
      const keyed = value instanceof Map || (isPlainObject(value) && !(Symbol.iterator in value))
      const items = keyed ? undefined : itemsOf(value)
      return items ? sliceList(items, range) : value
    },
  }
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
