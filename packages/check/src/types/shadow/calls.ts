import {
  type Expression,
  type ExpressionOf,
  isListMutator,
  type NamedValue,
  quote,
  type Span,
  type StatementOf,
  textOf,
} from '#internal'
import { declarationsOf } from '../declarations.js'
import { declaredValue, described, give } from './arguments.js'
import { access, fromLocals, keyOf, mayBeUndeclared, seen, step, type ValueWriter } from './paths.js'
import type { Place } from './place.js'
import { type Code, commas, ts, WRONG_TYPE } from './text.js'

/** TypeScript wants their argument to be one of the items already, and a template asks in order to find out. */
const ASKS_ABOUT_ITEMS = new Set(['includes', 'indexOf', 'lastIndexOf', 'has', 'concat'])

export function objectValue(place: Place, entries: readonly NamedValue[], mayLack: boolean, value: ValueWriter): Code {
  const written = entries.map(({ name, value: entry }) => {
    const isExact = entry.kind === 'literal' && (typeof entry.value === 'string' || typeof entry.value === 'boolean')
    return ts`${JSON.stringify(name)}: ${value(place, entry, mayLack)}${isExact ? ' as const' : ''}`
  })
  return ts`{ ${commas(written)} }`
}

export function callValue(place: Place, call: ExpressionOf<'call'>, mayLack: boolean, value: ValueWriter): Code {
  const { callee, kwargs } = call
  const macro = macroNamed(place, callee)
  if (macro) return macroCall(place, macro, call, mayLack, value)
  const name = textOf(callee.span)
  const args = call.args.map((arg) => argument(place, name, arg.span, value(place, arg, mayLack)))
  const [first, last] = [kwargs.at(0), kwargs.at(-1)]
  if (first && last) {
    const span = { ...first.nameSpan, end: last.value.span.end }
    args.push(argument(place, name, span, objectValue(place, kwargs, mayLack, value)))
  }
  const method = callee.kind === 'member' ? keyOf(callee) : undefined
  const target = calleeValue(place, call, mayLack, value)
  if (method !== undefined && (isListMutator(method) || ASKS_ABOUT_ITEMS.has(method)))
    return ts`(${target}, __.unknown)(${commas(args)})`
  return applied(place, callee.span, name, 0, ts`${target}${mayLack ? '?.' : '!'}`, args)
}

function applied(place: Place, span: Span, name: string, uncounted: number, target: Code, args: readonly Code[]): Code {
  return ts`__.settled(${place.mark(span, { kind: 'call', name, uncounted }, ts`${target}(${commas(args)})`)})`
}

function argument(place: Place, name: string, span: Span, code: Code): Code {
  const reason = (given: string | undefined, wanted: string | undefined) =>
    wanted === undefined
      ? `${quote(name)} does not take ${described(span, given)}`
      : `${quote(name)} takes ${wanted} here, and is given ${described(span, given)}`
  return place.demand(span, WRONG_TYPE, reason, code)
}

function calleeValue(
  place: Place,
  { callee, builtin }: ExpressionOf<'call'>,
  mayLack: boolean,
  value: ValueWriter,
): Code {
  if (callee.kind === 'member' && keyOf(callee) !== undefined) {
    // Reading the owner as one that may be missing leaves it to the call to say so, and only once.
    const owner = callee.owner.kind === 'member' && !mayLack ? ownerOfMethod(place, callee.owner, value) : undefined
    return step(
      place,
      callee,
      owner ?? value(place, callee.owner, mayLack || callee.owner.kind === 'variable'),
      mayLack,
    )
  }
  if (callee.kind !== 'variable') return ts`(${value(place, callee, mayLack)}, __.unknown)`
  const { name, span } = callee
  const held = heldFunction(place, name, span)
  if (held) return held
  if (builtin !== undefined) return '__.range'
  return mayBeUndeclared(place, name) ? `__.local(${JSON.stringify(name)})` : fromLocals(place, '__.locals', name, span)
}

function ownerOfMethod(place: Place, owner: ExpressionOf<'member'>, value: ValueWriter): Code | undefined {
  return keyOf(owner) === undefined ? undefined : ts`__.raw(${seen(place, owner, false, value)})`
}

/** The function in a variable, if a scope has one of this name. */
function heldFunction(place: Place, name: string, span: Span): Code | undefined {
  const meaning = place.scope.find(name)
  if (meaning?.kind !== 'variable') return meaning && '__.unknown'
  const id = place.variable(span, meaning)
  return meaning.declaration ? ts`(${id}, ${declaredValue(place, meaning.declaration)})` : ts`__.callee(${id})`
}

function macroNamed({ scope }: Place, callee: Expression): StatementOf<'macro'> | undefined {
  const head = callee.kind === 'member' ? callee.owner : callee
  const meaning = head.kind === 'variable' ? scope.find(head.name) : undefined
  if (callee.kind !== 'member') return meaning?.kind === 'macro' ? meaning.definition : undefined
  if (meaning?.kind !== 'macros') return undefined
  return declarationsOf(meaning.file).macros.find(({ name }) => name === keyOf(callee))
}

/** Compiling has counted the arguments already. */
function macroCall(
  place: Place,
  { name, parameters }: StatementOf<'macro'>,
  { args, kwargs }: ExpressionOf<'call'>,
  mayLack: boolean,
  value: ValueWriter,
): Code {
  const pairs = [
    ...args.map((arg, index) => [parameters[index], arg] as const),
    ...kwargs.map((named) => [parameters.find((parameter) => parameter.name === named.name), named.value] as const),
  ]
  const checks = pairs.map(([parameter, arg]) => {
    const code = value(place, arg, mayLack)
    return parameter ? give(place, name, parameter, arg.span, code) : code
  })
  return ts`(${commas([...checks, '__.html'])})`
}

/** `inputMayLack` is set where a later modifier of the chain takes a missing value. */
export function modifierValue(
  place: Place,
  modifier: ExpressionOf<'modifier'>,
  mayLack: boolean,
  value: ValueWriter,
  inputMayLack = mayLack,
): Code {
  const { name, nameSpan, input } = modifier
  const builtin = place.writing.vocabulary.builtIns.get(modifier.builtin)
  const lacks = inputMayLack || (builtin?.takesMissing ?? false)
  const given =
    input.kind === 'modifier' ? modifierValue(place, input, mayLack, value, lacks) : value(place, input, lacks)
  const operands = [[input, given] as const, ...modifier.args.map((arg) => [arg, value(place, arg, mayLack)] as const)]
  const args = operands.map(([operand, code], index) => {
    if (!builtin) return argument(place, name, operand.span, code)
    const reason = (type: string | undefined) => {
      const what = described(operand.span, type)
      if (index === 0) return `${quote(name)} does not work on ${what}`
      const isKey = index === 1 && builtin.takesKey && operand.kind === 'literal'
      return isKey
        ? `the items of ${quote(textOf(input.span))} have no ${what}`
        : `${quote(name)} does not take ${what}`
    }
    return place.demand(operand.span, WRONG_TYPE, reason, code)
  })
  return applied(place, nameSpan, name, 1, modifierFunction(place, modifier), args)
}

function modifierFunction(place: Place, { name, nameSpan, builtin: key }: ExpressionOf<'modifier'>): Code {
  const { vocabulary, settings } = place.writing
  if (vocabulary.modifiers.has(name)) return `__.library(${JSON.stringify(name)})`
  const builtin = vocabulary.builtIns.get(key)
  if (builtin && !builtin.yields) return ['__.builtins', access(place, nameSpan, name)]
  const meaning = place.scope.find(name)
  const isProp = meaning?.kind === 'variable' && meaning.declaration !== undefined
  // Only the data can supply a modifier, and only a function there stands in for a built-in.
  if (isProp && !builtin) return ts`${heldFunction(place, name, nameSpan) as Code}!`
  if (builtin && !Object.hasOwn(settings.globals, name))
    return isProp && /=>/.test(textOf(meaning.declaration?.type ?? nameSpan))
      ? '__.unknown'
      : ['__.yielding', access(place, nameSpan, name)]
  if (mayBeUndeclared(place, name)) return `__.local(${JSON.stringify(name)})`
  const absent = `no modifier ${quote(name)} in the libraries, and no helper of that name in Locals`
  const nearby = [...vocabulary.modifiers.keys(), ...vocabulary.builtIns.names('modifier')]
  const role = { kind: 'lookup', name, code: 'no-such-modifier', absent, nearby } as const
  return ts`${place.mark(nameSpan, role, ['__.locals', access(place, nameSpan, name)])}!`
}
