import {
  type Body,
  type Expression,
  expressionsIn,
  literalText,
  type StatementOf,
  statementsIn,
  textOf,
} from '#internal'
import { STAND_IN } from '../text/cursor.js'
import { filesNamedBy, macroAt } from './names.js'
import type { Request, Suggestion } from './suggestion.js'

/** After `slot`: those that the component or the macro shows and that are not filled yet, with what each is given. */
export function slots(request: Request): Suggestion[] {
  const { file, cursor } = request
  const caller = statementsIn(file.body, 'component', 'call').findLast(
    ({ span, slots }) => span.start < cursor.start && slots.has(STAND_IN),
  )
  if (!caller) return []
  const expressions = shownBy(request, caller).flatMap(expressionsIn)
  return expressions.flatMap((member): Suggestion | [] => {
    const label = slotNamedBy(member)
    if (label === undefined || caller.slots.has(label)) return []
    const call = expressions.find((one) => one.kind === 'call' && slotNamedBy(one.callee) === label)
    return { label, kind: 'block', detail: call && textOf(call.span) }
  })
}

function shownBy({ views, file }: Request, caller: StatementOf<'component' | 'call'>): Body[] {
  if (caller.kind === 'component') return filesNamedBy(views, caller.name).map(({ body }) => body)
  const { span } = caller.call.callee
  const macro = macroAt(views, file, span.start, textOf(span))
  return macro ? [macro.body] : []
}

function slotNamedBy(expression: Expression): string | undefined {
  if (expression.kind !== 'member') return undefined
  return expression.owner.kind === 'variable' && expression.owner.name === 'slots'
    ? literalText(expression.key)
    : undefined
}
