import { isListMutator } from '../../runtime/values/reach.js'
import { definitionsOf } from '../analysis/definitions.js'
import { type Body, type Expression, hiddenName, literalText, type Statement, setLocal } from '../syntax/ast.js'
import { bodiesOf, expressionsOf, mapBodies, someStatement, walkExpression } from '../syntax/walk.js'

type Predicate = (statement: Statement) => boolean

/** The lists that an expression may change, as `list.push(x)` does. */
export function listsChangedBy(expression: Expression): Expression[] {
  const lists: Expression[] = []
  walkExpression(expression, (call) => {
    if (call.kind === 'call' && call.callee.kind === 'member' && isListMutator(literalText(call.callee.key) ?? ''))
      lists.push(call.callee.owner)
  })
  return lists
}

/** Whether a statement itself defines a variable or changes a list. */
export function assigns(statement: Statement): boolean {
  if (statement.kind === 'print' || statement.kind === 'if')
    return expressionsOf(statement).some((value) => listsChangedBy(value).length > 0)
  // A `lazy` is kept where its reader is, and `props` is followed by a `set` for each prop.
  return statement.kind !== 'lazy' && statement.kind !== 'props' && definitionsOf(statement).length > 0
}

/** A body without its output: only the statements to `keep`, and the control flow around them. */
export function silence(body: Body, keep: Predicate = assigns, inLoop = false): Body {
  return body.flatMap((statement) => silenced(statement, keep, inLoop))
}

function silenced(statement: Statement, keep: Predicate, inLoop: boolean): Statement | [] {
  switch (statement.kind) {
    case 'lazy':
      return statement
    case 'print': {
      const { value, span } = statement
      return keep(statement) ? setLocal(hiddenName('unprinted', span), value, span) : []
    }
    case 'break':
    case 'continue':
      return inLoop ? statement : []
    case 'for':
    case 'do': {
      const loop = mapBodies(statement, (inner) => silence(inner, keep, inLoop || inner === statement.body))
      return someStatement([loop], keep) ? loop : []
    }
    case 'if':
    case 'try':
    case 'with':
    case 'autoescape':
    case 'group':
    case 'block': {
      const quiet = mapBodies(statement, (inner) => silence(inner, keep, inLoop))
      return keep(statement) || bodiesOf(quiet).some((inner) => inner.length > 0) ? quiet : []
    }
    case 'text':
    case 'flush':
    case 'set':
    case 'capture':
    case 'include':
    case 'component':
    case 'macro':
    case 'call':
    case 'import':
    case 'props':
    case 'importType':
    case 'export':
    case 'push':
    case 'stack':
    case 'defer':
    case 'cache':
    case 'extends':
    case 'action':
      return keep(statement) ? statement : []
  }
}
