import {
  type Arguments,
  type Expression,
  isSpread,
  type NamedValue,
  type Parameter,
  quote,
  type Span,
  textOf,
} from '#internal'
import { impliedType, mayBeNothing } from '../declarations.js'
import type { ValueWriter } from './paths.js'
import { type Code, commas, ts, WRONG_TYPE } from './text.js'
import type { ShadowWriter } from './writer.js'

/** `"user.age", which is number`, or only the first part where that says it all. */
export function described(span: Span, type: string | undefined): string {
  const written = textOf(span).replace(/\s+/g, ' ')
  if (/^(?:"[^"]*"|'[^']*'|-?[\d.]+|True|False|None)$/.test(written)) return written
  return quote(written) + (type === undefined ? '' : `, which is ${type}`)
}

/** Checks a value against a prop or a macro's parameter. `receiver` names the file or the macro. */
export function give(
  writer: ShadowWriter,
  receiver: string,
  parameter: Parameter,
  span: Span,
  value: Code,
  shown = span,
): Code {
  if (!parameter.type) return ts`void (${value})`
  const wanted = textOf(parameter.type).replace(/\s+/g, ' ')
  const reason = (given: string | undefined) =>
    `${quote(receiver)} takes ${wanted} as ${quote(parameter.name)}, and is given ${described(shown, given)}`
  // `None` is as good as nothing, but does not bring out a default.
  const type =
    writer.typeOf(parameter) + (parameter.fallback ? ' | undefined' : '') + (mayBeNothing(parameter) ? ' | null' : '')
  return ts`__.give<${type}>(${writer.demand(span, WRONG_TYPE, reason, value)})`
}

/** Each argument with the parameter that it goes to, if that is known. A spread and an undeclared name have none. */
export function paired(parameters: readonly Parameter[], { args, kwargs }: Arguments) {
  const declared = parameters.filter(({ isRest }) => !isRest)
  const isPlaced = (index: number) => !args.slice(0, index + 1).some(isSpread)
  return [
    ...args.map((arg, index) => [isPlaced(index) ? declared.at(index) : undefined, arg] as const),
    ...kwargs.map(({ name, value }) => [declared.find((one) => one.name === name), value] as const),
  ]
}

/** Checks the arguments of a component or a macro, each as an expression. */
export function giveAll(
  writer: ShadowWriter,
  receiver: string,
  parameters: readonly Parameter[],
  given: Arguments,
  mayLack: boolean,
  value: ValueWriter,
): Code[] {
  const rest = parameters.find(({ isRest }) => isRest)
  return paired(parameters, given).map(([parameter, arg]) => {
    const isPath = arg.kind === 'variable' || arg.kind === 'member'
    const code = value(writer, arg, mayLack || (isPath && parameter?.fallback !== undefined))
    if (parameter) return give(writer, receiver, parameter, arg.span, code)
    if (isSpread(arg)) return giveSpread(writer, receiver, parameters, given, arg, code)
    const attribute = given.kwargs.find((one) => one.value === arg)
    return rest?.type && attribute ? giveAttribute(writer, receiver, rest, attribute, code) : ts`void (${code})`
  })
}

/** What a spread holds under a parameter's name must fit, unless another argument may take its place. */
function giveSpread(
  writer: ShadowWriter,
  receiver: string,
  parameters: readonly Parameter[],
  given: Arguments,
  { span }: Expression,
  code: Code,
): Code {
  const taken = paired(parameters, given).map(([parameter]) => parameter)
  const open = parameters.filter((one) => one.type && !one.isRest && !taken.includes(one))
  const keys = open.map((one) => `${JSON.stringify(one.name)}?: ${writer.typeOf(one)} | undefined`)
  const reason = (type: string | undefined) => `${quote(receiver)} does not take what is in ${described(span, type)}`
  const wanted = ts`{ ${commas([...keys, '[other: string]: any'])} } | null | undefined | false`
  return ts`__.give<${wanted}>(${writer.demand(span, WRONG_TYPE, reason, code)})`
}

function giveAttribute(
  writer: ShadowWriter,
  receiver: string,
  rest: Parameter,
  { name, nameSpan, value }: NamedValue,
  code: Code,
): Code {
  const reason = () => `${quote(receiver)} does not take ${described(value.span, undefined)} as ${quote(name)}`
  const object = writer.demand(nameSpan, WRONG_TYPE, reason, ts`{ ${JSON.stringify(name)}: ${code} }`)
  return ts`__.give<Partial<${writer.typeOf(rest)}>>(${object})`
}

/** The value of a prop or a parameter, inside its file or macro. */
export function declaredValue(writer: ShadowWriter, parameter: Parameter): string {
  const written = parameter.type ? writer.typeOf(parameter) : impliedType(parameter)
  if (mayBeNothing(parameter)) return `__.declared<${written} | undefined>()`
  return `__.declared<${parameter.fallback ? `Exclude<${written}, undefined>` : written}>()`
}
