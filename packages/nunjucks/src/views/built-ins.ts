import {
  adopted,
  type Builtin,
  KEYWORDS_MARK,
  lazy,
  nunjucksFilters,
  nunjucksGlobals,
  nunjucksTests,
  Render,
  settingsFrom,
} from '#internal'
import type { Untyped } from '../api/base.js'
import { forApp } from '../api/safe-string.js'
import { Context, renderOf } from './context.js'
import type { AppFunction } from './host.js'

/*
 * The built-in filters, tests and globals as plain functions, for `getFilter` and the like. Templates call the built-ins themselves.
 */

/** A built-in reads the limits from its render, and the app may call one outside any. */
const idleRender = lazy(() => new Render(settingsFrom({}), undefined))

function asFunctions(table: ReadonlyMap<string, Builtin>): Readonly<Record<string, AppFunction>> {
  const entries = [...table].map(([name, { apply, takesKeywords, parameters }]) => {
    function call(this: unknown, value: unknown, ...args: Untyped[]): unknown {
      const render = this instanceof Context ? renderOf(this) : idleRender()
      const keywords = takesKeywords && args.at(-1)?.[KEYWORDS_MARK] ? args.pop() : undefined
      const given = keywords ? parameters.map((key, index) => args[index] ?? keywords[key]) : args
      return forApp(apply.call(render, adopted(value), ...given))
    }
    return [name, call]
  })
  return Object.fromEntries(entries)
}

export const builtinFilters = lazy(() => asFunctions(nunjucksFilters()))
export const builtinTests = lazy(() => asFunctions(nunjucksTests()))
export const builtinGlobals = lazy(() => asFunctions(nunjucksGlobals()))
