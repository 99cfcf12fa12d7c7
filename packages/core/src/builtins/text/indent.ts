import { Fault } from '../../errors/errors.js'
import type { Render } from '../../runtime/render.js'
import { Markup, Trusted } from '../../runtime/values/markup.js'
import { truthy } from '../../runtime/values/truth.js'
import { isText, toText } from '../../runtime/values/values.js'
import { countArgument, named, wrongArgument } from '../arguments.js'

const WIDEST_INDENT = 1000
const LINE_END = /\r\n?|\n/g
const AHEAD_OF_TEXT = /[\r\n](?=[^\r\n])/g

export function indent(this: Render, value: unknown, ...args: unknown[]): string | Markup {
  const [width = 4, first, blank] = named('indent', args, ['width', 'first', 'blank'])
  const prefix =
    isText(width) && !/^\d+$/.test(toText(width))
      ? toText(width)
      : ' '.repeat(countArgument('indent', width, WIDEST_INDENT))
  // A line may begin inside a tag, where any other text would be an attribute.
  if (value instanceof Markup && /[^ \t]/.test(prefix))
    throw wrongArgument('indent', 'only spaces and tabs for markup', width)
  const text = toText(value)
  const { outputBytes } = this.settings.limits
  let length = text.length
  const rest = text.replace(truthy(blank) ? LINE_END : AHEAD_OF_TEXT, (lineEnd) => {
    length += prefix.length
    if (length > outputBytes)
      throw new Fault('limit', `"indent" makes too much text (limits.outputBytes is ${outputBytes})`)
    return lineEnd + prefix
  })
  const indented = truthy(first) && (truthy(blank) || /^[^\r\n]/.test(text)) ? prefix + rest : rest
  return value instanceof Trusted ? new Trusted(indented) : value instanceof Markup ? new Markup(indented) : indented
}
