import { arityFault, type Builtin, type BuiltinName } from '../../builtins/builtin.js'
import { errorAt } from '../../errors/errors.js'
import { textOf } from '../../errors/source.js'
import type { HelperName } from '../../runtime/helpers.js'
import { CALL } from '../../runtime/paths.js'
import { lookupOf, type Need } from '../../runtime/program.js'
import type { Variable } from '../syntax/ast.js'
import { type Expression, type ExpressionOf, isSpeltOut, isSpread } from '../syntax/ast.js'
import { argumentsCode, listCode } from './arguments.js'
import { literal } from './code.js'
import type { Operands } from './operands.js'
import { calleeCode, variableLookup } from './paths.js'

type Modifier = ExpressionOf<'modifier'>

export function nameOfCallee({ span }: Expression): string {
  return textOf(span).slice(-80)
}

/** A call of a function, a method or a macro, for its result. */
export function callCode(operands: Operands, call: ExpressionOf<'call'>, need: Need): string {
  const { writer, module, settings } = operands
  const { callee, builtin } = call
  if (isCallOfData(operands, call)) {
    const { args, keywords } = givenCode(operands, call, need)
    const site = operands.lookUpAt(call, variableLookup(operands, call.callee.name, need, CALL), true)
    return module.call('callVariable', 'r', site, 'depth', operands.scope.shape.context.code, args, ...keywords)
  }
  const found = calleeCode(operands, callee, builtin === undefined ? need : 'optional')
  const target = writer.held(operands.settled(callee, found.code))
  const { args, keywords } = givenCode(operands, call, need)
  const called = calledCode(operands, call, need, { target, owner: found.owner, args, keywords })
  if (builtin === undefined) return called
  const problem = call.args.some(isSpread)
    ? undefined
    : arityFault(nameOfCallee(callee), settings.builtIns.get(builtin) as Builtin, call.args.length - 1, 1)
  const own = problem
    ? module.call('wrongCall', literal(problem))
    : `${linkedBuiltin(operands, builtin)}.apply(r, ${args})`
  return `(${module.call('isCallable', target)} ? ${called} : ${own})`
}

/** The usual call, of a function that only the data can hold. One helper finds it and calls it. */
function isCallOfData({ scope }: Operands, call: ExpressionOf<'call'>): call is typeof call & { callee: Variable } {
  const { callee, builtin, convention } = call
  const isOrdinary = builtin === undefined && convention === 'strana'
  return isOrdinary && callee.kind === 'variable' && scope.candidates(callee.name).length === 0
}

function givenCode(operands: Operands, call: ExpressionOf<'call'>, need: Need): Pick<CallParts, 'args' | 'keywords'> {
  const { args, keywords } = argumentsCode(operands, call, (arg) => operands.handed(arg, need))
  return { args, keywords: keywords === undefined ? [] : [keywords] }
}

/** The code for each part of a call, all of them evaluated. */
interface CallParts {
  readonly target: string
  readonly owner: string | undefined
  readonly args: string
  /** One object, if there are any. */
  readonly keywords: readonly string[]
}

function calledCode(operands: Operands, call: ExpressionOf<'call'>, need: Need, parts: CallParts): string {
  const { module, scope, top } = operands
  const { target, owner = 'undefined', args, keywords } = parts
  const isVariable = call.callee.kind === 'variable'
  const site = operands.lookUpAt(call, lookupOf(need, nameOfCallee(call.callee)), true)
  const calling = (helper: HelperName, receiver: string) =>
    module.call(helper, 'r', site, 'depth', target, receiver, args, ...keywords)
  if (call.convention === 'nunjucks')
    return calling('callAsNunjucks', isVariable ? module.call('variablesFor', 'r', target, top.view()) : owner)
  const name = literal(nameOfCallee(call.callee))
  return calling('call', isVariable ? module.call('receiverOf', target, scope.shape.context.code, name) : owner)
}

/** Whether a built-in gives a boolean, and keeps nothing of what it is given. */
export function isPredicate({ table, name }: BuiltinName): boolean {
  return table === 'test' || (table === 'operation' && (name === 'in' || name === 'isNoFunction'))
}

export function isPredicateCall({ settings }: Operands, expression: Expression): boolean {
  return (
    expression.kind === 'modifier' && isPredicate(expression.builtin) && !!settings.builtIns.get(expression.builtin)
  )
}

/** `isVouchedFor` says that `safe` follows in the same chain. */
export function modifierCode(
  operands: Operands,
  modifier: Modifier,
  input: string,
  need: Need,
  isVouchedFor: boolean,
): string {
  const { writer, module, via } = operands
  const { name, nameSpan, args } = modifier
  const builtin = operands.settings.builtIns.get(modifier.builtin)
  const wrongCount = builtin && arityFault(name, builtin, args.length)
  if (wrongCount && !builtin.yields) throw errorAt({ span: nameSpan, via }, 'invalid-call', wrongCount)
  const problem = builtin && (wrongCount ?? objectFault(modifier, builtin))
  const hold = (arg: Expression) => {
    if (!builtin) return operands.handed(arg, need)
    // The list in `x in [1, 2]` is only searched, so it need not be marked as one that the template may change.
    return arg.kind === 'list' && isPredicate(modifier.builtin)
      ? writer.held(listCode(operands, arg, need, false))
      : operands.held(arg, need)
  }
  const held = [writer.held(operands.settled(modifier.input, input)), ...args.map(hold)]
  operands.blame({ span: nameSpan })

  if (!builtin) return usersCall(operands, modifier, usersModifier(operands, name, 'helper'), held)
  const own = () =>
    problem ? module.call('wrongCall', literal(problem)) : builtinCall(operands, modifier, builtin, held, isVouchedFor)
  if (!builtin.yields) return own()
  const result = writer.temporary()
  writer.computeBlock(`if (${result} = ${usersModifier(operands, name, 'helperIfAny')})`, () =>
    writer.compute(`${result} = ${usersCall(operands, modifier, result, held)};`),
  )
  writer.computeBlock('else', () => writer.compute(`${result} = ${own()};`))
  return result
}

function objectFault({ name, args }: Modifier, { refusesObjects, parameters }: Builtin): string | undefined {
  if (!refusesObjects || !args.some(({ kind }) => kind === 'object')) return undefined
  return `"${name}" takes no named argument and no object; write ${name}(${parameters.join(', ')})`
}

/** An `else` that fails for a modifier that does not exist, where the modifiers themselves do not run. */
export function requireModifiers(operands: Operands, modifiers: readonly Modifier[]): void {
  const users = modifiers.filter(({ builtin }) => !operands.settings.builtIns.get(builtin))
  if (users.length === 0) return
  operands.writer.computeBlock('else', () => {
    for (const { name, nameSpan } of users) {
      operands.blame({ span: nameSpan })
      operands.writer.compute(`${usersModifier(operands, name, 'helper')};`)
    }
  })
}

function linkedBuiltin({ module }: Operands, { table, name }: BuiltinName, call: readonly string[] = []): string {
  return module.constant(name, `links.builtin(${[literal(table), literal(name), ...call].join(', ')})`)
}

/** The arguments with which `links.builtin` prepares a built-in for one call. */
function callOf({ module, via }: Operands, { nameSpan, args }: Modifier, isVouchedFor: boolean): string[] {
  const site = `${module.site({ span: nameSpan, via })}`
  const computed = args.flatMap((arg, position) => (isSpeltOut(arg) ? [] : position))
  const positions = `[${computed.join(', ')}]`
  if (isVouchedFor) return [site, positions, 'true']
  return computed.length > 0 ? [site, positions] : [site]
}

function builtinCall(
  operands: Operands,
  modifier: Modifier,
  builtin: Builtin,
  held: readonly string[],
  isVouchedFor: boolean,
): string {
  const { writer, module } = operands
  const [value = '', first, ...others] = held
  const [key] = modifier.args
  const given = [
    builtin.readsWhole ? writer.whole(value) : value,
    ...(key ? [builtin.takesKey && !isSpeltOut(key) ? `new ${module.use('ComputedKey')}(${first})` : first] : []),
    ...others,
  ]
  const call = builtin.prepare && callOf(operands, modifier, isVouchedFor)
  return `${linkedBuiltin(operands, modifier.builtin, call)}.call(r, ${given.join(', ')})`
}

function usersModifier({ module }: Operands, name: string, otherwise: 'helper' | 'helperIfAny'): string {
  const linked = module.constant(name, `links.modifiers().get(${literal(name)})`)
  return `(${linked} ?? ${module.call(otherwise, 'r', literal(name), 'links')})`
}

function usersCall(
  { module, top }: Operands,
  { convention }: Modifier,
  callee: string,
  held: readonly string[],
): string {
  const called =
    convention === 'nunjucks'
      ? module.call('applyAsNunjucks', callee, `r.variablesIn(${top.view()})`, `[${held.join(', ')}]`)
      : `${callee}.call(r.variables, ${held.map((operand) => module.call('unwrapped', operand)).join(', ')})`
  return `r.received(${called})`
}
