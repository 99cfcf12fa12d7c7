import {
  type Expression,
  type ExpressionOf,
  hasTwoReadings,
  isSpread,
  literalText,
  quote,
  textOf,
  walkExpression,
} from '#internal'
import { asErrorCode } from '../../codes.js'
import { described } from './arguments.js'
import { appliedFunction, callValue, modifierValue, objectValue } from './calls.js'
import { narrowing, narrowingByCall } from './narrowing.js'
import { isPlainPath, pathValue, seen } from './paths.js'
import { type Code, commas, ts, WRONG_TYPE } from './text.js'
import type { ShadowWriter } from './writer.js'

/** An expression as the app's own type. With `optional`, a missing name in it is no error. */
export function value(writer: ShadowWriter, expression: Expression, optional = false): Code {
  const mayLack = optional || !writer.state.settings.strict
  const inner = (operand: Expression) => value(writer, operand, mayLack)
  const again = (operand: Expression) => writer.silent(operand.span, value(writer, operand, true))
  switch (expression.kind) {
    case 'literal':
      return typeof expression.value === 'string' ? JSON.stringify(expression.value) : `(${expression.value})`
    case 'list':
      return expression.items.length === 0
        ? '__.declared<any[]>()'
        : ts`__.list(${commas(expression.items.map((item) => (isSpread(item) ? spreadItems(writer, item, inner(item)) : inner(item))))})`
    case 'object':
      return expression.entries.length === 0
        ? '__.unknown'
        : ts`(${objectValue(writer, expression.entries, mayLack, value)})`
    case 'variable':
    case 'member':
      return pathValue(writer, expression, mayLack, value)
    case 'call':
      return callValue(writer, expression, mayLack, value)
    case 'modifier':
      return modifierValue(writer, expression, mayLack, value)
    case 'negate':
      return ts`__.calculate(0, ${numeric(writer, '-', expression.operand, mayLack)})`
    case 'not':
      return ts`(${test(writer, expression, mayLack)} ? __.maybe : __.maybe)`
    case 'and':
      return ts`(${test(writer, expression.left, mayLack)} ? ${inner(expression.right)} : __.falsy(${again(expression.left)}))`
    case 'or':
      return ts`(${test(writer, expression.left)} ? __.truthy(${again(expression.left)}) : ${inner(expression.right)})`
    case 'coalesce':
      return ts`(${value(writer, expression.left, true)} ?? ${inner(expression.right)})`
    case 'choice':
      if (hasTwoReadings(expression)) return inner(expression.no)
      return ts`(${test(writer, expression.test)} ? ${inner(expression.yes)} : ${inner(expression.no)})`
    case 'binary':
      return binary(writer, expression, mayLack)
    case 'cycle':
      return ts`__.oneOf(${commas(expression.values.map(inner))})`
    case 'spread':
      return inner(expression.value)
    case 'javascriptBinary':
    case 'prop':
    case 'passed':
    case 'omissible':
    case 'rest':
    case 'undeclared':
      return '__.unknown'
  }
}

function spreadItems(writer: ShadowWriter, { value: { span } }: ExpressionOf<'spread'>, list: Code): Code {
  const reason = (given: string | undefined) => `"..." takes a list here, and is given ${described(span, given)}`
  return ts`...__.each(${writer.demand(span, WRONG_TYPE, reason, list)})`
}

/**
 * A condition that narrows as the template's does. An empty list is false here and true in TypeScript, which therefore
 * takes the other branch for one that never runs; errors about `never` are dropped for that reason.
 */
export function test(writer: ShadowWriter, expression: Expression, mayLack = true): Code {
  if (expression.kind === 'not') return ts`!${test(writer, expression.operand, mayLack)}`
  if (expression.kind === 'and')
    return ts`(${test(writer, expression.left, mayLack)} && ${test(writer, expression.right, mayLack)})`
  if (expression.kind === 'or' || expression.kind === 'coalesce')
    return ts`(${test(writer, expression.left)} || ${test(writer, expression.right, mayLack)})`
  const implied = impliedBy(writer, expression)
  if (implied) return ts`(${seen(writer, expression, true, value)} && ${implied})`
  if (isPlainPath(expression) && (mayLack || expression.kind === 'variable'))
    return seen(writer, expression, true, value)
  const learnt = narrowingOf(writer, expression)
  // With a comma in place of "|| true &&", TypeScript would not narrow through the "&&" and "||" around this.
  return ts`((${value(writer, expression, mayLack)} || true) && ${writer.silent(expression.span, learnt)})`
}

function narrowingOf(writer: ShadowWriter, test: Expression): Code {
  const write = (path: Expression) => seen(writer, path, true, value)
  if (test.kind !== 'call' && test.kind !== 'modifier') return narrowing(test, write)
  const predicate = appliedFunction(writer, test, value)
  return predicate ? narrowingByCall(test, predicate, write) : narrowing(test, write)
}

function impliedBy(writer: ShadowWriter, expression: Expression): Code | undefined {
  const meaning = expression.kind === 'variable' ? writer.find(expression.name) : undefined
  return meaning?.kind === 'variable' ? meaning.implies : undefined
}

/**
 * The condition that a variable stands for once it is set to `given`, so that `if hasAddress` narrows as its value would.
 * A value that reads such a variable has none, since a chain of them would double the code at each step.
 */
export function implication(writer: ShadowWriter, given: Expression): Code | undefined {
  let isOfUse = given.kind !== 'literal'
  walkExpression(given, (inner) => {
    isOfUse &&= impliedBy(writer, inner) === undefined
  })
  return isOfUse ? writer.silent(given.span, test(writer, given)) : undefined
}

function binary(writer: ShadowWriter, expression: ExpressionOf<'binary'>, mayLack: boolean): Code {
  const { operator, left, right, span } = expression
  const [a, b] = [left, right].map((operand) => () => value(writer, operand, mayLack)) as [() => Code, () => Code]
  const compared = (verdict: string) => {
    const reason = (given: string | undefined) =>
      `${described(left.span, undefined)} ${verdict} ${described(right.span, given)}`
    return writer.demand(span, WRONG_TYPE, reason, b())
  }
  switch (operator) {
    case '==':
    case '!=':
    case 'is': {
      const known = membership(writer, left, right) ?? membership(writer, right, left) ?? ''
      return ts`(${known}__.equal(${a()}, ${compared('is of another kind, and so is never equal to')}))`
    }
    case '<':
    case '<=':
    case '>':
    case '>=':
      return ts`__.order(${a()}, ${compared('has no order against')})`
    case 'in': {
      const reason = (given: string | undefined) => `"in" cannot look into ${described(right.span, given)}`
      return ts`(${neverIn(writer, left, right)}__.contains(${a()}, ${writer.demand(right.span, WRONG_TYPE, reason, b())}))`
    }
    case '+':
      return ts`__.add(${a()}, ${b()})`
    case '-':
    case '*':
    case '/':
    case '%':
      return ts`__.calculate(${numeric(writer, operator, left, mayLack)}, ${numeric(writer, operator, right, mayLack)})`
  }
}

function numeric(writer: ShadowWriter, operator: string, operand: Expression, mayLack: boolean): Code {
  const reason = (given: string | undefined) =>
    `"${operator}" works on numbers, and is given ${described(operand.span, given)}`
  return ts`__.number(${writer.demand(operand.span, WRONG_TYPE, reason, value(writer, operand, mayLack))})`
}

/** Finds a misspelt member of a union. */
function membership(writer: ShadowWriter, path: Expression, written: Expression, code = WRONG_TYPE): Code | undefined {
  const text = literalText(written)
  if (text === undefined || !hasDeclaredType(writer, path)) return undefined
  const reason = () => `${quote(textOf(path.span))} is never ${quote(text)} here`
  const held = writer.silent(path.span, value(writer, path, true))
  return ts`__.member(${held}, ${writer.demand(written.span, code, reason, JSON.stringify(text))}), `
}

/** The same for `status in ["opn"]` and `"opn" in statuses`. */
function neverIn(writer: ShadowWriter, item: Expression, within: Expression): Code {
  const code = asErrorCode('never-in')
  if (within.kind === 'list') return within.items.map((written) => membership(writer, item, written, code) ?? '')
  const text = literalText(item)
  if (text === undefined || !hasDeclaredType(writer, within)) return ''
  const reason = () => `${quote(textOf(within.span))} never holds ${quote(text)}`
  const held = writer.silent(within.span, ts`__.itemIn(${value(writer, within, true)})`)
  return ts`__.member(${held}, ${writer.demand(item.span, code, reason, JSON.stringify(text))}), `
}

/** Whether a path's type was declared. One that is inferred from a `set` or from one caller is too narrow to compare with. */
function hasDeclaredType(writer: ShadowWriter, path: Expression): boolean {
  if (!isPlainPath(path) || writer.origin.tested) return false
  const meaning = path.kind === 'variable' ? writer.find(path.name) : undefined
  return !meaning || (meaning.kind === 'variable' && meaning.declaration !== undefined)
}
