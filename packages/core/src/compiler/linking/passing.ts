import { errorAt, quote, type Site } from '../../errors/errors.js'
import type { Authored } from '../../runtime/arguments.js'
import { attributeKind, isHarmlessName } from '../../runtime/escape/vocabulary.js'
import { Pattern } from '../../runtime/pattern.js'
import { type Definition, definitionsOf } from '../analysis/definitions.js'
import {
  type Body,
  constant,
  type Expression,
  type ExpressionOf,
  hiddenName,
  isSpread,
  literalText,
  type NamedValue,
  type Parameter,
  plainVariable,
} from '../syntax/ast.js'
import { NAME_SOURCE } from '../syntax/names.js'
import { someStatement } from '../syntax/walk.js'
import { isMarkedSafe } from './arms.js'
import type { KnownRest, LinkContext } from './context.js'
import { macroNamed } from './known-macros.js'
import { localStep, type Steps } from './steps.js'
import { usageOf } from './usage.js'

/*
 * Prepares the arguments for props and parameters. Where a component or a macro is copied in, each argument that goes to
 * its `...rest` is a variable of its own, and the object is built only where it is needed as a value.
 */

export type IsBuiltIn = (modifier: string) => boolean

const VARIABLE_NAME = new Pattern(`^${NAME_SOURCE}$`, 'u')
/** A URL that escaping would leave as it is if it were data. */
const PLAIN_VALUE = /^(?:https?:)?[\w/.#?=-]*$/

/** Marks a call's arguments as `omissible` or `passed`, and puts the known entries of `...rest` where it is used. */
export function prepared(expression: Expression, context: LinkContext, isBuiltIn: IsBuiltIn): Expression {
  if (expression.kind === 'call' && expression.convention === 'strana')
    return preparedCall(expression, context, isBuiltIn)
  const { rest } = context
  if (!rest || !isAttrs(expression) || !isRest(expression.input, rest) || !isBuiltIn('attrs')) return expression
  return { ...expression, input: { kind: 'rest', entries: rest.entries, span: expression.input.span } }
}

export function isAttrs(expression: Expression): expression is ExpressionOf<'modifier'> {
  return expression.kind === 'modifier' && expression.builtin.table === 'modifier' && expression.name === 'attrs'
}

export function hasSpread({ args, kwargs }: ExpressionOf<'call'>): boolean {
  return args.some(isSpread) || kwargs.some(({ value }) => isSpread(value))
}

function preparedCall(call: ExpressionOf<'call'>, { macros, rest }: LinkContext, isBuiltIn: IsBuiltIn): Expression {
  const parameters = macroNamed(call.callee, macros)?.definition.parameters
  if (!parameters) {
    // It may turn out to be a macro that takes attributes.
    const mayMatter = hasSpread(call) || call.kwargs.some(needsMarking)
    return mayMatter ? { ...call, kwargs: call.kwargs.map((one) => passed(one, isBuiltIn)) } : call
  }
  const spreadsRest = (arg: Expression) => isSpread(arg) && isRest(arg.value, rest)
  const leading = call.args.filter(spreadsRest).flatMap(() => rest?.entries ?? [])
  const args = call.args.filter((arg) => !spreadsRest(arg))
  const isPlaced = (index: number) => !args.slice(0, index + 1).some(isSpread)
  const named = forParameters([...leading, ...withRestSpread(call.kwargs, rest)], parameters, undefined, isBuiltIn)
  return {
    ...call,
    args: args.map((arg, index) => (isPlaced(index) && isOptional(parameters.at(index)) ? omissible(arg) : arg)),
    kwargs: named,
  }
}

/** Marks a component's arguments in the same way. `props` is `undefined` if its file is not known yet. */
export function preparedArguments(
  given: readonly NamedValue[],
  props: readonly Parameter[] | undefined,
  site: Site,
  { rest }: LinkContext,
  isBuiltIn: IsBuiltIn,
): NamedValue[] {
  const named = withRestSpread(given, rest)
  if (!props) return named.map((one) => passed(one, isBuiltIn))
  const stray = restIn(props)
    ? undefined
    : named.find(({ name, value }) => !isSpread(value) && !VARIABLE_NAME.test(name))
  if (stray) {
    const reason = `this component takes no attributes, such as ${quote(stray.name)}; end its "props" with ...rest`
    throw errorAt({ span: stray.nameSpan, via: site.via }, 'invalid-call', reason)
  }
  return forParameters(named, props, constant(undefined, site.span), isBuiltIn)
}

/** Marks those of an include's variables that are for optional props as `omissible`. */
export function preparedBindings(given: readonly NamedValue[], props: readonly Parameter[], site: Site): NamedValue[] {
  const nothing = constant(undefined, site.span)
  const isForOptional = (name: string) => isOptional(props.find((prop) => prop.name === name))
  return given.map((one) => (isForOptional(one.name) ? { ...one, value: omissible(one.value, nothing) } : one))
}

export function restIn(parameters: readonly Parameter[]): Parameter | undefined {
  return parameters.find(({ isRest }) => isRest)
}

export function declaredIn(parameters: readonly Parameter[]): string[] {
  return parameters.filter(({ isRest }) => !isRest).map(({ name }) => name)
}

/** Separates the arguments that are `declared` from the others, which get hidden `variables` and make up `rest`. */
export function takeRest(given: readonly NamedValue[], parameters: readonly Parameter[]) {
  const name = restIn(parameters)?.name
  if (name === undefined) return { declared: given, variables: [], rest: undefined }
  const names = declaredIn(parameters)
  const variables: NamedValue[] = []
  const entries = given
    .filter((one) => !names.includes(one.name))
    .map((one): NamedValue => {
      const value = one.value as ExpressionOf<'passed'>
      if (value.value.kind === 'literal') return one
      const held = hiddenName('attribute', one.nameSpan)
      variables.push({ ...one, name: held })
      return { ...one, value: { ...value, value: plainVariable(held, value.span) } }
    })
  return { declared: given.filter((one) => names.includes(one.name)), variables, rest: { name, entries } }
}

/** `rest`, unless `body` gives its name another value. */
export function restWithin(body: Body, rest: KnownRest | undefined): KnownRest | undefined {
  if (!rest) return undefined
  const replaces = ({ name, kind }: Definition) => name === rest.name && kind !== 'prop'
  return someStatement(body, (statement) => definitionsOf(statement).some(replaces)) ? undefined : rest
}

/** Puts a step that builds the `...rest` object ahead of `steps`, if they use it as a value. */
export function withRestVariable(steps: Steps, rest: KnownRest | undefined, site: Site): Steps {
  if (!rest || !(usageOf(steps).reads.has(rest.name) || usageOf(steps).needsContext)) return steps
  const value = { kind: 'rest', entries: rest.entries, span: site.span } as const
  return [localStep(rest.name, value, site), ...steps]
}

function forParameters(
  named: readonly NamedValue[],
  parameters: readonly Parameter[],
  whenMissing: Expression | undefined,
  isBuiltIn: IsBuiltIn,
): NamedValue[] {
  return named.map((one) => {
    const parameter = parameters.find(({ name, isRest }) => name === one.name && !isRest)
    if (!parameter) return restIn(parameters) ? passed(one, isBuiltIn) : one
    return isOptional(parameter) ? { ...one, value: omissible(one.value, whenMissing) } : one
  })
}

function isOptional(parameter: Parameter | undefined): boolean {
  return parameter?.fallback !== undefined && !parameter.isRest
}

function omissible(value: Expression, fallback?: Expression): Expression {
  const isPath = value.kind === 'variable' || value.kind === 'member'
  return isPath ? { kind: 'omissible', value, fallback, span: value.span } : value
}

function isRest(expression: Expression, rest: KnownRest | undefined): boolean {
  return expression.kind === 'variable' && expression.name === rest?.name
}

function withRestSpread(named: readonly NamedValue[], rest: KnownRest | undefined): NamedValue[] {
  return named.flatMap((one) => (rest && isSpread(one.value) && isRest(one.value.value, rest) ? rest.entries : one))
}

function passed(argument: NamedValue, isBuiltIn: IsBuiltIn): NamedValue {
  const { value, nameSpan } = argument
  if (value.kind === 'passed' || isSpread(value)) return argument
  const standsAlone = value.span === nameSpan
  const authored: Authored =
    isMarkedSafe(value) && isBuiltIn('safe') ? 'safe' : standsAlone ? [true] : literalsOf(value)
  return { ...argument, value: { kind: 'passed', value, authored, span: value.span } }
}

/** The strings that an expression may give, if it spells them all out. Otherwise data could pass for one of them. */
function literalsOf(value: Expression): string[] {
  const results = resultsOf(value)
  return results.every(({ kind }) => kind === 'literal') ? results.flatMap((one) => literalText(one) ?? []) : []
}

/** The expressions whose value may be the result. The left side of `and` is left out: it is given only when false. */
function resultsOf(value: Expression): Expression[] {
  if (value.kind === 'choice') return [value.yes, value.no].flatMap(resultsOf)
  return value.kind === 'and' ? resultsOf(value.right) : [value]
}

/** Whether an argument that became an attribute would be changed or refused, unless it is marked as the author's. */
function needsMarking({ name, value }: NamedValue): boolean {
  const literals = literalsOf(value)
  if (isMarkedSafe(value) || !isHarmlessName(name) || literals.some((text) => /&#?\w+;/.test(text))) return true
  const kind = attributeKind(name.toLowerCase(), false)
  const isLink = kind === 'url' || kind === 'resource'
  return kind !== 'plain' && literals.some((text) => !(isLink && PLAIN_VALUE.test(text)))
}
