import nunjucks from 'nunjucks'
import { expect } from 'vitest'
import { nunjucksFilters, nunjucksGlobals, nunjucksTests } from '../../../src/builtins/nunjucks/index.js'
import { Fault } from '../../../src/errors/errors.js'
import { Render } from '../../../src/runtime/render.js'
import { EncodedString, Markup } from '../../../src/runtime/values/markup.js'

const { SafeString } = nunjucks.runtime
const TABLES = { filters: nunjucksFilters(), tests: nunjucksTests(), globals: nunjucksGlobals() }
const REFUSED = Symbol('refused')

export const env = new nunjucks.Environment()
export const markup = (html) => new Markup(html)
export const fault = (code, message) => expect.objectContaining({ code, message: expect.stringContaining(message) })

/** Our functions by kind and name, called in a render with these limits. */
export function within(limits) {
  const render = new Render({ globals: {}, limits: { repeat: 100_000, outputBytes: 2 ** 24, ...limits } }, {})
  const bound = (table) => Object.fromEntries([...table].map(([name, { apply }]) => [name, apply.bind(render)]))
  return Object.fromEntries(Object.entries(TABLES).map(([kind, table]) => [kind, bound(table)]))
}

export const ours = within({})

/** A deep copy with each leaf changed. A value met twice is copied once, since some tests compare identity. */
function mapLeaves(value, change, copies = new Map()) {
  const inner = (held) => mapLeaves(held, change, copies)
  const copy = () => {
    if (Array.isArray(value)) return Array.from(value, inner)
    if (value instanceof Map) return new Map(inner([...value]))
    if (value instanceof Set) return new Set(inner([...value]))
    const isPlain = value && [null, Object.prototype].includes(Object.getPrototypeOf(value))
    return isPlain ? Object.fromEntries(inner(Object.entries(value))) : change(value)
  }
  if (typeof value !== 'object') return change(value)
  if (!copies.has(value)) copies.set(value, copy())
  return copies.get(value)
}

export const forOracle = (value) =>
  mapLeaves(value, (leaf) => (leaf instanceof Markup ? new SafeString(`${leaf}`) : leaf))

/** A result from either side, in a form that shows its text and whether it is safe. */
export const comparable = (value) =>
  mapLeaves(value, (leaf) => {
    if (leaf instanceof Markup || leaf instanceof SafeString) return { safeString: `${leaf}` }
    return leaf instanceof EncodedString ? `${leaf}` : leaf
  })

export function ourOutcome(kind, name, args) {
  try {
    return comparable(ours[kind][name](...args))
  } catch (error) {
    if (error instanceof Fault && error.code === 'invalid-call') return REFUSED
    throw error
  }
}

export function oracleOutcome(kind, name, args) {
  const given = forOracle(args)
  let result
  try {
    result = env[kind][name].apply({ env }, given)
  } catch {
    return REFUSED
  }
  return comparable(result)
}

/** Both give the same value with the same safeness, or both refuse. Ours leaves its arguments as they were. */
export function expectAgreement(kind, name, args) {
  const before = comparable(args)
  expect(ourOutcome(kind, name, args)).toStrictEqual(oracleOutcome(kind, name, args))
  expect(comparable(args)).toStrictEqual(before)
}
