import { Context } from '../context.js'
import { ForLoop } from '../loops/loop.js'
import type { Render } from '../render.js'
import { fixedSlot, isNamedSlots, isSlot, namedSlots } from '../slots.js'

/** Copies of a template's variables and contexts, which neither a later `set` nor a loop's next pass can change. */
export function snapshot(render: Render, variables: readonly unknown[]): unknown[] {
  // Contexts share scopes, and so must their copies.
  const scopes = new Map()
  const copyOf = (value: unknown): unknown => {
    if (value instanceof Context) return value.copy(copyOf, scopes)
    if (value instanceof ForLoop) return ForLoop.fixed(value)
    if (typeof value === 'function' && isSlot(value)) return fixedSlot(render, value, copyOf)
    if (!isNamedSlots(value)) return value
    return namedSlots(Object.fromEntries(Object.entries(value as object).map(([key, slot]) => [key, copyOf(slot)])))
  }
  return variables.map(copyOf)
}
