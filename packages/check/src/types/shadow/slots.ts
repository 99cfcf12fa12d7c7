import {
  type Arguments,
  analyse,
  bodiesOf,
  declarationsOf,
  type Expression,
  type ExpressionOf,
  expressionsOf,
  isSpread,
  operandsOf,
  type Parameter,
  quote,
  type Source,
  type Statement,
  type StatementOf,
  textOf,
  walkExpression,
} from '#internal'
import { declaredValue, give, paired } from './arguments.js'
import { macroNamed, slotCalledBy } from './calls.js'
import { embed, family, hasRoom, OUTLETS } from './composition.js'
import { value } from './expressions.js'
import { loadTyped } from './loading.js'
import type { Variable } from './names.js'
import { type Code, ts } from './text.js'
import { type Origin, ShadowWriter } from './writer.js'

/*
 * A slot's parameters have the types of what the component gives them. So the component is written in its caller's
 * shadow, silently, and the slot's body at each place where the component shows it.
 */

type Caller = StatementOf<'component' | 'call'>
type Fill = NonNullable<Origin['fill']>

/** A prop of such a type takes that of its argument, so that one table serves rows of any kind. */
const OPEN_TYPE = /\b(?:unknown|any|object)\b/

/** A component's or a `call`'s tag with its slots. */
export function withSlots(writer: ShadowWriter, statement: Caller): Code {
  const calls = new Map<string, Arguments[]>()
  const fill: Fill = (atCall, slot, call) => {
    if (!statement.parameters.has(slot)) return ''
    calls.set(slot, [...(calls.get(slot) ?? []), call])
    return slotBody(writer, statement, slot, (parameters) => {
      const pairs = paired(parameters, call)
      const isUnknown = pairs.some(([, arg]) => isSpread(arg))
      return parameters.map((parameter) => {
        const arg = pairs.find(([one]) => one === parameter)?.[1]
        return isUnknown ? '__.unknown' : arg && atCall.silent(arg.span, value(atCall, arg, true))
      })
    })
  }
  const shown =
    statement.kind === 'call' ? macroWithSlots(writer, statement, fill) : componentWithSlots(writer, statement, fill)
  for (const [slot, given] of calls) reportMissingArguments(writer, slot, statement.parameters.get(slot) ?? [], given)
  const others = [...statement.slots.keys()].filter((slot) => !calls.has(slot))
  return [shown, others.map((slot) => slotBody(writer, statement, slot, (all) => all.map(() => '__.unknown')))]
}

/** The caller's content for each slot that a statement itself shows. */
export function filledSlots(writer: ShadowWriter, statement: Statement): Code {
  const { fill } = writer.origin
  if (!fill) return ''
  return callsIn(statement).map((call) => {
    const slot = slotCalledBy(writer, call)
    return slot === undefined ? '' : fill(writer, slot, call)
  })
}

/** Whether it may show a slot with arguments. */
export function mayCallSlot(statement: Statement): boolean {
  return callsIn(statement).some(({ callee }) => operandsOf(callee).some((owner) => textOf(owner.span) === 'slots'))
}

function callsIn(statement: Statement): ExpressionOf<'call'>[] {
  const calls: ExpressionOf<'call'>[] = []
  for (const expression of expressionsOf(statement))
    walkExpression(expression, (one) => one.kind === 'call' && calls.push(one))
  return calls
}

/** `given` has the code for each parameter's argument, if there is one. */
function slotBody(
  writer: ShadowWriter,
  { slots, parameters }: Caller,
  slot: string,
  given: (parameters: readonly Parameter[]) => (Code | undefined)[],
): Code {
  const body = slots.get(slot) ?? []
  const own = parameters.get(slot) ?? []
  const inner = writer.inside(body)
  const bound = given(own).map((code, index) => {
    const parameter = own[index] as Parameter
    const { name, nameSpan, type, fallback } = parameter
    if (code === undefined)
      return inner.bindOwn(name, nameSpan, isOptional(parameter) ? value(inner, fallback as Expression) : '__.unknown')
    // Only this file's own types are in reach.
    if (!type || nameSpan.source !== writer.state.file.source) return inner.bindOwn(name, nameSpan, code)
    const required = { ...parameter, fallback: undefined }
    const held = inner.declare(name, undefined)
    const check = give(inner, `slot ${slot}`, required, nameSpan, `__.raw(${held.id})`)
    return [
      inner.assign(held, undefined, code),
      check,
      ';\n',
      inner.bindOwn(name, nameSpan, declaredValue(inner, required), required),
    ]
  })
  return ts`if (__.maybe) {\n${bound}${inner.write(body)}}\n`
}

/** Whether the author wrote a default. The parser gives each of a slot's other parameters one too. */
function isOptional({ fallback, nameSpan }: Parameter): boolean {
  return fallback !== undefined && fallback.span.start >= nameSpan.start
}

function reportMissingArguments(
  writer: ShadowWriter,
  slot: string,
  parameters: readonly Parameter[],
  calls: readonly Arguments[],
): void {
  const pairs = calls.flatMap((call) => paired(parameters, call))
  if (pairs.some(([, arg]) => isSpread(arg))) return
  for (const parameter of parameters) {
    if (isOptional(parameter) || pairs.some(([one]) => one === parameter)) continue
    writer.fault(
      parameter.nameSpan,
      'invalid-call',
      `the slot ${quote(slot)} is given nothing for ${quote(parameter.name)}`,
    )
  }
}

function componentWithSlots(writer: ShadowWriter, statement: StatementOf<'component'>, fill: Fill): Code {
  const tag = embed(writer, statement, fill)
  const found = statement.parameters.size > 0 ? loadTyped(writer, statement.name) : undefined
  // A file with no props has just been written in place.
  if (!found || !declarationsOf(found.file).props) return tag
  if (writer.origin.chain.includes(found.file.source) || !hasRoom(writer)) return tag
  const silent = writer.from(originOf(writer, statement, found.file.source, fill))
  const given = new Map<string, Variable>()
  const open = paired(found.lineage.props, { args: [], kwargs: statement.bindings }).flatMap(([prop, arg]) =>
    prop && isOpen(prop) ? silent.pass(given, prop.name, undefined, argumentOf(writer, arg)) : [],
  )
  const outlets = OUTLETS.map(([name, code]) => silent.pass(given, name, undefined, code))
  return ts`${tag}if (__.maybe) {\n${open}${outlets}${family(silent, found.file, found.lineage, { given, includer: undefined })}}\n`
}

function macroWithSlots(writer: ShadowWriter, statement: StatementOf<'call'>, fill: Fill): Code {
  const tag = ts`void ${value(writer, statement.call)};\n`
  const definition = statement.parameters.size > 0 ? macroNamed(writer, statement.call.callee) : undefined
  if (!definition || !hasRoom(writer)) return tag
  const analysis = analyse([definition])
  const [body = []] = analysis.body.flatMap(bodiesOf)
  const names = { analysis, meanings: new Map(), outside: { given: new Map(), includer: undefined } }
  const origin = { ...writer.origin, ...originOf(writer, statement, definition.span.source, fill) }
  const inner = new ShadowWriter(writer.state, names, origin).inside(body)
  const pairs = paired(definition.parameters, statement.call)
  const bound = definition.parameters.map((parameter) => {
    const arg = isOpen(parameter) ? pairs.find(([one]) => one === parameter)?.[1] : undefined
    return inner.bindOwn(parameter.name, undefined, arg ? argumentOf(writer, arg) : declaredValue(inner, parameter))
  })
  const outlets = OUTLETS.map(([name, code]) => inner.bindOwn(name, undefined, code))
  return ts`${tag}if (__.maybe) {\n${outlets}${bound}${inner.write(body)}}\n`
}

function originOf({ origin }: ShadowWriter, { span }: Caller, source: Source, fill: Fill): Partial<Origin> {
  return {
    via: { span, via: origin.via },
    chain: [...origin.chain, source],
    isLenient: true,
    isCheckedElsewhere: true,
    fill,
  }
}

function isOpen({ type }: Parameter): boolean {
  return !type || OPEN_TYPE.test(textOf(type))
}

/** A silent copy of an argument. Its mistakes are reported where the tag is checked. */
function argumentOf(writer: ShadowWriter, arg: Expression): Code {
  return writer.silent(arg.span, value(writer, arg, true))
}
