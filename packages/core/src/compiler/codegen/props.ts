import type { ExpressionOf } from '../syntax/ast.js'
import { literal } from './code.js'
import type { Expressions } from './expressions.js'

/** A declared prop's value. It stands in the top scope of its file, which tells how the file was reached. */
export function propCode(expressions: Expressions, prop: ExpressionOf<'prop'>): string {
  const { writer, module, scope, top } = expressions
  const { name } = prop.variable
  const { context, file, isDynamic } = scope.shape
  const [nearest] = scope.candidates(name)
  const sealed = scope === top ? 'context.isCallOver(r.root)' : literal(file?.sees !== 'caller')
  const local = isDynamic ? module.use('MISSING') : scope.held(name)
  const lookUp = (helper: 'givenProp' | 'requireProp') =>
    nearest?.isBound
      ? nearest.id
      : `(${expressions.at(prop)}, ${module.call(helper, 'r', context.code, literal(name), local, sealed)})`
  if (!prop.fallback) return lookUp('requireProp')
  const held = writer.temporary()
  return `((${held} = ${lookUp('givenProp')}) !== undefined ? ${held} : ${expressions.raw(prop.fallback)})`
}
