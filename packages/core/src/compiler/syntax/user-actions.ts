import { quote, TemplateError } from '../../errors/errors.js'
import type { Span } from '../../errors/source.js'
import { Pattern } from '../../runtime/pattern.js'
import { constant, type Expression, type NamedValue, type Statement } from './ast.js'
import { parseTarget } from './control-actions.js'
import { NAME_SOURCE } from './names.js'
import type { OpenTag } from './open-tag.js'
import { escapeRegExp } from './spelling.js'
import { either, readBothWays } from './unspaced.js'
import { operandsOf } from './walk.js'

/** What the parser needs to know of a user's action. */
export interface ActionShape {
  readonly needBody: boolean
  readonly needContext: boolean
  readonly pattern: string | undefined
}

interface Call {
  readonly args: Expression
  readonly kwargs: NamedValue[]
  readonly target: string | undefined
  readonly targetSpan?: Span | undefined
}

const ALL = /.*/sy
const TARGET = new Pattern(`\\sas\\s+(${NAME_SOURCE})$`, 'u')

export function parseUserAction(tag: OpenTag, shape: ActionShape): Statement {
  const { name, span } = tag
  const call = shape.pattern === undefined ? parseCall(tag) : matchPattern(tag, shape.pattern, shape.needBody)
  if (shape.needBody && call.target !== undefined) {
    throw new TemplateError('syntax', `"as" goes with an action that has no body, and ${quote(name)} has one`, span)
  }
  const body = shape.needBody ? tag.body({ inLoop: false }) : undefined
  return { kind: 'action', name, ...call, needsContext: shape.needContext || shape.needBody, body, span }
}

function parseCall(tag: OpenTag): Call {
  const readings = readBothWays(tag, () => parseArguments(tag))
  const { kwargs, target, targetSpan } = readings.usual
  const valueAt = (index: number) => either(readings, (reading) => (reading.kwargs[index] as NamedValue).value)
  return {
    args: either(readings, ({ args }) => args),
    kwargs: kwargs.map((named, index) => (holdsCall(named.value) ? { ...named, value: valueAt(index) } : named)),
    target,
    targetSpan,
  }
}

function holdsCall(value: Expression): boolean {
  return value.kind === 'call' || operandsOf(value).some(holdsCall)
}

function parseArguments(tag: OpenTag): Call {
  const { scanner, expressions } = tag
  const items: Expression[] = []
  const args: Expression = { kind: 'list', items, span: tag.span }
  const kwargs: NamedValue[] = []
  while (!scanner.done) {
    const target = parseTarget(tag)
    if (target !== undefined) return { args, kwargs, target: target.name, targetSpan: target.nameSpan }
    const start = scanner.next
    const name = scanner.takeKey()
    if (name === undefined) items.push(expressions.argument())
    else kwargs.push({ name, nameSpan: scanner.nameAt(start, name), value: expressions.argument() })
  }
  return { args, kwargs, target: undefined }
}

function matchPattern({ name, scanner, span }: OpenTag, pattern: string, hasBody: boolean): Call {
  const holes = pattern.trim().split('<>')
  const matcher = new RegExp(`^${holes.map((part) => escapeRegExp(part).replace(/\s+/g, '\\s+')).join('(.+?)')}$`, 's')
  const rest = scanner.matchAdjacent(ALL) ?? ''
  const whole = (name + rest).trimEnd()
  const stored = hasBody ? null : TARGET.for(whole).exec(whole)
  const withoutTarget = stored && matcher.exec(whole.slice(0, stored.index).trimEnd())
  const match = withoutTarget ?? matcher.exec(whole)
  if (!match) throw new TemplateError('wrong-pattern', `this tag does not match the pattern ${quote(pattern)}`, span)
  const items = match.slice(1).map((value) => constant(value, span))
  const target = withoutTarget ? stored[1] : undefined
  const end = scanner.next - (rest.length - rest.trimEnd().length)
  const targetSpan = target === undefined ? undefined : scanner.nameAt(end - target.length, target)
  return { args: { kind: 'list', items, span }, kwargs: [], target, targetSpan }
}
