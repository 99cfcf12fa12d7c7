import { type Expression, type ExpressionOf, isHiddenName, literalText, quote, type Span, textOf } from '#internal'
import { type Code, type Role, ts } from './text.js'
import { keyWarnings } from './warnings.js'
import type { ShadowWriter } from './writer.js'

/** Writes an expression as the app's own type. With `mayLack`, a missing name in it is no error. */
export type ValueWriter = (writer: ShadowWriter, expression: Expression, mayLack: boolean) => Code

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/
/** Methods of strings, numbers and lists that a path may go on from. Only those of objects are called by their type. */
const PLAIN_METHODS = /^(?:trim(?:Start|End)?|to[A-Z]\w+|normalize|valueOf|flat|join|slice)$/

/** `.key`, or the same in brackets. */
export function access(writer: ShadowWriter, span: Span, key: string, mayLack = false, inBrackets = false): Code {
  if (IDENTIFIER.test(key) && !inBrackets) return [mayLack ? '?.' : '.', writer.word(span, key)]
  const mark = /^(?:0|[1-9]\d*)$/.test(key) ? '' : '"'
  return ts`${mayLack ? '?.' : ''}[${mark}${writer.word(span, JSON.stringify(key).slice(1, -1))}${mark}]`
}

export function keyOf({ key }: ExpressionOf<'member'>): string | undefined {
  return key.kind === 'literal' && typeof key.value === 'number' ? `${key.value}` : literalText(key)
}

/** A variable and keys that are spelt out, which is what TypeScript can narrow. */
export function isPlainPath(expression: Expression): boolean {
  if (expression.kind !== 'member') return expression.kind === 'variable'
  return keyOf(expression) !== undefined && isPlainPath(expression.owner)
}

/** Whether a name that no scope has may still be there, with no declaration. */
export function mayBeUndeclared({ mayHaveMore, origin, state }: ShadowWriter, name: string): boolean {
  if (origin.isLenient || mayHaveMore || origin.tested?.has(name)) return true
  return isHiddenName(name) || Object.hasOwn(state.settings.globals, name)
}

/** A name among the app's locals. `holder` has them as a template sees them, or as they are. */
export function fromLocals(writer: ShadowWriter, holder: string, name: string, span: Span): Code {
  const absent = `no variable ${quote(name)}`
  const role = { kind: 'lookup', name, code: 'no-such-variable', absent, nearby: writer.visibleNames() } as const
  return writer.mark(span, role, [holder, access(writer, span, name)])
}

/** `owner.key`, where `owner` is the code for the member's owner. */
export function step(writer: ShadowWriter, member: ExpressionOf<'member'>, owner: Code, mayLack: boolean): Code {
  const name = keyOf(member) as string
  const absent = `${quote(textOf(member.owner.span))} has no ${quote(name)}`
  const role: Role = writer.origin.tested?.has(textOf(member.span))
    ? { kind: 'guess' }
    : { kind: 'lookup', name, code: 'no-such-variable', absent, nearby: [] }
  const held = writer.mark(member.owner.span, { kind: 'owner', key: name }, owner)
  // Before `.length`, TypeScript takes a variable with no written type for an array that is being built.
  const inBrackets = name === 'length' && member.owner.kind === 'variable'
  return writer.mark(member.key.span, role, [held, access(writer, member.key.span, name, mayLack, inBrackets)])
}

/** An expression as the template sees it. */
export function seen(writer: ShadowWriter, expression: Expression, mayLack: boolean, value: ValueWriter): Code {
  if (expression.kind === 'variable') return seenVariable(writer, expression)
  if (expression.kind !== 'member' || keyOf(expression) === undefined)
    return ts`__.seen(${value(writer, expression, mayLack)})`
  const { owner } = expression
  const reached = seen(writer, owner, mayLack, value)
  const isMethod = owner.kind === 'member' && PLAIN_METHODS.test(keyOf(owner) ?? '')
  return step(writer, expression, isMethod ? ts`__.seen(__.raw(${reached}))` : reached, mayLack)
}

function seenVariable(writer: ShadowWriter, { name, span }: ExpressionOf<'variable'>): Code {
  const meaning = writer.find(name)
  if (meaning) return meaning.kind === 'variable' ? writer.variable(span, meaning) : '__.unknown'
  if (mayBeUndeclared(writer, name)) return `__.seen(__.local(${JSON.stringify(name)}))`
  return fromLocals(writer, '__.data', name, span)
}

/** A path as the app's own type. */
export function pathValue(
  writer: ShadowWriter,
  path: ExpressionOf<'variable' | 'member'>,
  mayLack: boolean,
  value: ValueWriter,
): Code {
  const key = path.kind === 'variable' ? path.name : keyOf(path)
  if (path.kind === 'member' && key === undefined) {
    const doubts = mayLack ? '' : keyWarnings(writer, path)
    return ts`__.at(${value(writer, path.owner, mayLack)}, ${value(writer, path.key, mayLack)}${doubts})`
  }
  const indexes = mayLack ? [] : writtenIndexes(writer, path, value)
  const found = seen(writer, path, mayLack, value)
  const read = indexes.length === 0 ? found : ts`(${indexes}${found})`
  const owner = mayLack ? undefined : ownerToCheck(writer, path, value)
  if (!owner) return ts`__.raw(${read})`
  const reason = () => `${quote(textOf(path.span))} may be missing; test it with "if", or put "?? None" after it`
  return ts`__.present(${read}, ${owner}, ${writer.demand(path.span, 'no-such-variable', reason, JSON.stringify(key))})`
}

/** Asks about each index that a path spells out, as in `rows.0` and `scores["a"]`. */
function writtenIndexes(writer: ShadowWriter, path: Expression, value: ValueWriter): Code[] {
  if (path.kind !== 'member' || keyOf(path) === undefined) return []
  const { owner, key, inBrackets } = path
  const before = writtenIndexes(writer, owner, value)
  const isNumber = /^\d+$/.test(keyOf(path) ?? '')
  if (!inBrackets && !isNumber) return before
  const asked = ts`${value(writer, owner, true)}, ${isNumber ? `${Number(keyOf(path))}` : value(writer, key, true)} as const`
  return [...before, ts`__.at(${writer.silent(path.span, asked)}${keyWarnings(writer, path, 'written')}), `]
}

/** What must have the path's last key. A variable is always there, even when it holds nothing. */
function ownerToCheck(
  writer: ShadowWriter,
  path: ExpressionOf<'variable' | 'member'>,
  value: ValueWriter,
): Code | undefined {
  if (path.kind === 'variable')
    return writer.find(path.name) || mayBeUndeclared(writer, path.name) ? undefined : '__.data'
  if (!isPlainPath(path) || /^\d+$/.test(keyOf(path) ?? '')) return undefined
  return writer.silent(path.span, seen(writer, path.owner, true, value))
}
