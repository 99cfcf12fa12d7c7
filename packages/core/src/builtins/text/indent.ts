import type { Render } from '../../runtime/render.js'
import { respaced } from '../../runtime/values/edits.js'
import { Markup } from '../../runtime/values/markup.js'
import { checkLength } from '../../runtime/values/sizes.js'
import { truthy } from '../../runtime/values/truth.js'
import { isText, toText } from '../../runtime/values/values.js'
import { countArgument, named, wrongArgument } from '../arguments.js'
import { modifier } from '../builtin.js'
import type { Count, Like } from '../kinds.js'

const WIDEST_INDENT = 1000
const LINE_END = /\r\n?|\n/g
const AHEAD_OF_TEXT = /[\r\n](?=[^\r\n])/g

type Indent = { width?: Count; first?: unknown; blank?: unknown }

export function indentModifiers() {
  return {
    indent: modifier<<Value>(value: Value, width?: Count | Indent, first?: unknown, blank?: unknown) => Like<Value>>({
      help: 'Indents each line after the first.',
      parameters: ['width?', 'first?', 'blank?'],
      yields: true,
      apply: indent,
    }),
  }
}

function indent(this: Render, value: unknown, ...args: unknown[]): string | Markup {
  const [width = 4, first, blank] = named('indent', args, ['width', 'first', 'blank'])
  const prefix =
    isText(width) && !/^\d+$/.test(toText(width))
      ? toText(width)
      : ' '.repeat(countArgument('indent', width, WIDEST_INDENT))
  // A line may begin inside a tag, where any other text would be an attribute.
  if (value instanceof Markup && /[^ \t]/.test(prefix))
    throw wrongArgument('indent', 'only spaces and tabs for markup', width)
  const text = toText(value)
  let length = text.length
  const rest = text.replace(truthy(blank) ? LINE_END : AHEAD_OF_TEXT, (lineEnd) => {
    length += prefix.length
    checkLength(this, 'indent', length)
    return lineEnd + prefix
  })
  const indentsFirst = truthy(first) && (truthy(blank) || /^[^\r\n]/.test(text))
  if (indentsFirst) checkLength(this, 'indent', prefix.length + length)
  return respaced(value, indentsFirst ? prefix + rest : rest)
}
