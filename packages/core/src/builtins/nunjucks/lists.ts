import { isMap, isSet } from '../../realms.js'
import type { Render } from '../../runtime/render.js'
import { joinedText } from '../../runtime/values/joining.js'
import { unwrapped } from '../../runtime/values/markup.js'
import { isOwnList, ownList } from '../../runtime/values/own-lists.js'
import { checkLength } from '../../runtime/values/sizes.js'
import { isText } from '../../runtime/values/values.js'
import { wrongValue } from '../arguments.js'
import { builtin } from '../builtin.js'
import { attributeOf, attributeReader, exposed } from './attributes.js'
import { isBlank, isRecord, isTruthy, operand, printed, stringOf } from './conversions.js'
import { copyOfItems, lengthOf, listOnly } from './items.js'

export function listFilters() {
  return {
    first: builtin({ help: 'The first item or character.', givesItem: true, apply: first }),
    join: builtin({
      help: 'Joins the items, or their values under a key.',
      parameters: ['separator', 'key'],
      readsWhole: true,
      apply: join,
    }),
    last: builtin({ help: 'The last item or character.', givesItem: true, apply: last }),
    length: builtin({ help: 'The number of items, characters or keys.', givesItem: true, apply: length }),
    list: builtin({ help: 'The characters of a string, or the entries of an object, as a list.', apply: list }),
    random: builtin({ help: 'One of the items, picked by chance.', givesItem: true, apply: random }),
    reverse: builtin({ help: 'A list, or a string, backwards.', apply: reverse }),
    sum: builtin({
      help: 'The total of the items, or of their values under a key.',
      parameters: ['key', 'start'],
      readsWhole: true,
      apply: sum,
    }),
  }
}

function length(value: unknown): unknown {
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

const first = itemAt('first', () => 0)
const last = itemAt('last', (length) => length - 1)
const random = itemAt('random', (length) => Math.floor(Math.random() * length))

function list(given: unknown): unknown[] {
  if (isOwnList(given)) return given
  if (Array.isArray(given)) return ownList([...given])
  const value = exposed(given)
  if (typeof value === 'string') return ownList(value.split(''))
  if (!isRecord(value)) throw wrongValue('list', 'text, a list or a plain object', value)
  return ownList(Object.entries(value).map(([key, value]) => ({ key, value })))
}

function reverse(this: Render, value: unknown): string | unknown[] {
  const items = copyOfItems(this, 'reverse', value).reverse()
  return typeof unwrapped(value) === 'string' ? items.join('') : ownList(items)
}

/** The result is plain text, even where the items are safe. */
function join(this: Render, value: unknown, separator?: unknown, attribute?: unknown): string {
  const between = isTruthy(separator) ? stringOf(separator) : ''
  const texts = Array.from(itemsOrAttributes(this, 'join', value, attribute), printed)
  return joinedText(this, 'join', texts, between)
}

/** It adds with JavaScript's `+`, so text is joined. */
function sum(this: Render, value: unknown, attribute?: unknown, start: unknown = 0): unknown {
  const add = (a: unknown, b: unknown) => {
    const total: unknown = term(a) + term(b)
    if (typeof total === 'string') checkLength(this, 'sum', total.length)
    return total
  }
  return add(start, itemsOrAttributes(this, 'sum', value, attribute).reduce(add, 0))
}

function term(value: unknown): number {
  if (typeof value === 'bigint' || typeof value === 'function') throw wrongValue('sum', 'ordinary numbers', value)
  return operand(value)
}

function itemsOrAttributes(render: Render, filter: string, value: unknown, attribute: unknown): readonly unknown[] {
  if (!isTruthy(attribute)) return listOnly(filter, value)
  return copyOfItems(render, filter, value).map(attributeReader(filter, attribute))
}
