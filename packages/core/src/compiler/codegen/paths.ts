import { textOf } from '../../errors/source.js'
import { CALL, type Need } from '../../runtime/paths.js'
import { readsInPlace } from '../../runtime/values/lookup.js'
import { type Expression, type ExpressionOf, isSpeltOut, literalText } from '../syntax/ast.js'
import { access, literal } from './code.js'
import type { Expressions } from './expressions.js'
import type { Local } from './scope.js'

type Path = ExpressionOf<'variable' | 'member'>

const NAMES_SUGGESTED = 40

export function isPath(expression: Expression): expression is Path {
  return expression.kind === 'variable' || expression.kind === 'member'
}

/** Only the path that is printed can give way to `stringIfInvalid`. Any inside it must be there. */
export function needInside(need: Need): Need {
  return need === 'printed' ? 'required' : need
}

/** A path's value. It leaves the path's site as the current one. */
export function pathCode(expressions: Expressions, path: Path, need: Need): string {
  const site = expressions.at(path)
  return `(${site}, ${stepCode(expressions, path, need, site, undefined)})`
}

/** What a call calls, left uncalled, and for a method the variable that then holds its owner. */
export function calleeCode(
  expressions: Expressions,
  callee: Expression,
  need: Need,
): { code: string; owner: string | undefined } {
  const { writer, module } = expressions
  if (!isPath(callee)) return { code: expressions.raw(callee, need), owner: undefined }
  const site = expressions.at(callee)
  if (callee.kind === 'variable')
    return { code: `(${site}, ${variableCode(expressions, callee, need, CALL)})`, owner: undefined }
  const [owner, key] = [writer.temporary(), writer.temporary()]
  const reached = writer.awaited(stepCode(expressions, callee.owner, need, site, literalText(callee.key)))
  const found = callee.isPlainRead
    ? module.call('nativeMethod', owner, key)
    : module.call('method', 'r', literal(need), owner, key, ownerText(callee))
  return {
    code: `(${site}, ${owner} = ${reached}, ${key} = ${expressions.value(callee.key, need)}, ${site}, ${found})`,
    owner,
  }
}

/** `next` is the method that is about to be called on the result. A function that has it is left uncalled. */
function stepCode(
  expressions: Expressions,
  step: Expression,
  need: Need,
  site: string,
  next: string | undefined,
): string {
  const { writer, module } = expressions
  if (step.kind === 'variable') return variableCode(expressions, step, need, next)
  if (step.kind !== 'member') {
    const held = writer.temporary()
    return `(${held} = ${expressions.raw(step, needInside(need))}, ${site}, ${held})`
  }
  const reached = writer.awaited(stepCode(expressions, step.owner, need, site, undefined))
  const key = literalText(step.key)
  const item =
    step.owner.kind === 'variable' && !step.isPlainRead
      ? expressions.scope.candidates(step.owner.name).at(0)?.plain
      : undefined
  if (item && key !== undefined && readsInPlace(key)) {
    return inPlace(
      expressions,
      item + access(key, true),
      key,
      memberCode(expressions, step, need, reached, literal(key), next),
    )
  }
  const owner = writer.temporary()
  const assigned = `(${owner} = ${reached})`
  if (key === undefined || !readsInPlace(key)) {
    const held = writer.temporary()
    const computed = expressions.value(step.key, needInside(need))
    return `(${assigned}, ${held} = ${computed}, ${expressions.at(step)}, ${memberCode(expressions, step, need, owner, held, next)})`
  }
  if (step.isPlainRead)
    return module.call('picked', assigned, owner + access(key, true), module.use('proto') + access(key), literal(key))
  return inPlace(
    expressions,
    assigned + access(key, true),
    key,
    memberCode(expressions, step, need, owner, literal(key), next),
  )
}

function memberCode(
  { module }: Expressions,
  step: ExpressionOf<'member'>,
  need: Need,
  owner: string,
  key: string,
  next: string | undefined,
): string {
  if (step.isPlainRead) return module.call('nativeMember', owner, key)
  const common = ['r', literal(need), owner, key, ownerText(step)]
  const more = next === undefined ? [] : [literal(next)]
  if (!step.inBrackets) return module.call('member', ...common, ...more)
  return module.call(
    'keyed',
    ...common,
    literal(isSpeltOut(step.key) ? undefined : textOf(step.key.span).slice(0, 80)),
    ...more,
  )
}

/** Each read has its own inline cache this way. Optimised code folds the test against `Object.prototype` away. */
function inPlace({ writer, module }: Expressions, read: string, key: string, slow: string): string {
  const held = writer.temporary()
  const inherited = module.use('proto') + access(key)
  return `((${held} = ${read}) !== undefined && ${held} !== ${inherited} && typeof ${held} !== "function" ? ${held} : ${slow})`
}

function variableCode(
  expressions: Expressions,
  variable: ExpressionOf<'variable'>,
  need: Need,
  next: string | undefined,
): string {
  const { module, scope } = expressions
  const { name, isPlainRead } = variable
  const more = next === undefined ? [] : ['undefined', literal(next)]
  const read = ({ id, mayBeCallable }: Local) =>
    mayBeCallable && !isPlainRead && next !== CALL
      ? `(typeof ${id} === "function" ? ${module.call('invoke', 'r', literal(need), id, literal(name), ...more)} : ${id})`
      : id
  const candidates = scope.candidates(name)
  const bound = candidates.find(({ isBound }) => isBound)
  return candidates
    .filter(({ isBound }) => !isBound)
    .reduceRight(
      (outer, local) => `(${local.id} !== ${module.use('MISSING')} ? ${read(local)} : ${outer})`,
      bound ? read(bound) : fromContext(expressions, variable, need, next),
    )
}

function fromContext(
  expressions: Expressions,
  { name, isPlainRead }: ExpressionOf<'variable'>,
  need: Need,
  next: string | undefined,
): string {
  const { module, scope } = expressions
  const { code, nearest } = scope.shape.context
  const locals = () => module.constant('locals', literal(need === 'optional' ? [] : scope.localNames(NAMES_SUGGESTED)))
  const slow = isPlainRead
    ? `${code}.get(${literal(name)})`
    : module.call(
        'variable',
        'r',
        literal(need),
        code,
        literal(name),
        locals(),
        ...(next === undefined ? [] : [literal(next)]),
      )
  return nearest && readsInPlace(name) && next !== CALL
    ? inPlace(expressions, nearest() + access(name), name, slow)
    : slow
}

function ownerText({ owner }: ExpressionOf<'member'>): string {
  return literal(textOf(owner.span).slice(0, 80))
}
