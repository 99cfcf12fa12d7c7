import { type Expression, type ExpressionOf, quote, type Span, textOf } from '#internal'
import { asErrorCode, type WarningCode } from '../../codes.js'
import { isGuarded } from './guards.js'
import { type Code, ts } from './text.js'
import type { ShadowWriter } from './writer.js'

/* Each of these is one more argument, which the operation's type refuses where the warning applies. */

export function doubtAboutText(writer: ShadowWriter, { span }: Expression): Code {
  const reason = `${quote(textOf(span))} has no text of its own, and prints as "[object Object]" or the like; print its keys, or use "json"`
  return doubt(writer, span, 'printed-object', reason)
}

/** A key that is `written` out has been looked up already. A file with no props may count on its caller's tests. */
export function doubtsAboutKey(writer: ShadowWriter, member: ExpressionOf<'member'>, how?: 'written'): Code {
  const { span, owner, key } = member
  const { family, tested } = writer.origin
  const file = family.find(({ source }) => source === span.source)
  if (tested || !file || isGuarded(member, file.body)) return ''
  const advice = 'test it with "if", or put "?? None" after it'
  const lacking = `${quote(textOf(owner.span))} lacks a key for some value of ${quote(textOf(key.span))}; add the key, ${advice}`
  const unchecked = `${quote(textOf(span))} may be missing, under "noUncheckedIndexedAccess"; ${advice}`
  const isStored = owner.kind === 'variable' || owner.kind === 'member'
  return [
    how === 'written' ? ', undefined' : doubt(writer, span, 'missing-key', lacking),
    isStored ? doubt(writer, span, 'unchecked-index', unchecked) : '',
  ]
}

function doubt(writer: ShadowWriter, span: Span, code: WarningCode, reason: string): Code {
  return ts`, ${writer.demand(span, asErrorCode(code), () => reason, '0')}`
}
