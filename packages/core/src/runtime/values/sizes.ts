import { Fault } from '../../errors/errors.js'
import type { RenderSettings } from '../program.js'
import { Markup } from './markup.js'

/*
 * Limits on what an expression builds. Without them, a value that is doubled in a loop would exhaust the heap.
 */

interface Limited {
  readonly settings: RenderSettings
}

/** Working on a text takes several times its size, so one past this may only have a share of `outputBytes`. */
const LONG_TEXT = 2 ** 25
const SHARE_OF_OUTPUT = 8

/** An empty list takes the memory of about this many items. */
const ITEMS_PER_LIST = 10

/** No character takes less than a byte, so a text longer than `outputBytes` fits on no page. */
export function isAllowedLength({ settings }: Limited, length: number): boolean {
  const { outputBytes } = settings.limits
  return !(length > outputBytes || (length > LONG_TEXT && length > outputBytes / SHARE_OF_OUTPUT))
}

/** Best called before the text is built. */
export function checkLength(render: Limited, name: string, length: number): void {
  if (isAllowedLength(render, length)) return
  const { outputBytes } = render.settings.limits
  const share = length > outputBytes ? '' : ', and one value may take an eighth of that'
  throw new Fault('limit', `"${name}" makes too long a text (limits.outputBytes is ${outputBytes}${share})`)
}

export function checkedText(render: Limited, name: string, text: string): string {
  checkLength(render, name, text.length)
  return text
}

/** A list's text, from those of its items. What turns a value into text knows no render, so this limit is fixed. */
export function commaSeparated(texts: readonly string[]): string {
  if (texts.reduce((length, text) => length + text.length + 1, 0) <= LONG_TEXT) return texts.join(',')
  throw new Fault('limit', `this list is too long to be one text, which may have ${LONG_TEXT} characters; loop over it`)
}

export function checkCount({ settings }: Limited, name: string, count: number): void {
  const { repeat } = settings.limits
  if (count > repeat) throw new Fault('limit', `"${name}" makes too many items (limits.repeat is ${repeat})`)
}

export function checkListCount({ settings }: Limited, name: string, count: number): void {
  const { repeat } = settings.limits
  if (count * ITEMS_PER_LIST > repeat) {
    const reason = `"${name}" makes too many lists (limits.repeat is ${repeat}, and each counts as ${ITEMS_PER_LIST})`
    throw new Fault('limit', reason)
  }
}

/** Squaring a BigInt over and over doubles its digits. */
const MOST_DIGITS = 100_000

export function checkDigits(operator: string, digits: number): void {
  if (digits > MOST_DIGITS) throw new Fault('limit', `"${operator}" makes a number of over ${MOST_DIGITS} digits`)
}

/** Shorter strings are often equal by chance, and a list of them meets `limits.repeat` soon enough. */
const SHORTEST_REPEATED = 16

/**
 * For code that walks all through a value. After `set x = [x, x]` in a loop, a few lists or strings stand for more than any
 * page could hold. This takes time only for the distinct ones.
 */
export function checkRepetition(value: unknown): void {
  const sizes = new Map<object | string, number>()
  let repeated = 0
  const sizeOf = (held: unknown): number => {
    const isString = typeof held === 'string'
    if (isString && held.length < SHORTEST_REPEATED) return held.length + 1
    if (!isString && !Array.isArray(held) && !isLiteralObject(held) && !(held instanceof Markup)) return 1
    let size = sizes.get(held)
    if (size === undefined) {
      // What holds itself is for the caller to deal with.
      sizes.set(held, 0)
      size = 2
      if (isString || held instanceof Markup) size += held.toString().length
      else for (const item of Array.isArray(held) ? held : Object.values(held)) size += sizeOf(item)
      sizes.set(held, size)
    } else repeated += size
    if (repeated <= LONG_TEXT) return size
    throw new Fault('limit', 'this value holds the same lists, objects or texts too many times over to be written out')
  }
  sizeOf(value)
}

/** What a visit costs a walk, counted in characters. */
const VISIT = 256

/** A function for a walk through `value` to call with each value that it meets. Only a long walk is checked for repetition. */
export function repetitionGuard(value: unknown): (met: unknown) => void {
  let untilCheck = LONG_TEXT
  return (met) => {
    untilCheck -= typeof met === 'string' ? VISIT + met.length : VISIT
    if (untilCheck > 0) return
    untilCheck = Infinity
    checkRepetition(value)
  }
}

function isLiteralObject(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || prototype === Object.prototype
}
