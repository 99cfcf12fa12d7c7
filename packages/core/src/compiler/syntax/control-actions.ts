import { quote, TemplateError } from '../../errors/errors.js'
import type { Span } from '../../errors/source.js'
import {
  type Body,
  constant,
  type Expression,
  group,
  hiddenName,
  type NamedValue,
  STRANA_PRINTS,
  type Statement,
  variable,
  type WrittenName,
} from './ast.js'
import type { ActionParser, OpenTag } from './open-tag.js'
import { NAME } from './scanner.js'
import { either, readBothWays } from './unspaced.js'
import { reads, someStatement, statementReads } from './walk.js'

/** Parses an `if`. `elifs` are the syntax's names for a further branch, and `condition` makes a value into its test. */
export function parseBranches(
  tag: OpenTag,
  elifs: readonly string[],
  condition: (value: Expression, tag: OpenTag) => Expression,
): Statement {
  const branches: { test: Expression; body: Body }[] = []
  let current = tag
  do {
    const test = condition(current.expressions.expression(), current)
    current.scanner.expectEnd()
    const { body, next } = tag.section([...elifs, 'else'])
    branches.push({ test, body })
    current = next
  } while (elifs.includes(current.name))
  if (current.name === 'else' && current.scanner.takeWords('if')) {
    throw new TemplateError('syntax', 'write "elif" for "else if"', current.span)
  }
  current.scanner.expectEnd()
  return { kind: 'if', branches, otherwise: current.name === 'else' ? tag.body() : [], span: tag.span }
}

function parseFor(tag: OpenTag): Statement {
  const { scanner, span } = tag
  const wrong = (expected: string) => scanner.fail(`${expected}, as in "for item in items"`, 'wrong-pattern')
  const targets: string[] = []
  const targetSpans: Span[] = []
  do {
    const start = scanner.next
    targets.push(scanner.match(NAME) ?? wrong('a name'))
    targetSpans.push(scanner.spanFrom(start))
  } while (scanner.take(','))
  if (!scanner.takeWords('in')) wrong('"in"')
  const source = tag.expressions.expression()
  if (source.kind === 'choice' && source.no.kind === 'literal' && source.no.value === undefined) {
    const reason = 'a loop takes no filter; put an "if" inside it, or pass the list through "where"'
    throw new TemplateError('syntax', reason, source.test.span)
  }
  const reversed = scanner.takeWords('reversed')
  scanner.expectEnd()
  const { body, next } = tag.section(['empty'], { inLoop: true })
  next.scanner.expectEnd()
  const empty = next.name === 'empty' ? tag.body() : []
  return { kind: 'for', targets, targetSpans, source, reversed, sharesScope: false, body, empty, span }
}

function parseDo(tag: OpenTag): Statement {
  const { scanner, span } = tag
  const wrong = (expected: string) => scanner.fail(`${expected}, as in "do 3 times"`, 'wrong-pattern')
  const count = scanner.done ? wrong('a count') : tag.expressions.expression()
  if (!scanner.takeWords('times')) wrong('"times"')
  if (!scanner.done) wrong('the end of the tag')
  return { kind: 'do', count, body: tag.body({ inLoop: true }), span }
}

function parseJump(kind: 'break' | 'continue'): ActionParser {
  return ({ around, span }) => {
    if (around.inLoop) return { kind, span }
    const reason = `"${kind}" must be inside "for" or "do", with no block, slot, macro, "try", "defer", "cache", captured content or library action in between`
    throw new TemplateError('syntax', reason, span)
  }
}

function parseWith(tag: OpenTag): Statement {
  const { scanner, expressions } = tag
  const bindings: NamedValue[] = expressions.bindings()
  while (bindings.length === 0 || scanner.takeWords('and')) {
    const value = expressions.expression()
    const target = parseTarget(tag) ?? scanner.fail('"as", or "name=value"')
    bindings.push({ ...target, value })
  }
  return { kind: 'with', bindings, body: tag.body(), span: tag.span }
}

function parseSet(tag: OpenTag): Statement {
  const { scanner, span } = tag
  const target = scanner.expectNewName("a variable's name")
  if (!scanner.done) {
    scanner.expect('=')
    return assignment(target, tag.expressions.expression(), span)
  }
  const held = hiddenName('content', span)
  const body = tag.body({ inLoop: false })
  const reach = someStatement(body, (statement) => statementReads(statement, target.name)) ? 'total' : 'nearest'
  const capture: Statement = { kind: 'capture', name: held, asString: false, body, span }
  const set: Statement = { kind: 'set', ...target, value: variable(held, span), reach, span }
  return group([capture, set], span)
}

function assignment({ name, nameSpan }: WrittenName, value: Expression, span: Span): Statement {
  return { kind: 'set', name, nameSpan, value, reach: reads(value, name) ? 'total' : 'nearest', span }
}

function print(value: Expression, span: Span): Statement {
  return { kind: 'print', value, rules: STRANA_PRINTS, span }
}

function parseAutoescape(tag: OpenTag): Statement {
  const on = tag.scanner.takeWords('on')
  if (!on && !tag.scanner.takeWords('off')) tag.scanner.fail('"on" or "off"')
  return { kind: 'autoescape', on, body: tag.body(), span: tag.span }
}

function parseFirstOf(tag: OpenTag): Statement {
  const { span } = tag
  const readings = readBothWays(tag, () => parseValues(tag))
  const { target } = readings.usual
  const value = either(readings, ({ values }) =>
    values.reduceRight<Expression>(
      (right, left) => tag.expressions.node({ kind: 'or', left, right, truth: 'strana', span }),
      constant('', span),
    ),
  )
  return target === undefined ? print(value, span) : { kind: 'set', ...target, value, reach: 'local', span }
}

function parseCycle(tag: OpenTag): Statement {
  const { span, file } = tag
  const readings = readBothWays(tag, () => parseValues(tag))
  const { values, target: declared } = readings.usual
  const [first] = values
  const continued =
    values.length === 1 && declared === undefined && first?.kind === 'variable'
      ? { name: first.name, nameSpan: first.span }
      : undefined
  const target = declared ?? continued
  const cycle =
    continued === undefined
      ? {
          value: either(readings, ({ values }) => ({ kind: 'cycle', values, span })),
          silent: tag.scanner.takeWords('silent'),
        }
      : file.cycles.get(continued.name)
  if (!cycle)
    throw new TemplateError('syntax', `no cycle named ${quote(target?.name ?? '')} comes before this one`, span)
  if (target === undefined) return print(cycle.value, span)

  file.cycles.set(target.name, cycle)
  const set = assignment(target, cycle.value, span)
  return cycle.silent ? set : group([set, print(variable(target.name, span), span)], span)
}

function parseValues(tag: OpenTag): { values: Expression[]; target: WrittenName | undefined } {
  const values: Expression[] = []
  let target: WrittenName | undefined
  do {
    values.push(tag.expressions.argument())
    target = parseTarget(tag)
  } while (target === undefined && !tag.scanner.done)
  return { values, target }
}

/** An optional `as name`. */
export function parseTarget({ scanner }: OpenTag): WrittenName | undefined {
  return scanner.takeWords('as') ? scanner.expectNewName('a name after "as"') : undefined
}

export const CONTROL_ACTIONS: Record<string, ActionParser> = {
  if: (tag) => parseBranches(tag, ['elif'], (value) => value),
  for: parseFor,
  do: parseDo,
  break: parseJump('break'),
  continue: parseJump('continue'),
  with: parseWith,
  set: parseSet,
  autoescape: parseAutoescape,
  firstof: parseFirstOf,
  cycle: parseCycle,
  flush: ({ span }) => ({ kind: 'flush', span }),
}
