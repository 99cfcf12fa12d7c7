import type { Render } from '../../runtime/render.js'
import { respaced, trimmed } from '../../runtime/values/edits.js'
import { type Markup, unwrapped } from '../../runtime/values/markup.js'
import { adopted } from '../../runtime/values/safe-strings.js'
import { checkLength } from '../../runtime/values/sizes.js'
import { builtin } from '../builtin.js'
import { countBelow, isBlank, isTruthy, numberOr, stringOf, textFor, textOrEmpty } from './conversions.js'
import { lengthOf } from './items.js'

export function spacingFilters() {
  return {
    center: builtin({
      help: 'Pads text with spaces on both sides, to 80 characters unless told otherwise.',
      parameters: ['width'],
      apply: center,
    }),
    indent: builtin({
      help: 'Indents each line after the first, by 4 spaces unless told otherwise.',
      parameters: ['width', 'first'],
      apply: indent,
    }),
    trim: builtin({ help: 'Removes white space from both ends.', apply: trim }),
  }
}

function trim(value: unknown): string | Markup {
  return typeof value === 'string' ? value.trim() : trimmed(adopted(value), textFor('trim', value))
}

function indent(this: Render, value: unknown, width?: unknown, indentsFirst?: unknown): string | Markup {
  const text = textOrEmpty('indent', value)
  if (text === '' && !isTruthy(value)) return ''
  const count = countBelow(numberOr('indent', width, 4))
  const withFirst = isTruthy(indentsFirst)
  let lineEnd = text.indexOf('\n')
  if (lineEnd === -1 && !withFirst) return respaced(adopted(value), text)
  checkLength(this, 'indent', text.length + count)
  const margin = ' '.repeat(count)
  let indented = withFirst ? margin : ''
  let from = 0
  for (; lineEnd !== -1; lineEnd = text.indexOf('\n', from)) {
    checkLength(this, 'indent', indented.length + count + text.length - from)
    indented += text.slice(from, lineEnd + 1) + margin
    from = lineEnd + 1
  }
  return respaced(adopted(value), indented + text.slice(from))
}

function center(this: Render, given: unknown, width?: unknown): unknown {
  const value = isBlank(given) ? '' : unwrapped(given)
  const room = numberOr('center', width, 80) - lengthOf('center', value)
  if (room <= 0) return value
  const text = stringOf(value)
  const [left, right] = [countBelow(room / 2 - (room % 2)), countBelow(room / 2)]
  checkLength(this, 'center', left + text.length + right)
  return respaced(adopted(value), ' '.repeat(left) + text + ' '.repeat(right))
}
