import {
  type Expression,
  type ExpressionOf,
  isListMutator,
  isSpread,
  lookUp,
  macroOf,
  memberOf,
  type NamedValue,
  operandsOf,
  quote,
  type Span,
  type StatementOf,
  textOf,
} from '#internal'
import { declaredValue, described, giveAll } from './arguments.js'
import { access, fromLocals, keyOf, mayBeUndeclared, seen, step, type ValueWriter } from './paths.js'
import { type Code, commas, ts, WRONG_TYPE } from './text.js'
import type { ShadowWriter } from './writer.js'

/** Methods whose argument is not checked. TypeScript wants it to be of the items' type, but a template may ask about any. */
const ASKS_ABOUT_ITEMS = new Set(['includes', 'indexOf', 'lastIndexOf', 'has', 'concat'])

export function objectValue(
  writer: ShadowWriter,
  entries: readonly NamedValue[],
  mayLack: boolean,
  value: ValueWriter,
): Code {
  const written = entries.map(({ name, value: entry }) => {
    if (isSpread(entry)) return ts`...${value(writer, entry, mayLack)}`
    const isExact = entry.kind === 'literal' && (typeof entry.value === 'string' || typeof entry.value === 'boolean')
    return ts`${JSON.stringify(name)}: ${value(writer, entry, mayLack)}${isExact ? ' as const' : ''}`
  })
  return ts`{ ${commas(written)} }`
}

export function callValue(
  writer: ShadowWriter,
  call: ExpressionOf<'call'>,
  mayLack: boolean,
  value: ValueWriter,
): Code {
  const { callee, kwargs } = call
  const macro = macroNamed(writer, callee)
  if (macro) return macroCall(writer, macro, call, mayLack, value)
  if (slotCalledBy(writer, call) !== undefined)
    return ts`(${commas([
      ...operandsOf(call)
        .slice(1)
        .map((one) => value(writer, one, mayLack)),
      '__.html',
    ])})`
  const name = textOf(callee.span)
  const args = call.args.map((arg) => argument(writer, name, arg.span, value(writer, arg, mayLack)))
  const [first, last] = [kwargs.at(0), kwargs.at(-1)]
  if (first && last) {
    const span = { ...first.nameSpan, end: last.value.span.end }
    args.push(argument(writer, name, span, objectValue(writer, kwargs, mayLack, value)))
  }
  const method = callee.kind === 'member' ? keyOf(callee) : undefined
  const target = calleeValue(writer, call, mayLack, value)
  // What a spread holds is counted only while rendering.
  if (call.args.some(isSpread) || (method !== undefined && (isListMutator(method) || ASKS_ABOUT_ITEMS.has(method))))
    return ts`(${target}, __.unknown)(${commas(args)})`
  return applied(writer, callee.span, name, 0, ts`${target}${mayLack ? '?.' : '!'}`, args)
}

function applied(
  writer: ShadowWriter,
  span: Span,
  name: string,
  uncounted: number,
  target: Code,
  args: readonly Code[],
): Code {
  return ts`__.settled(${writer.mark(span, { kind: 'call', name, uncounted }, ts`${target}(${commas(args)})`)})`
}

function argument(writer: ShadowWriter, name: string, span: Span, code: Code): Code {
  const reason = (given: string | undefined, wanted: string | undefined) =>
    wanted === undefined
      ? `${quote(name)} does not take ${described(span, given)}`
      : `${quote(name)} takes ${wanted} here, and is given ${described(span, given)}`
  return writer.demand(span, WRONG_TYPE, reason, code)
}

/** The function that a call or a modifier applies, if it is one of the app's. */
export function appliedFunction(
  writer: ShadowWriter,
  applied: ExpressionOf<'call' | 'modifier'>,
  value: ValueWriter,
): Code | undefined {
  if (applied.kind === 'call')
    return macroNamed(writer, applied.callee) ? undefined : calleeValue(writer, applied, true, value)
  const { modifiers, builtIns } = writer.state.vocabulary
  return modifiers.has(applied.name) || !builtIns.get(applied.builtin) ? modifierFunction(writer, applied) : undefined
}

function calleeValue(
  writer: ShadowWriter,
  { callee, builtin }: ExpressionOf<'call'>,
  mayLack: boolean,
  value: ValueWriter,
): Code {
  if (callee.kind === 'member' && keyOf(callee) !== undefined) {
    // Reading the owner as one that may be missing leaves it to the call to say so, and only once.
    const owner = callee.owner.kind === 'member' && !mayLack ? ownerOfMethod(writer, callee.owner, value) : undefined
    return step(
      writer,
      callee,
      owner ?? value(writer, callee.owner, mayLack || callee.owner.kind === 'variable'),
      mayLack,
    )
  }
  if (callee.kind !== 'variable') return ts`(${value(writer, callee, mayLack)}, __.unknown)`
  const { name, span } = callee
  const held = heldFunction(writer, name, span)
  if (held) return held
  if (builtin !== undefined) return '__.range'
  return mayBeUndeclared(writer, name)
    ? `__.local(${JSON.stringify(name)})`
    : fromLocals(writer, '__.locals', name, span)
}

function ownerOfMethod(writer: ShadowWriter, owner: ExpressionOf<'member'>, value: ValueWriter): Code | undefined {
  return keyOf(owner) === undefined ? undefined : ts`__.raw(${seen(writer, owner, false, value)})`
}

/** The function in a variable, if a scope has one of this name. */
function heldFunction(writer: ShadowWriter, name: string, span: Span): Code | undefined {
  const meaning = writer.find(name)
  if (meaning?.kind !== 'variable') return meaning && '__.unknown'
  const id = writer.variable(span, meaning)
  return meaning.declaration ? ts`(${id}, ${declaredValue(writer, meaning.declaration)})` : ts`__.callee(${id})`
}

/** The name of the slot that a call shows, as `slots.row(item)` does. It is empty for `slot`, and for a computed one. */
export function slotCalledBy(writer: ShadowWriter, { callee }: ExpressionOf<'call'>): string | undefined {
  const root = callee.kind === 'member' ? callee.owner : callee
  if (root.kind !== 'variable' || root.name !== (root === callee ? 'slot' : 'slots')) return undefined
  const meaning = writer.find(root.name)
  const definition = lookUp(root.name, writer.point)?.definitions[0]
  const isOutlet = definition ? definition.kind === 'implicit' : meaning?.kind === 'variable' && !meaning.declaration
  return !isOutlet ? undefined : callee.kind === 'member' ? (keyOf(callee) ?? '') : ''
}

export function macroNamed(writer: ShadowWriter, callee: Expression): StatementOf<'macro'> | undefined {
  const head = callee.kind === 'member' ? callee.owner : callee
  const meaning = head.kind === 'variable' ? writer.find(head.name) : undefined
  if (meaning?.kind !== 'definition' && meaning?.kind !== 'file') return undefined
  return macroOf(callee.kind === 'member' ? memberOf(meaning, keyOf(callee)) : meaning)
}

/** Checks the types of a macro's arguments. Compiling checks their number. */
function macroCall(
  writer: ShadowWriter,
  { name, parameters }: StatementOf<'macro'>,
  call: ExpressionOf<'call'>,
  mayLack: boolean,
  value: ValueWriter,
): Code {
  const checks = giveAll(writer, name, parameters, call, mayLack, value)
  return ts`(${commas([...checks, '__.html'])})`
}

/** `inputMayLack` is set where a later modifier of the chain takes a missing value. */
export function modifierValue(
  writer: ShadowWriter,
  modifier: ExpressionOf<'modifier'>,
  mayLack: boolean,
  value: ValueWriter,
  inputMayLack = mayLack,
): Code {
  const { name, nameSpan, input } = modifier
  const builtin = writer.state.vocabulary.builtIns.get(modifier.builtin)
  const lacks = inputMayLack || (builtin?.takesMissing ?? false)
  const given =
    input.kind === 'modifier' ? modifierValue(writer, input, mayLack, value, lacks) : value(writer, input, lacks)
  const operands = [[input, given] as const, ...modifier.args.map((arg) => [arg, value(writer, arg, mayLack)] as const)]
  const args = operands.map(([operand, code], index) => {
    if (!builtin) return argument(writer, name, operand.span, code)
    const reason = (type: string | undefined) => {
      const what = described(operand.span, type)
      if (index === 0) return `${quote(name)} does not work on ${what}`
      const isKey = index === 1 && builtin.takesKey && operand.kind === 'literal'
      return isKey
        ? `the items of ${quote(textOf(input.span))} have no ${what}`
        : `${quote(name)} does not take ${what}`
    }
    return writer.demand(operand.span, WRONG_TYPE, reason, code)
  })
  return applied(writer, nameSpan, name, 1, modifierFunction(writer, modifier), args)
}

function modifierFunction(writer: ShadowWriter, { name, nameSpan, builtin: key }: ExpressionOf<'modifier'>): Code {
  const { vocabulary, settings } = writer.state
  if (vocabulary.modifiers.has(name)) return `__.library(${JSON.stringify(name)})`
  const builtin = vocabulary.builtIns.get(key)
  if (builtin && !builtin.yields) return ['__.builtins', access(writer, nameSpan, name)]
  const meaning = writer.find(name)
  const isProp = meaning?.kind === 'variable' && meaning.declaration !== undefined
  // Only the data can supply a modifier, and only a function there stands in for a built-in.
  if (isProp && !builtin) return ts`${heldFunction(writer, name, nameSpan) as Code}!`
  if (builtin && !Object.hasOwn(settings.globals, name))
    return isProp && /=>/.test(textOf(meaning.declaration?.type ?? nameSpan))
      ? '__.unknown'
      : ['__.yielding', access(writer, nameSpan, name)]
  if (mayBeUndeclared(writer, name)) return `__.local(${JSON.stringify(name)})`
  const absent = `no modifier ${quote(name)} in the libraries, and no helper of that name in Locals`
  const nearby = [...vocabulary.modifiers.keys(), ...vocabulary.builtIns.names('modifier')]
  const role = { kind: 'lookup', name, code: 'no-such-modifier', absent, nearby } as const
  return ts`${writer.mark(nameSpan, role, ['__.locals', access(writer, nameSpan, name)])}!`
}
