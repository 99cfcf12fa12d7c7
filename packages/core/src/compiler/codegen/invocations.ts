import { arityFault, type Builtin } from '../../builtins/builtin.js'
import { errorAt } from '../../errors/errors.js'
import { textOf } from '../../errors/source.js'
import type { Need } from '../../runtime/paths.js'
import { type Expression, type ExpressionOf, isSpeltOut } from '../syntax/ast.js'
import { literal, objectOf } from './code.js'
import type { Expressions } from './expressions.js'
import { calleeCode } from './paths.js'

type Modifier = ExpressionOf<'modifier'>

export function nameOfCallee({ span }: Expression): string {
  return textOf(span).slice(-80)
}

/** A call of a function, a method or a macro, for its result. */
export function callCode(expressions: Expressions, call: ExpressionOf<'call'>, need: Need): string {
  const { writer, module, scope, top, settings } = expressions
  const { callee, convention, builtin } = call
  const found = calleeCode(expressions, callee, builtin === undefined ? need : 'optional')
  const args = `[${call.args.map((arg) => expressions.value(arg, need)).join(', ')}]`
  const named = call.kwargs.map(({ name, value }) => [name, expressions.value(value, need)] as const)
  const operands = [expressions.settled(callee, found.code), args, named.length > 0 ? objectOf(named) : 'undefined']
  const name = literal(nameOfCallee(callee))

  const receiver = (target: string) => {
    if (callee.kind !== 'variable') return found.owner ?? 'undefined'
    return convention === 'nunjucks'
      ? module.call('variablesFor', target, top.view())
      : module.call('receiverOf', target, scope.shape.context.code, name)
  }
  const apply = ([target = '', ...given]: string[]) => {
    const called = module.call(
      convention === 'nunjucks' ? 'callNative' : 'call',
      'r',
      literal(need),
      target,
      receiver(target),
      name,
      ...given,
      'depth',
    )
    if (builtin === undefined) return called
    const problem = arityFault(nameOfCallee(callee), settings.builtIns.get(builtin) as Builtin, call.args.length - 1, 1)
    const own = problem
      ? module.call('wrongCall', literal(problem))
      : `${linkedBuiltin(expressions, builtin)}.apply(r, ${given[0]})`
    return `${module.call('isCallable', target)} ? ${called} : ${own}`
  }
  const code = expressions.blaming(call, operands, apply, true)
  return writer.form.name === 'async' ? writer.kept(code) : code
}

export function modifierCode(expressions: Expressions, modifier: Modifier, input: string, need: Need): string {
  const { writer, module, via } = expressions
  const { name, nameSpan, args } = modifier
  const builtin = expressions.settings.builtIns.get(modifier.builtin)
  const problem = builtin && arityFault(name, builtin, args.length)
  if (problem && !builtin.yields) throw errorAt({ span: nameSpan, via }, 'invalid-call', problem)
  const operands = [expressions.settled(modifier.input, input), ...args.map((arg) => expressions.value(arg, need))]

  return expressions.blaming({ span: nameSpan }, operands, (held) => {
    if (!builtin) return usersCall(expressions, modifier, usersModifier(expressions, name, 'helper'), held)
    const own = problem ? module.call('wrongCall', literal(problem)) : builtinCall(expressions, modifier, builtin, held)
    if (!builtin.yields) return own
    const users = writer.temporary()
    return `(${users} = ${usersModifier(expressions, name, 'helperIfAny')}) ? ${usersCall(expressions, modifier, users, held)} : ${own}`
  })
}

/** Code that fails for a modifier that does not exist, where the modifiers themselves do not run. */
export function requireModifiers(expressions: Expressions, modifiers: readonly Modifier[]): string[] {
  return modifiers
    .filter((modifier) => !expressions.settings.builtIns.get(modifier.builtin))
    .map(({ name, nameSpan }) => `${expressions.at({ span: nameSpan })}, ${usersModifier(expressions, name, 'helper')}`)
}

function linkedBuiltin({ module }: Expressions, name: string): string {
  return module.constant(name.replace(/.* /, ''), `links.builtin(${literal(name)})`)
}

function builtinCall(
  expressions: Expressions,
  { builtin: name, args }: Modifier,
  builtin: Builtin,
  held: readonly string[],
): string {
  const { writer, module } = expressions
  const [value = '', first, ...others] = held
  const [key] = args
  const given = [
    builtin.readsWhole ? writer.whole(value) : value,
    ...(key ? [builtin.takesKey && !isSpeltOut(key) ? `new ${module.use('ComputedKey')}(${first})` : first] : []),
    ...others,
  ]
  return `${linkedBuiltin(expressions, name)}.call(r, ${given.join(', ')})`
}

function usersModifier({ module }: Expressions, name: string, otherwise: 'helper' | 'helperIfAny'): string {
  const linked = module.constant(name, `links.modifiers().get(${literal(name)})`)
  return `(${linked} ?? ${module.call(otherwise, 'r', literal(name), 'links')})`
}

function usersCall(
  { writer, module, top }: Expressions,
  { convention }: Modifier,
  callee: string,
  held: readonly string[],
): string {
  if (convention === 'nunjucks')
    return writer.kept(
      module.call('applyNative', callee, `new ${module.use('Variables')}(${top.view()})`, `[${held.join(', ')}]`),
    )
  return writer.kept(
    `${callee}.call(r.variables, ${held.map((operand) => module.call('unwrapped', operand)).join(', ')})`,
  )
}
