import type { TemplateError } from '#core'
import {
  bodiesOf,
  declarationsOf,
  isListMutator,
  literalText,
  type ParsedFile,
  type Statement,
  walkExpression,
} from '#internal'
import { warningAt } from './codes.js'

const OUTSIDE_BLOCKS = 'a page that extends another shows only its blocks, so this never shows; move it into one'
const HTML_COMMENT = /<!--.*?-->/gs

/** Warns of what a child writes outside its blocks. Only the text ahead of `extends` is printed. */
export function outsideBlocks(file: ParsedFile): TemplateError[] {
  const { parentTag } = declarationsOf(file)
  if (!parentTag || parentTag.isOptional) return []
  const printed = file.body.slice(0, file.body.indexOf(parentTag)).filter(({ kind }) => kind === 'text')
  const statements = file.body.filter((statement) => !printed.includes(statement)).flatMap(outputOrBlocksIn)
  // One warning will do for each stretch between two blocks.
  return statements
    .filter(({ kind }, index) => kind !== 'block' && (statements[index - 1]?.kind ?? 'block') === 'block')
    .map(({ span }) => {
      const start = span.start + span.source.text.slice(span.start, span.end).search(/\S/)
      return warningAt({ span: { ...span, start }, via: undefined }, 'outside-block', OUTSIDE_BLOCKS)
    })
}

function outputOrBlocksIn(statement: Statement): Statement[] {
  const { kind } = statement
  if (kind === 'text') return statement.text.replace(HTML_COMMENT, '').trim() === '' ? [] : [statement]
  if (kind === 'print') return changesList(statement) ? [] : [statement]
  if (['block', 'include', 'component', 'call', 'stack'].includes(kind)) return [statement]
  const runsInPlace = ['if', 'for', 'do', 'with', 'autoescape', 'group', 'defer', 'try', 'cache'].includes(kind)
  return runsInPlace ? bodiesOf(statement).flat().flatMap(outputOrBlocksIn) : []
}

/** Whether a print calls a method such as `push`. It is then there for its effect, and not for its output. */
function changesList({ value }: Statement & { kind: 'print' }): boolean {
  let found = false
  walkExpression(value, (call) => {
    found ||= call.kind === 'call' && call.callee.kind === 'member' && isListMutator(literalText(call.callee.key) ?? '')
  })
  return found
}
