import { quote, TemplateError } from '../../errors/errors.js'
import { Pattern } from '../../runtime/pattern.js'
import {
  type Body,
  constant,
  hiddenName,
  type Parameter,
  type Statement,
  type StatementOf,
  type WrittenName,
} from './ast.js'
import type { ActionParser, OpenTag } from './open-tag.js'

const LABEL = new Pattern(String.raw`[\p{L}\p{M}\p{N}_$.:-]+`, 'uy')
const ONCE = /once/y

function parseInclude({ scanner, expressions, span }: OpenTag): Statement {
  const name = expressions.expression()
  const onlyFirst = scanner.takeWords('only')
  const hasBindings = scanner.takeWords('with')
  const bindings = hasBindings ? expressions.bindings() : []
  if (hasBindings && bindings.length === 0) scanner.fail('"name=value"')
  const only = onlyFirst || scanner.takeWords('only')
  if (!scanner.done) scanner.fail('"with name=value", "only" or the end of the tag')
  return { kind: 'include', name, bindings, only, ifMissing: 'refuse', span }
}

function parseExtends({ expressions, around, file, span }: OpenTag): Statement {
  if (around.parent !== undefined) {
    const reason = `"extends" cannot be inside "${around.parent}"; to choose a parent, write extends "a" if test else "b"`
    throw new TemplateError('syntax', reason, span)
  }
  if (file.hasParent) throw new TemplateError('syntax', 'a template can have only one "extends"', span)
  file.hasParent = true
  return { kind: 'extends', name: expressions.expression(), isOptional: false, span }
}

export function parseBlock(tag: OpenTag): StatementOf<'block'> {
  const { span, file } = tag
  const { name, nameSpan } = parseLabel(tag)
  tag.scanner.expectEnd()
  if (tag.around.inMacro)
    throw new TemplateError('syntax', 'a macro cannot hold a block; pass content with "call"', span)
  if (file.blocks.has(name)) throw new TemplateError('syntax', `this file has a block ${quote(name)} already`, span)
  file.blocks.add(name)
  const superName = hiddenName('block.super', span)
  return { kind: 'block', name, nameSpan, superName, body: parseLabelledBody(tag, name, superName), span }
}

function parseComponent(tag: OpenTag): Statement {
  const isClosed = tag.scanner.takeLast('/')
  const name = tag.expressions.expression()
  tag.scanner.takeWords('with')
  const bindings = tag.expressions.attributes()
  return { kind: 'component', name, bindings, ...parseSlots(tag, isClosed), span: tag.span }
}

/** A tag that `isClosed` ends in a slash, and has no content. */
export function parseSlots(tag: OpenTag, isClosed: boolean): Pick<StatementOf<'component'>, 'slots' | 'parameters'> {
  tag.scanner.expectEnd()
  const slots = new Map<string, Body>()
  const parameters = new Map<string, readonly Parameter[]>()
  const unnamed: Body[] = []
  while (!isClosed) {
    const { body, next } = tag.section(['slot'], { inLoop: false })
    unnamed.push(body)
    if (next.name !== 'slot') {
      next.scanner.expectEnd()
      break
    }
    const label = parseLabel(next).name
    if (slots.has(label)) throw new TemplateError('syntax', `the slot ${quote(label)} is filled already`, next.span)
    if (next.scanner.take('(')) parameters.set(label, parseSlotParameters(next))
    next.scanner.expectEnd()
    slots.set(label, parseLabelledBody(next, label, tag.around.superName))
  }
  return { slots: slots.set('', unnamed.flat()), parameters }
}

/** The component decides how many arguments it passes to a slot, so every parameter is optional. */
function parseSlotParameters({ expressions, span }: OpenTag): Parameter[] {
  return expressions.parameters(true).map((parameter) => {
    const { isRest, fallback, nameSpan } = parameter
    if (isRest) throw new TemplateError('syntax', 'a slot cannot take "..."; name each parameter', nameSpan)
    return { ...parameter, fallback: fallback ?? constant(undefined, span) }
  })
}

function parsePush(tag: OpenTag): Statement {
  const { scanner, expressions } = tag
  const name = expressions.expression()
  const firstAhead = scanner.takeWords('first')
  const key = scanner.takeKey(ONCE) === undefined ? undefined : expressions.expression()
  const once = key !== undefined || scanner.takeWords('once')
  const first = firstAhead || scanner.takeWords('first')
  return { kind: 'push', name, once, key, first, body: tag.body({ inLoop: false }), span: tag.span }
}

function parseLabel({ scanner, name }: OpenTag): WrittenName {
  const mark = ['"', "'"].find((symbol) => scanner.take(symbol))
  const label = scanner.match(LABEL) ?? scanner.fail(`the ${name}'s name`)
  const nameSpan = scanner.lastName(label)
  if (mark) scanner.expect(mark)
  return { name: label, nameSpan }
}

function parseLabelledBody(tag: OpenTag, label: string, superName: string | undefined): Body {
  const { body, next } = tag.section([], { inLoop: false, superName })
  if (!next.scanner.done && parseLabel({ ...next, name: tag.name }).name !== label) {
    throw new TemplateError('syntax', `the ${tag.name} that ends here is ${quote(label)}`, next.span)
  }
  next.scanner.expectEnd()
  return body
}

export const COMPOSITION_ACTIONS: Record<string, ActionParser> = {
  include: parseInclude,
  extends: parseExtends,
  block: parseBlock,
  component: parseComponent,
  push: parsePush,
  stack: ({ expressions, span }) => ({ kind: 'stack', name: expressions.expression(), span }),
}
