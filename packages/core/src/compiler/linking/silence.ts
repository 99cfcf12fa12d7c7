import { type Body, bodiesOf, mapBodies, type Statement, walk } from '../syntax/ast.js'

/** The statements that set variables, with the control flow around them and without any output. */
export function silence(body: Body, inLoop = false): Body {
  return body.flatMap((statement): Statement | [] => {
    switch (statement.kind) {
      case 'defer':
        return statement
      case 'set':
      case 'action':
        return assigns(statement) ? statement : []
      case 'break':
      case 'continue':
        return inLoop ? statement : []
      case 'for':
      case 'do': {
        const loop = mapBodies(statement, (inner) => silence(inner, inLoop || inner === statement.body))
        let matters = false
        walk([loop], (inner) => {
          matters ||= assigns(inner)
        })
        return matters ? loop : []
      }
      case 'if':
      case 'with':
      case 'autoescape':
      case 'group':
      case 'block': {
        const quiet = mapBodies(statement, (inner) => silence(inner, inLoop))
        return bodiesOf(quiet).some((inner) => inner.length > 0) ? quiet : []
      }
      default:
        return []
    }
  })
}

function assigns(statement: Statement): boolean {
  return statement.kind === 'set' || (statement.kind === 'action' && statement.target !== undefined)
}
