import type { Need } from '../../runtime/program.js'
import {
  type Arguments,
  type Expression,
  type ExpressionOf,
  isHiddenName,
  isSpread,
  type NamedValue,
} from '../syntax/ast.js'
import { literal, objectOf } from './code.js'
import type { Operands } from './operands.js'
import type { Writer } from './writer.js'

/** Evaluates an argument or an item now, and gives the code for it. */
export type Hold = (value: Expression) => string

/** The code for a call's arguments, all of them evaluated. */
export interface ArgumentsCode {
  readonly args: string
  /** One object, if there may be any. */
  readonly keywords: string | undefined
}

export function argumentsCode(operands: Operands, { args, kwargs }: Arguments, hold: Hold): ArgumentsCode {
  const { writer, module } = operands
  if (args.some(isSpread)) {
    const parts = args.map((arg) => (isSpread(arg) ? operands.held(arg.value) : `[${hold(arg)}]`))
    const named = namedCode(operands, kwargs, hold)
    operands.blame(args.find(isSpread) as Expression)
    const all = writer.held(module.call('spreadCall', 'r', `[${parts.join(', ')}]`, named))
    return { args: `${all}.args`, keywords: `${all}.keywords` }
  }
  const positional = `[${args.map(hold).join(', ')}]`
  if (passesOn(kwargs))
    return { args: positional, keywords: module.call('keywordsOf', namedCode(operands, kwargs, hold)) }
  const named = kwargs.map(({ name, value }) => [name, hold(value)] as const)
  return { args: positional, keywords: named.length > 0 ? objectOf(named) : undefined }
}

/** Whether the callee must be told who chose each name. */
function passesOn(named: readonly NamedValue[]): boolean {
  return named.some(({ value }) => value.kind === 'spread' || value.kind === 'passed')
}

/** A list of `Argument`s. */
export function namedCode(operands: Operands, named: readonly NamedValue[], hold: Hold): string {
  const entries = named.map(({ name, value }) => {
    if (isSpread(value)) return `...${spread(operands, 'spreadNamed', value)}`
    return `[${literal(name)}, ${hold(value)}, ${JSON.stringify(value.kind === 'passed' ? value.authored : [])}]`
  })
  return `[${entries.join(', ')}]`
}

export function listCode(operands: Operands, list: ExpressionOf<'list'>, need: Need, mayChange = true): string {
  const { module } = operands
  const hold: Hold = (item) => operands.handed(item, need)
  if (!list.items.some(isSpread)) {
    const items = `[${list.items.map(hold).join(', ')}]`
    return mayChange ? module.call('ownList', items) : items
  }
  const parts = list.items.map((item) =>
    isSpread(item) ? spread(operands, 'spreadItems', item, need) : `[${hold(item)}]`,
  )
  operands.blame(list)
  return module.call('joinedList', 'r', `[${parts.join(', ')}]`)
}

/** A literal's own keys count as data, as those of any object do. */
export function objectCode(operands: Operands, { entries }: ExpressionOf<'object'>, need: Need): string {
  if (!entries.some(({ value }) => isSpread(value)))
    return `(${objectOf(entries.map(({ name, value }) => [name, operands.handed(value, need)]))})`
  const parts = entries.map(({ name, value }) =>
    isSpread(value)
      ? spread(operands, 'spreadNamed', value, need)
      : `[[${literal(name)}, ${operands.handed(value, need)}, undefined]]`,
  )
  return operands.module.call('joinedObject', `[${parts.join(', ')}]`)
}

/** `attrs` finds what the author wrote by the object itself, so no copy may be made later to await what it holds. */
export function restCode(writer: Writer, named: string): string {
  return writer.module.call('restOf', writer.whole(named))
}

export function omissibleCode(operands: Operands, { value, fallback }: ExpressionOf<'omissible'>): string {
  const { writer, module, scope } = operands
  const isThere = value.kind === 'variable' && !isHiddenName(value.name) && scope.candidates(value.name).at(0)?.isBound
  if (isThere || !fallback) return operands.raw(value, 'omissible', true)
  if (fallback.kind === 'literal' && fallback.value === undefined) return operands.raw(value, 'optional', true)
  const given = writer.inTemporary(operands.raw(value, 'omissible', true))
  writer.computeBlock(`if (${given} === ${module.use('MISSING')})`, () =>
    writer.compute(`${given} = ${operands.raw(fallback, 'required', true)};`),
  )
  return given
}

function spread(
  operands: Operands,
  helper: 'spreadNamed' | 'spreadItems',
  item: ExpressionOf<'spread'>,
  need?: Need,
): string {
  const value = operands.held(item.value, need)
  operands.blame(item)
  return operands.writer.held(operands.module.call(helper, value))
}
