import { type Expression, type ExpressionOf, quote, type Span, textOf } from '#internal'
import { asErrorCode, type WarningCode } from '../../codes.js'
import { isGuarded } from './guards.js'
import { type Code, ts } from './text.js'
import type { ShadowWriter } from './writer.js'

/* A warning is written as an extra argument, which the operation's type refuses where the warning applies. */

export function textWarning(writer: ShadowWriter, { span }: Expression): Code {
  const reason = `${quote(textOf(span))} has no text of its own, and prints as "[object Object]" or the like; print its keys, or use "json"`
  return warning(writer, span, 'printed-object', reason)
}

/**
 * The `missing-key` and `unchecked-index` warnings. A key that is `written` out is checked by its lookup, and needs only
 * the second. A file with no props gets neither, since its caller may have tested the key.
 */
export function keyWarnings(writer: ShadowWriter, member: ExpressionOf<'member'>, how?: 'written'): Code {
  const { span, owner, key } = member
  const { family, tested } = writer.origin
  const file = family.find(({ source }) => source === span.source)
  if (tested || !file || isGuarded(member, file.body)) return ''
  const advice = 'test it with "if", or put "?? None" after it'
  const lacking = `${quote(textOf(owner.span))} lacks a key for some value of ${quote(textOf(key.span))}; add the key, ${advice}`
  const unchecked = `${quote(textOf(span))} may be missing, under "noUncheckedIndexedAccess"; ${advice}`
  const isStored = owner.kind === 'variable' || owner.kind === 'member'
  return [
    how === 'written' ? ', undefined' : warning(writer, span, 'missing-key', lacking),
    isStored ? warning(writer, span, 'unchecked-index', unchecked) : '',
  ]
}

function warning(writer: ShadowWriter, span: Span, code: WarningCode, reason: string): Code {
  return ts`, ${writer.demand(span, asErrorCode(code), () => reason, '0')}`
}
