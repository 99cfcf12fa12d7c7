import { htmlText } from '../../runtime/escape/html.js'
import type { Render } from '../../runtime/render.js'
import { Markup, Trusted } from '../../runtime/values/markup.js'
import { adopted } from '../../runtime/values/safe-strings.js'
import type { Builtin } from '../builtin.js'
import { isNothing, stringOf } from './conversions.js'

/** The filter for where its argument at `index` may be data, which must not become markup by joining a safe string. */
export function escapingArgument(filter: Builtin, index: number): Builtin {
  function apply(this: Render, value: unknown, ...args: unknown[]): unknown {
    const inserted = adopted(args[index])
    const isHarmless = isNothing(inserted) || typeof inserted === 'number' || inserted instanceof Trusted
    if (isHarmless || !this.escapes || !(adopted(value) instanceof Markup))
      return filter.apply.call(this, value, ...args)
    // No longer trusted as a whole, so it is not code in a script or a link.
    const markup = new Markup(String(value))
    const html = htmlText(inserted instanceof Markup ? inserted : stringOf(inserted))
    const result = filter.apply.call(this, markup, ...args.with(index, html))
    // A plain string is escaped when it is printed.
    return result instanceof Markup ? result : filter.apply.call(this, value, ...args)
  }
  return { ...filter, apply }
}
