import type { Body, Statement } from '../syntax/ast.js'
import { bodiesOf, mapBodies, walk } from '../syntax/walk.js'

type Test = (statement: Statement) => boolean

export function assigns(statement: Statement): boolean {
  const { kind } = statement
  if (kind === 'action') return statement.target !== undefined
  return kind === 'set' || kind === 'capture' || kind === 'macro' || kind === 'import'
}

/** The statements that `matter`, with the control flow around them and without any output. */
export function silence(body: Body, matter: Test = assigns, inLoop = false): Body {
  return body.flatMap((statement): Statement | [] => {
    switch (statement.kind) {
      case 'defer':
        return statement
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
        return bodiesOf(quiet).some((inner) => inner.length > 0) ? quiet : []
      }
      default:
        return matter(statement) ? statement : []
    }
  })
}
