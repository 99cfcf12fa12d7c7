import { type Parameter, quote, type Span, textOf } from '#internal'
import { impliedType, mayBeNothing } from '../declarations.js'
import { type Code, ts, WRONG_TYPE } from './text.js'
import type { ShadowWriter } from './writer.js'

/** `"user.age", which is number`, or only the first part where that says it all. */
export function described(span: Span, type: string | undefined): string {
  const written = textOf(span).replace(/\s+/g, ' ')
  if (/^(?:"[^"]*"|'[^']*'|-?[\d.]+|True|False|None)$/.test(written)) return written
  return quote(written) + (type === undefined ? '' : `, which is ${type}`)
}

/** Checks a value against a prop or a macro's parameter. `taker` names the file or the macro. */
export function give(
  writer: ShadowWriter,
  taker: string,
  parameter: Parameter,
  span: Span,
  value: Code,
  shown = span,
): Code {
  if (!parameter.type) return ts`void (${value})`
  const wanted = textOf(parameter.type).replace(/\s+/g, ' ')
  const reason = (given: string | undefined) =>
    `${quote(taker)} takes ${wanted} as ${quote(parameter.name)}, and is given ${described(shown, given)}`
  // `None` is as good as nothing, but does not bring out a default.
  const type =
    writer.typeOf(parameter) + (parameter.fallback ? ' | undefined' : '') + (mayBeNothing(parameter) ? ' | null' : '')
  return ts`__.give<${type}>(${writer.demand(span, WRONG_TYPE, reason, value)})`
}

/** The value of a prop or a parameter, inside its file or macro. */
export function declaredValue(writer: ShadowWriter, parameter: Parameter): string {
  const written = parameter.type ? writer.typeOf(parameter) : impliedType(parameter)
  if (mayBeNothing(parameter)) return `__.declared<${written} | undefined>()`
  return `__.declared<${parameter.fallback ? `Exclude<${written}, undefined>` : written}>()`
}
