import { textOf } from '../../errors/source.js'
import { CALL, KEY, needOfOwner, TEST, VALUE } from '../../runtime/paths.js'
import { KEYS_OF_MARKUP } from '../../runtime/plain-reads.js'
import { type Lookup, lookupOf, type Need } from '../../runtime/program.js'
import { readsInPlace } from '../../runtime/values/lookup.js'
import { type Expression, type ExpressionOf, isSpeltOut, literalText } from '../syntax/ast.js'
import { access, literal } from './code.js'
import type { Operands } from './operands.js'
import type { Local } from './scope.js'

type Path = ExpressionOf<'variable' | 'member'>
type Member = ExpressionOf<'member'>

/** How one step of a path is read. */
interface Reading {
  /** The whole path, which any fault along it is blamed on. */
  readonly path: Path
  readonly need: Need
  /** The method that is about to be called on the result, or `CALL`. A function that has it is left uncalled. */
  readonly next: string | undefined
}

const NAMES_SUGGESTED = 40

export function isPath(expression: Expression): expression is Path {
  return expression.kind === 'variable' || expression.kind === 'member'
}

/** Only the path that is printed can give way to `stringIfInvalid`. Any inside it must be there. */
export function needInside(need: Need): Need {
  return need === 'optional' ? need : 'required'
}

/** A path's value. It leaves the path's site as the current one. */
export function pathCode(operands: Operands, path: Path, need: Need, isHanded = false): string {
  return stepCode(operands, path, { path, need, next: isHanded ? VALUE : undefined })
}

/** The same, where a slot gives whether it is filled. */
export function testedPathCode(operands: Operands, path: Path, need: Need): string {
  return stepCode(operands, path, { path, need, next: TEST })
}

/** What the slow path needs to find a variable in a context. */
export function variableLookup({ scope }: Operands, name: string, need: Need, next: string | undefined): Lookup {
  return lookupOf(need, name, { next, locals: need === 'optional' ? [] : scope.localNames(NAMES_SUGGESTED) })
}

/** What a call calls, left uncalled, and for a method the code for its owner. */
export function calleeCode(
  operands: Operands,
  callee: Expression,
  need: Need,
): { code: string; owner: string | undefined } {
  const { module } = operands
  if (!isPath(callee)) return { code: operands.raw(callee, need), owner: undefined }
  const reading = { path: callee, need, next: CALL }
  if (callee.kind === 'variable') return { code: variableCode(operands, callee, reading), owner: undefined }
  const owner = ownerCode(operands, callee, { ...reading, next: literalText(callee.key) ?? KEY })
  const key = operands.held(callee.key, need)
  if (!callee.isPlainRead) {
    const site = operands.lookUpAt(callee, lookupOf(need, '', { owner: ownerText(callee) }))
    return { code: module.call('method', 'r', site, owner, key), owner }
  }
  operands.blame(callee)
  return { code: module.call('plainMethod', owner, key), owner }
}

function stepCode(operands: Operands, step: Expression, reading: Reading): string {
  if (step.kind === 'variable') return variableCode(operands, step, reading)
  if (step.kind === 'member') return memberCode(operands, step, reading)
  const value = operands.writer.held(operands.raw(step, needInside(reading.need)))
  operands.blame(reading.path)
  return value
}

function ownerCode(operands: Operands, { owner }: Member, reading: Reading): string {
  const { writer } = operands
  const need = needOfOwner(reading.need)
  return writer.held(writer.awaited(stepCode(operands, owner, { ...reading, need })))
}

function memberCode(operands: Operands, step: Member, reading: Reading): string {
  const { module, scope } = operands
  const key = literalText(step.key)
  const readOwner = () => ownerCode(operands, step, { ...reading, next: KEY + (key ?? '') })
  if (step.isPlainRead) return plainMemberCode(operands, step, reading, readOwner())
  if (key === undefined || !readsInPlace(key)) return slowMember(operands, step, reading, readOwner())
  const item = step.owner.kind === 'variable' && !step.inBrackets ? scope.candidates(step.owner.name).at(0) : undefined
  if (item?.plain) {
    const site = operands.lookUpAt(
      reading.path,
      lookupOf(reading.need, key, { owner: ownerText(step), next: reading.next }),
    )
    return inPlace(operands, item.plain + access(key, true), key, module.call('itemMember', 'r', site, item.id))
  }
  const owner = readOwner()
  return inPlace(operands, owner + access(key, true), key, slowMember(operands, step, reading, owner))
}

/** In code that cannot wait, it refuses a promise itself. */
function plainMemberCode(operands: Operands, step: Member, { path, need }: Reading, given: string): string {
  const { module, writer } = operands
  const key = literalText(step.key)
  const owner = writer.form.wait ? given : writer.held(operands.settled(step.owner, given))
  if (key !== undefined && readsInPlace(key) && !KEYS_OF_MARKUP.includes(key)) {
    operands.blame(path)
    const read = [owner + access(key, true), module.use('proto') + access(key)]
    return module.call(writer.form.wait ? 'picked' : 'pickedNow', owner, ...read, literal(key))
  }
  const held = operands.held(step.key, needInside(need))
  operands.blame(path)
  return writer.readyUnlessWaiting(module.call(isSpeltOut(step.key) ? 'plainMember' : 'keyedMember', owner, held))
}

function slowMember(operands: Operands, step: Member, { path, need, next }: Reading, owner: string): string {
  const { module } = operands
  const key = operands.held(step.key, needInside(need))
  const detail = { owner: ownerText(step), next }
  if (!step.inBrackets) {
    const site = operands.lookUpAt(path, lookupOf(need, literalText(step.key) as string, detail))
    return module.call('member', 'r', site, owner)
  }
  const computed = isSpeltOut(step.key) ? '' : textOf(step.key.span).slice(0, 80)
  return module.call('keyed', 'r', operands.lookUpAt(path, lookupOf(need, computed, detail)), owner, key)
}

/** Each read has its own inline cache this way. Optimised code folds the test against `Object.prototype` away. */
function inPlace({ writer, module }: Operands, read: string, key: string, slow: string): string {
  const held = writer.temporary()
  const isInDoubt = module.call('inDoubt', `${held} = ${read}`, module.use('proto') + access(key))
  writer.compute(`if (${isInDoubt}) ${held} = ${slow};`)
  return held
}

function variableCode(operands: Operands, variable: ExpressionOf<'variable'>, reading: Reading): string {
  const { writer, module, scope } = operands
  const { name, isPlainRead } = variable
  const { path, need, next } = reading
  const read = ({ id, mayBeCallable }: Local) => {
    if (!mayBeCallable || isPlainRead || next === CALL) return id
    return module.call('local', 'r', operands.lookUpAt(path, lookupOf(need, name, { next })), id)
  }
  const candidates = scope.candidates(name)
  const unsure = candidates.filter(({ isBound }) => !isBound)
  const bound = candidates.find(({ isBound }) => isBound)
  const orElse = (locals: readonly Local[], last: string) =>
    locals.reduceRight((outer, local) => `(${local.id} !== ${module.use('MISSING')} ? ${read(local)} : ${outer})`, last)
  operands.blame(path)
  if (bound) return orElse(unsure, read(bound))
  if (unsure.length === 0) return fromContext(operands, variable, reading)
  // Only a read in place takes statements.
  if (isPlainRead && !scope.shape.context.nearest) return orElse(unsure, fromContext(operands, variable, reading))
  const value = writer.inTemporary(orElse(unsure.slice(0, -1), read(unsure.at(-1) as Local)))
  writer.computeBlock(`if (${value} === ${module.use('MISSING')})`, () =>
    writer.compute(`${value} = ${fromContext(operands, variable, reading)};`),
  )
  return value
}

function fromContext(operands: Operands, { name, isPlainRead }: ExpressionOf<'variable'>, reading: Reading): string {
  const { module, scope } = operands
  const { code, nearest } = scope.shape.context
  const { path, need, next } = reading
  const slow = isPlainRead
    ? `${code}.get(${literal(name)})`
    : module.call('variable', 'r', operands.lookUpAt(path, variableLookup(operands, name, need, next)), code)
  return nearest && readsInPlace(name) && next !== CALL ? inPlace(operands, nearest() + access(name), name, slow) : slow
}

function ownerText({ owner }: Member): string {
  return textOf(owner.span).slice(0, 80)
}
