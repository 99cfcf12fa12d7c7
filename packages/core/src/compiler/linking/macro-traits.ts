import type { Body, ExpressionOf, Statement, StatementOf } from '../syntax/ast.js'
import { expressionsIn, statementsIn, walk } from '../syntax/walk.js'
import { isMarkedSafe } from './arms.js'
import { handedOutlets, shownOutlet } from './outlets.js'
import { isAttrs } from './passing.js'

/*
 * What a macro's body does, which decides whether a call of it is copied in. Each is worked out once for a body.
 */

export type SafePrint = StatementOf<'print'> & { readonly value: ExpressionOf<'modifier'> }

function perBody<Trait>(find: (body: Body) => Trait): (body: Body) => Trait {
  const known = new WeakMap<Body, Trait>()
  return (body) => {
    if (!known.has(body)) known.set(body, find(body))
    return known.get(body) as Trait
  }
}

export const usesAttrs = perBody((body) => expressionsIn(body).some(isAttrs))

/** One mention of each variable that it reads. */
export const variablesOf = perBody((body) => {
  const variables = expressionsIn(body).filter((expression) => expression.kind === 'variable')
  return [...new Map(variables.map((variable) => [variable.name, variable])).values()]
})

/** Its text, with a letter for each print. */
export const outlineOf = perBody((body) =>
  statementsIn(body, 'text', 'print')
    .map((statement) => (statement.kind === 'text' ? statement.text : 'x'))
    .join(''),
)

/** Its one print, if that is marked `safe` and all else that it writes is white space. Design systems write attributes so. */
export const onlySafePrint = perBody((body): SafePrint | undefined => {
  const others: Statement[] = []
  walk(body, (statement) => showsNothing(statement) || others.push(statement))
  const [print] = others
  return others.length === 1 && print?.kind === 'print' && isMarkedSafe(print.value) ? (print as SafePrint) : undefined
})

function showsNothing(statement: Statement): boolean {
  if (statement.kind === 'text') return /^[\t\n\f\r ]*$/.test(statement.text)
  return ['set', 'if', 'for', 'with', 'group'].includes(statement.kind)
}

const showsSlot = perBody((body) => {
  const outlets = handedOutlets()
  return statementsIn(body, 'print').some(({ value }) => shownOutlet(value, outlets) !== undefined)
})

export function printsSlot({ body, outlet }: StatementOf<'macro'>): boolean {
  return outlet === 'slot' && showsSlot(body)
}
