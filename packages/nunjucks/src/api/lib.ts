import { escapeHtml } from '#internal'
import type { Untyped } from './base.js'
import { TemplateError } from './errors.js'
import { leftOutOf, NO_INTERNALS } from './left-out.js'

const tagOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1)
const extend = (target: Untyped, source: Untyped): Untyped => Object.assign(target ?? {}, source)

function getAttrGetter(attribute: string | number): (item: Untyped) => Untyped {
  const keys = attribute ? String(attribute).split('.') : []
  return (item) => keys.reduce((owner, key) => (Object.hasOwn(owner ?? {}, key) ? owner[key] : undefined), item)
}

function groupBy(items: Untyped[], by: string | ((item: Untyped, index: number) => unknown)): Untyped {
  const keyOf = typeof by === 'function' ? by : getAttrGetter(by)
  const groups = new Map<string, unknown[]>()
  items.forEach((item, index) => {
    const key = String(keyOf(item, index))
    const group = groups.get(key) ?? []
    groups.set(key, group)
    group.push(item)
  })
  return Object.fromEntries(groups)
}

function inOperator(item: Untyped, container: Untyped): boolean {
  if (Array.isArray(container) || typeof container === 'string') return container.includes(item)
  if (tagOf(container) === 'Object') return item in container
  throw new Error(`Cannot use "in" operator to search for "${item}" in unexpected types.`)
}

/** The helpers that plug-ins borrow. */
export const lib = {
  TemplateError,
  escape: (text: string): string => escapeHtml(String(text)).replaceAll('\\', '&#92;'),
  isFunction: (value: unknown) => tagOf(value) === 'Function',
  isArray: (value: unknown) => Array.isArray(value),
  isString: (value: unknown) => tagOf(value) === 'String',
  isObject: (value: unknown) => tagOf(value) === 'Object',
  hasOwnProp: (owner: object, key: PropertyKey) => Object.hasOwn(owner, key),
  keys: (owner: Untyped) => Object.keys(owner ?? {}),
  _entries: (owner: Untyped) => Object.entries<Untyped>(owner ?? {}),
  _values: (owner: Untyped) => Object.values<Untyped>(owner ?? {}),
  extend,
  _assign: extend,
  toArray: (items: ArrayLike<Untyped>) => Array.from(items),
  without: (items: Untyped[] | undefined, ...unwanted: unknown[]) =>
    items?.filter((item) => !unwanted.includes(item)) ?? [],
  repeat: (text: string, count: number) => text.repeat(Math.max(0, Math.ceil(count))),
  each: (items: Untyped, visit: Untyped, receiver?: unknown) => Array.from(items ?? []).forEach(visit, receiver),
  map: (items: Untyped, change: Untyped): Untyped[] => Array.from(items ?? [], change),
  indexOf: (items: Untyped, item: unknown, from?: number) => Array.from(items ?? []).indexOf(item, from),
  getAttrGetter,
  groupBy,
  inOperator,
  ...leftOutOf('lib', ['asyncIter', 'asyncFor'], 'use a loop with await'),
  ...leftOutOf('lib', ['_prettifyError'], NO_INTERNALS),
}

export declare namespace lib {
  type TemplateError = InstanceType<typeof lib.TemplateError>
}
