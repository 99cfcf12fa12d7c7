import {
  type Expression,
  type ExpressionOf,
  hasTwoReadings,
  literalText,
  quote,
  textOf,
  walkExpression,
} from '#internal'
import { described } from './arguments.js'
import { callValue, modifierValue, objectValue } from './calls.js'
import { narrowing } from './narrowing.js'
import { isPlainPath, pathValue, seen } from './paths.js'
import type { Place } from './place.js'
import { type Code, commas, ts, WRONG_TYPE } from './text.js'

/** An expression as the app's own type. With `optional`, a missing name in it is no error. */
export function value(place: Place, expression: Expression, optional = false): Code {
  const mayLack = optional || !place.writing.settings.strict
  const inner = (operand: Expression) => value(place, operand, mayLack)
  const again = (operand: Expression) => place.silent(operand.span, value(place, operand, true))
  switch (expression.kind) {
    case 'literal':
      return typeof expression.value === 'string' ? JSON.stringify(expression.value) : `(${expression.value})`
    case 'list':
      return expression.items.length === 0
        ? '__.declared<any[]>()'
        : ts`__.list(${commas(expression.items.map(inner))})`
    case 'object':
      return expression.entries.length === 0
        ? '__.unknown'
        : ts`(${objectValue(place, expression.entries, mayLack, value)})`
    case 'variable':
    case 'member':
      return pathValue(place, expression, mayLack, value)
    case 'call':
      return callValue(place, expression, mayLack, value)
    case 'modifier':
      return modifierValue(place, expression, mayLack, value)
    case 'negate':
      return ts`__.calculate(0, ${numeric(place, '-', expression.operand, mayLack)})`
    case 'not':
      return ts`(${test(place, expression, mayLack)} ? __.maybe : __.maybe)`
    case 'and':
      return ts`(${test(place, expression.left, mayLack)} ? ${inner(expression.right)} : __.falsy(${again(expression.left)}))`
    case 'or':
      return ts`(${test(place, expression.left)} ? __.truthy(${again(expression.left)}) : ${inner(expression.right)})`
    case 'coalesce':
      return ts`(${value(place, expression.left, true)} ?? ${inner(expression.right)})`
    case 'choice':
      if (hasTwoReadings(expression)) return inner(expression.no)
      return ts`(${test(place, expression.test)} ? ${inner(expression.yes)} : ${inner(expression.no)})`
    case 'binary':
      return binary(place, expression, mayLack)
    case 'cycle':
      return ts`__.oneOf(${commas(expression.values.map(inner))})`
    default:
      return '__.unknown'
  }
}

/**
 * A condition that narrows as the template's does. An empty list is false here and true in TypeScript, which therefore
 * takes the other branch for one that never runs; errors about `never` are dropped for that reason.
 */
export function test(place: Place, expression: Expression, mayLack = true): Code {
  switch (expression.kind) {
    case 'not':
      return ts`!${test(place, expression.operand, mayLack)}`
    case 'and':
      return ts`(${test(place, expression.left, mayLack)} && ${test(place, expression.right, mayLack)})`
    case 'or':
    case 'coalesce':
      return ts`(${test(place, expression.left)} || ${test(place, expression.right, mayLack)})`
    default: {
      const implied = impliedBy(place, expression)
      if (implied) return ts`(${seen(place, expression, true, value)} && ${implied})`
      if (isPlainPath(expression) && (mayLack || expression.kind === 'variable'))
        return seen(place, expression, true, value)
      const learnt = narrowing(expression, (path) => seen(place, path, true, value))
      // After a comma, TypeScript would not follow "&&" and "||".
      return ts`((${value(place, expression, mayLack)} || true) && ${place.silent(expression.span, learnt)})`
    }
  }
}

function impliedBy({ scope }: Place, expression: Expression): Code | undefined {
  const meaning = expression.kind === 'variable' ? scope.find(expression.name) : undefined
  return meaning?.kind === 'variable' ? meaning.implies : undefined
}

/** What a variable shows when it is true, once it holds `given`. It goes one step, or a chain of them could double at each. */
export function implication(place: Place, given: Expression): Code | undefined {
  let isOfUse = given.kind !== 'literal'
  walkExpression(given, (inner) => {
    isOfUse &&= impliedBy(place, inner) === undefined
  })
  return isOfUse ? place.silent(given.span, test(place, given)) : undefined
}

function binary(place: Place, expression: ExpressionOf<'binary'>, mayLack: boolean): Code {
  const { operator, left, right, span } = expression
  const [a, b] = [left, right].map((operand) => () => value(place, operand, mayLack)) as [() => Code, () => Code]
  const compared = (verdict: string) => {
    const reason = (given: string | undefined) =>
      `${described(left.span, undefined)} ${verdict} ${described(right.span, given)}`
    return place.demand(span, WRONG_TYPE, reason, b())
  }
  switch (operator) {
    case '==':
    case '!=':
    case 'is': {
      const known = membership(place, left, right) ?? membership(place, right, left) ?? ''
      return ts`(${known}__.equal(${a()}, ${compared('is of another kind, and so is never equal to')}))`
    }
    case '<':
    case '<=':
    case '>':
    case '>=':
      return ts`__.order(${a()}, ${compared('has no order against')})`
    case 'in': {
      const reason = (given: string | undefined) => `"in" cannot look into ${described(right.span, given)}`
      return ts`__.contains(${a()}, ${place.demand(right.span, WRONG_TYPE, reason, b())})`
    }
    case '+':
      return ts`__.add(${a()}, ${b()})`
    default:
      return ts`__.calculate(${numeric(place, operator, left, mayLack)}, ${numeric(place, operator, right, mayLack)})`
  }
}

function numeric(place: Place, operator: string, operand: Expression, mayLack: boolean): Code {
  const reason = (given: string | undefined) =>
    `"${operator}" works on numbers, and is given ${described(operand.span, given)}`
  return ts`__.number(${place.demand(operand.span, WRONG_TYPE, reason, value(place, operand, mayLack))})`
}

/** Finds a misspelt member of a union. A variable that the template set, or that one caller gave, has too narrow a type. */
function membership(place: Place, path: Expression, written: Expression): Code | undefined {
  const text = literalText(written)
  if (text === undefined || !isPlainPath(path) || place.origin.tested) return undefined
  const meaning = path.kind === 'variable' ? place.scope.find(path.name) : undefined
  if (meaning && !(meaning.kind === 'variable' && meaning.declaration)) return undefined
  const reason = () => `${quote(textOf(path.span))} is never ${quote(text)} here`
  const held = place.silent(path.span, value(place, path, true))
  return ts`__.member(${held}, ${place.demand(written.span, WRONG_TYPE, reason, JSON.stringify(text))}), `
}
