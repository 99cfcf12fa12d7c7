import { isPromise } from '../realms.js'
import { applied } from './calls.js'
import type { Context } from './context.js'
import { KEYWORDS_MARK, type Keywords, Macro } from './macros.js'
import { asOwner } from './plain-reads.js'
import type { LookupSite, Modifier } from './program.js'
import type { Render } from './render.js'
import { callSlot, isSlot } from './slots.js'
import { KeyedFunction, refuseKeyedFunction } from './values/keyed-function.js'
import { holdingEncoded, Markup, unwrappedThroughout } from './values/markup.js'
import { adopted, stringLike } from './values/safe-strings.js'

/*
 * Calls of functions and filters that were written for Nunjucks.
 */

export function variablesFor(render: Render, target: unknown, context: Context): object | undefined {
  return typeof target === 'function' ? render.variablesIn(context) : undefined
}

export function callAsNunjucks(
  render: Render,
  { lookup: { name } }: LookupSite,
  depth: number,
  target: unknown,
  owner: unknown,
  args: unknown[],
  keywords?: Keywords,
): unknown {
  if (target instanceof Macro) return Macro.result(render, depth, target, args, keywords)
  if (typeof target === 'function' && isSlot(target)) return callSlot(render, target, args, keywords)
  const given = (keywords ? [...args, holdingEncoded({ ...keywords, [KEYWORDS_MARK]: true })] : args).map(forFunction)
  const receiver = owner === undefined || owner === null ? owner : asOwner(owner)
  return render.received(taken(applied(render, KeyedFunction.callee(target), receiver, name, given)))
}

export function applyAsNunjucks(modifier: Modifier, variables: object, args: unknown[]): unknown {
  return taken(Reflect.apply(modifier, variables, args.map(forFunction)))
}

function forFunction(value: unknown): unknown {
  if (value instanceof KeyedFunction) refuseKeyedFunction()
  return value instanceof Markup ? stringLike(value) : unwrappedThroughout(value)
}

function taken(result: unknown): unknown {
  return isPromise(result) ? result.then(adopted) : adopted(result)
}
