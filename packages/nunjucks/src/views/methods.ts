import { isListMutator, isMutator } from '#internal'
import type { Untyped } from '../api/base.js'
import { isJinjaMethod, jinjaCompat, jinjaMethodOf } from './jinja.js'

/*
 * Strana's templates never change their data, but views written for Nunjucks do, as in `errors.push(error)`. That is
 * allowed where the template spells out the method's name.
 */

const OTHER_MUTATORS = /^(?:add|append|clear|delete|set(?:[A-Z]\w*)?)$/

export function mayNeedWrapper(method: string): boolean {
  return isListMutator(method) || OTHER_MUTATORS.test(method) || (jinjaCompat.isInstalled && isJinjaMethod(method))
}

/** What to call the method on: its owner, or an object with that method alone. */
export function withMethod(owner: Untyped, name: Untyped): unknown {
  const jinja = jinjaCompat.isInstalled ? jinjaMethodOf(owner, name) : undefined
  if (jinja) return { [name]: (...args: unknown[]) => jinja(owner, ...args) }
  if (!isMutator(owner, name) || typeof owner[name] !== 'function') return owner
  return { [name]: (...args: unknown[]) => owner[name](...args) }
}
