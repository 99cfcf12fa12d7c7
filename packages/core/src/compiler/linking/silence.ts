import { isListMutator } from '../../runtime/values/reach.js'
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
  const { kind } = statement
  if (kind === 'print' || kind === 'if')
    return expressionsOf(statement).some((value) => listsChangedBy(value).length > 0)
  if (kind === 'action') return statement.target !== undefined
  return kind === 'set' || kind === 'capture' || kind === 'macro' || kind === 'import'
}

/** The statements that `matter`, with the control flow around them and without any output. */
export function silence(body: Body, matter: Test = assigns, inLoop = false): Body {
  return body.flatMap((statement): Statement | [] => {
    switch (statement.kind) {
      case 'defer':
        return statement
      case 'print': {
        const { value, span } = statement
        return matter(statement)
          ? { kind: 'set', name: hiddenName('unprinted', span), value, reach: 'local', span }
          : []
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
      case 'with':
      case 'autoescape':
      case 'group':
      case 'block': {
        const quiet = mapBodies(statement, (inner) => silence(inner, matter, inLoop))
        return matter(statement) || bodiesOf(quiet).some((inner) => inner.length > 0) ? quiet : []
      }
      default:
        return matter(statement) ? statement : []
    }
  })
}
