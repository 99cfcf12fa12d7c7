import { htmlText } from '../../runtime/escape/html.js'
import type { Render } from '../../runtime/render.js'
import { type Allowance, edited } from '../../runtime/values/edits.js'
import { Markup, Trusted } from '../../runtime/values/markup.js'
import { adopted } from '../../runtime/values/safe-strings.js'
import type { BuiltinCall } from '../builtin.js'
import { stringOf } from './conversions.js'

/** An edit that puts one of a filter's arguments into its value. */
export interface Insertion {
  readonly position: number
  readonly argument: unknown
  readonly allowance: Omit<Allowance, 'inserted'>
  /** The edited text, with this text for the argument. */
  edit(inserted: string): string
}

/** Data does not become markup by joining a safe string: it is escaped, unless the template vouches for it. */
export function withInserted(render: Render, call: BuiltinCall, value: unknown, insertion: Insertion): string | Markup {
  const { position, allowance, edit } = insertion
  const argument = adopted(insertion.argument)
  const text = stringOf(argument)
  if (!(value instanceof Markup)) return edit(text)
  const isData =
    render.escapes && !call.isVouchedFor && call.computed.includes(position) && !(argument instanceof Trusted)
  const inserted = isData && !(argument instanceof Markup) ? htmlText(text) : text
  // A number needs no escaping in any place, so a safe script that takes one is still code.
  const isRewrite = allowance.isRewrite && (!isData || (value instanceof Trusted && typeof argument === 'number'))
  // Inserted tags could hide that data has cut out the same tags, so the edit is first checked with nothing inserted.
  if (!isRewrite && inserted.includes('<')) {
    const cut = edited(render, call, value, edit(' '), { ...allowance, inserted: '', isRewrite })
    if (!(cut instanceof Markup)) return edit(text)
  }
  const result = edited(render, call, value, edit(inserted), { ...allowance, inserted, isRewrite })
  // A string is escaped when it is printed.
  return result instanceof Markup || inserted === text ? result : edit(text)
}
