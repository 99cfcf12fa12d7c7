import type { ExpressionOf } from '../syntax/ast.js'
import { literal } from './code.js'
import type { Operands } from './operands.js'

type Prop = ExpressionOf<'prop'>

/** Makes sure that a required prop is given. */
export function requireProp(operands: Operands, prop: Prop): void {
  if (!givenLocal(operands, prop)) operands.writer.compute(`${lookUp(operands, prop, 'requireProp')};`)
}

/** The value of a prop that has a default. */
export function propCode(operands: Operands, prop: Prop): string {
  const { writer } = operands
  const { fallback } = prop
  const value = writer.inTemporary(givenLocal(operands, prop) ?? lookUp(operands, prop, 'givenProp'))
  if (fallback && !(fallback.kind === 'literal' && fallback.value === undefined))
    writer.computeBlock(`if (${value} === undefined)`, () => writer.compute(`${value} = ${operands.raw(fallback)};`))
  return value
}

function givenLocal({ scope }: Operands, { variable }: Prop): string | undefined {
  const nearest = scope.candidates(variable.name).at(0)
  return nearest?.isBound ? nearest.id : undefined
}

/** A prop stands in the top scope of its file, which tells how the file was reached. */
function lookUp(operands: Operands, prop: Prop, helper: 'givenProp' | 'requireProp'): string {
  const { module, scope, top } = operands
  const { name } = prop.variable
  const { context, file, isDynamic } = scope.shape
  const sealed = scope === top ? 'context.isCallOver(r.root)' : literal(file?.sees !== 'caller')
  operands.blame(prop)
  return module.call(
    helper,
    'r',
    context.code,
    literal(name),
    isDynamic ? module.use('MISSING') : scope.held(name),
    sealed,
  )
}
