import type { Expression, ExpressionOf } from '../syntax/ast.js'
import { literal } from './code.js'
import type { Operands } from './operands.js'

type Prop = ExpressionOf<'prop'>

/** Makes sure that a required prop is given. */
export function requireProp(operands: Operands, prop: Prop): void {
  if (sealedCode(operands) !== 'false' && !givenLocal(operands, prop))
    operands.writer.compute(`${lookUp(operands, prop, 'requireProp')};`)
}

/** Gives an argument of a file that was copied in its default, if it is undefined. */
export function defaultArgument(operands: Operands, { fallback }: Prop, local: string): void {
  const { writer } = operands
  if (isNothing(fallback)) return
  writer.computeBlock(`if (${local} === undefined)`, () => writer.compute(`${local} = ${operands.kept(fallback)};`))
}

/** The value of a prop that has a default. */
export function propCode(operands: Operands, prop: Prop): string {
  const { writer } = operands
  const { fallback } = prop
  const value = writer.inTemporary(givenLocal(operands, prop) ?? lookUp(operands, prop, 'givenProp'))
  if (!isNothing(fallback))
    writer.computeBlock(`if (${value} === undefined)`, () =>
      writer.compute(`${value} = ${operands.raw(fallback, 'required', true)};`),
    )
  return value
}

function givenLocal({ scope }: Operands, { variable }: Prop): string | undefined {
  const nearest = scope.candidates(variable.name).at(0)
  return nearest?.isBound ? nearest.id : undefined
}

function lookUp(operands: Operands, prop: Prop, helper: 'givenProp' | 'requireProp'): string {
  const { module, scope } = operands
  const { name } = prop.variable
  const { context, isDynamic } = scope.shape
  operands.blame(prop)
  const local = isDynamic ? module.use('MISSING') : scope.held(name)
  // The helpers ask the context that they are given.
  const isImplied = context.code === 'context' && scope === operands.top
  return module.call(helper, 'r', context.code, literal(name), local, ...(isImplied ? [] : [sealedCode(operands)]))
}

/** A prop stands in the top scope of its file, which tells whether the file sees only its arguments and the data. */
function sealedCode({ scope, top }: Operands): string {
  return scope === top ? 'context.isCallOver(r.root)' : literal(scope.shape.file?.sees !== 'caller')
}

function isNothing(fallback: Expression | undefined): fallback is undefined {
  return !fallback || (fallback.kind === 'literal' && fallback.value === undefined)
}
