import { isListMutator } from '../../runtime/values/reach.js'
import { definitionsOf } from '../analysis/definitions.js'
import { type Body, type Expression, hiddenName, literalText, type Statement } from '../syntax/ast.js'
import { bodiesOf, expressionsOf, mapBodies, walk, walkExpression } from '../syntax/walk.js'

type Test = (statement: Statement) => boolean

/** The lists that an expression may change, as `list.push(x)` does. */
export function listsChangedBy(expression: Expression): Expression[] {
  const lists: Expression[] = []
  walkExpression(expression, (call) => {
    if (call.kind === 'call' && call.callee.kind === 'member' && isListMutator(literalText(call.callee.key) ?? ''))
      lists.push(call.callee.owner)
  })
  return lists
}

export function assigns(statement: Statement): boolean {
  if (statement.kind === 'print' || statement.kind === 'if')
    return expressionsOf(statement).some((value) => listsChangedBy(value).length > 0)
  // A `lazy` is kept where its reader is, and `props` is followed by a `set` for each prop.
  return statement.kind !== 'lazy' && statement.kind !== 'props' && definitionsOf(statement).length > 0
}

/** The statements that `matter`, with the control flow around them and without any output. */
export function silence(body: Body, matter: Test = assigns, inLoop = false): Body {
  return body.flatMap((statement) => silenced(statement, matter, inLoop))
}

function silenced(statement: Statement, matter: Test, inLoop: boolean): Statement | [] {
  switch (statement.kind) {
    case 'lazy':
      return statement
    case 'print': {
      const { value, span } = statement
      return matter(statement) ? { kind: 'set', name: hiddenName('unprinted', span), value, reach: 'local', span } : []
    }
    case 'break':
    case 'continue':
      return inLoop ? statement : []
    case 'for':
    case 'do': {
      const loop = mapBodies(statement, (inner) => silence(inner, matter, inLoop || inner === statement.body))
      let matters = false
      walk([loop], (inner) => {
        matters ||= matter(inner)
      })
      return matters ? loop : []
    }
    case 'if':
    case 'try':
    case 'with':
    case 'autoescape':
    case 'group':
    case 'block': {
      const quiet = mapBodies(statement, (inner) => silence(inner, matter, inLoop))
      return matter(statement) || bodiesOf(quiet).some((inner) => inner.length > 0) ? quiet : []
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
      return matter(statement) ? statement : []
  }
}
