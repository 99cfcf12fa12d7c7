import { isMap, isSet } from '../../realms.js'
import type { Render } from '../../runtime/render.js'
import { unwrapped } from '../../runtime/values/markup.js'
import { isOwnList, ownList } from '../../runtime/values/own-lists.js'
import { isText } from '../../runtime/values/values.js'
import { wrongValue } from '../arguments.js'
import { attributeOf, attributeReader, exposed } from './attributes.js'
import { isBlank, isRecord, isTruthy, operand, printed, stringOf } from './conversions.js'
import { copyOfItems, lengthOf, listOnly } from './items.js'
import { checkLength } from './limits.js'

export function length(value: unknown): unknown {
  if (typeof value === 'string' || Array.isArray(value)) return value.length
  if (isBlank(value)) return 0
  if (isText(value)) return stringOf(value).length
  if (isMap(value) || isSet(value)) return value.size
  return isRecord(value) ? Object.keys(value).length : attributeOf('length', value, 'length')
}

const itemAt = (filter: string, choose: (length: number) => number) => (value: unknown) => {
  const index = choose(lengthOf(filter, value))
  return Array.isArray(value) && index >= 0 && index < value.length
    ? value[index]
    : attributeOf(filter, value, `${index}`)
}

export const first = itemAt('first', () => 0)
export const last = itemAt('last', (length) => length - 1)
export const random = itemAt('random', (length) => Math.floor(Math.random() * length))

export function list(given: unknown): unknown[] {
  if (isOwnList(given)) return given
  if (Array.isArray(given)) return ownList([...given])
  const value = exposed(given)
  if (typeof value === 'string') return ownList(value.split(''))
  if (!isRecord(value)) throw wrongValue('list', 'text, a list or a plain object', value)
  return ownList(Object.entries(value).map(([key, value]) => ({ key, value })))
}

export function reverse(this: Render, value: unknown): string | unknown[] {
  const items = copyOfItems(this, 'reverse', value).reverse()
  return typeof unwrapped(value) === 'string' ? items.join('') : ownList(items)
}

/** The result is plain text, even where the items are safe. */
export function join(this: Render, value: unknown, separator?: unknown, attribute?: unknown): string {
  const between = isTruthy(separator) ? stringOf(separator) : ''
  const texts = Array.from(itemsOrAttributes(this, 'join', value, attribute), printed)
  const total = texts.reduce((sum, text) => sum + text.length + between.length, -between.length)
  checkLength(this, 'join', total)
  return texts.join(between)
}

/** It adds with JavaScript's `+`, so text is joined. */
export function sum(this: Render, value: unknown, attribute?: unknown, start: unknown = 0): unknown {
  return add(start, itemsOrAttributes(this, 'sum', value, attribute).reduce(add, 0))
}

function add(a: unknown, b: unknown): unknown {
  return term(a) + term(b)
}

function term(value: unknown): number {
  if (typeof value === 'bigint' || typeof value === 'function') throw wrongValue('sum', 'ordinary numbers', value)
  return operand(value)
}

function itemsOrAttributes(render: Render, filter: string, value: unknown, attribute: unknown): readonly unknown[] {
  if (!isTruthy(attribute)) return listOnly(filter, value)
  return copyOfItems(render, filter, value).map(attributeReader(filter, attribute))
}
