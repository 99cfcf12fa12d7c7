import { TemplateError } from '../../../errors/errors.js'
import {
  type Body,
  constant,
  type Expression,
  group,
  hiddenName,
  NUNJUCKS_PRINTS,
  plainVariable,
  type Statement,
  setLocal,
  variable,
  type WrittenName,
} from '../ast.js'
import { parseBranches } from '../control-actions.js'
import type { ActionParser, OpenTag } from '../open-tag.js'
import { someStatement, statementReads } from '../walk.js'
import type { NunjucksExpressions } from './expressions.js'
import { operation, plain, withUrlMarked } from './terms.js'

const parserOf = (tag: OpenTag) => tag.expressions as NunjucksExpressions

/** An expression that fills the rest of the tag. */
function whole(tag: OpenTag): Expression {
  const value = tag.expressions.expression()
  tag.scanner.expectEnd()
  return value
}

function names({ scanner }: OpenTag): WrittenName[] {
  const found: WrittenName[] = []
  do found.push(scanner.expectNewName("a variable's name"))
  while (scanner.take(','))
  return found
}

function parseIf(tag: OpenTag): Statement {
  return parseBranches(tag, ['elif', 'elseif'], (value, branch) => parserOf(branch).truthOf(value))
}

function parseFor(tag: OpenTag): Statement {
  const { scanner, span } = tag
  const targets = names(tag)
  if (!scanner.takeWords('in')) scanner.fail('"in", as in "for item in items"', 'wrong-pattern')
  const given = whole(tag)
  const source = operation('items', given, [constant(targets.length, span)], given.span)
  const { body, next } = tag.section(['else'])
  next.scanner.expectEnd()
  const empty = next.name === 'else' ? tag.body() : []
  const counter = operation('loop', variable('forloop', span), [], span)
  const prelude: Body = mayRead(body, 'loop') ? [setLocal('loop', counter, span)] : []
  return {
    kind: 'for',
    targets: targets.map(({ name }) => name),
    targetSpans: targets.map(({ nameSpan }) => nameSpan),
    source,
    reversed: false,
    sharesScope: true,
    body: [...prelude, ...body],
    empty,
    span,
  }
}

/** Whether a body reads the variable, or runs another template or a function that could. */
function mayRead(body: Body, name: string): boolean {
  return someStatement(body, (statement) => sharesVariables(statement) || statementReads(statement, name))
}

function sharesVariables(statement: Statement): boolean {
  if (statement.kind === 'import') return statement.sees === 'caller'
  return statement.kind === 'action'
    ? statement.needsContext
    : statement.kind === 'include' || statement.kind === 'block'
}

function parseSet(tag: OpenTag): Statement {
  const { scanner, span } = tag
  const targets = names(tag)
  if (scanner.sees('.') || scanner.sees('[')) {
    const reason =
      '"set" takes a name, since a render never changes its data; set a new variable, or change the value in the route'
    throw new TemplateError('syntax', reason, span)
  }
  const assign = (target: WrittenName, value: Expression): Statement => ({
    kind: 'set',
    ...target,
    value,
    reach: 'nearest',
    span,
  })
  const held = hiddenName('value', span)
  let first: Statement
  if (scanner.done) first = captured(tag, held)
  else {
    scanner.expect('=')
    const value = withUrlMarked(whole(tag))
    if (targets.length === 1) return assign(targets[0] as WrittenName, value)
    first = setLocal(held, value, span)
  }
  return group([first, ...targets.map((target) => assign(target, plainVariable(held, span)))], span)
}

function parseFilter(tag: OpenTag): Statement {
  const { scanner, span } = tag
  const held = hiddenName('content', span)
  const value = parserOf(tag).filter(plainVariable(held, span), scanner.next)
  return group([captured(tag, held), { kind: 'print', value, rules: NUNJUCKS_PRINTS, span }], span)
}

/** What Nunjucks captures is a plain string, which is escaped again unless it is marked safe. */
function captured(tag: OpenTag, name: string): Statement {
  return { kind: 'capture', name, asString: true, body: tag.body(), span: tag.span }
}

/** A case with nothing in it shares the body of the next. */
function parseSwitch(tag: OpenTag): Statement {
  const { span } = tag
  const name = hiddenName('subject', span)
  const subject = setLocal(name, plain(whole(tag)), span)
  const branches: { test: Expression; body: Body }[] = []
  let pending: Expression | undefined
  let { next } = tag.section(['case', 'default'])
  while (next.name === 'case') {
    const right = plain(whole(next))
    const equal: Expression = {
      kind: 'javascriptBinary',
      operator: '===',
      left: plainVariable(name, span),
      right,
      span: right.span,
    }
    const test: Expression = pending
      ? tag.expressions.node({ kind: 'or', left: pending, right: equal, truth: 'javascript', span })
      : equal
    const section = tag.section(['case', 'default'])
    pending = section.body.length === 0 ? test : undefined
    if (!pending) branches.push({ test, body: section.body })
    next = section.next
  }
  next.scanner.expectEnd()
  const otherwise = next.name === 'default' ? tag.body() : []
  const choice: Body = branches.length > 0 ? [{ kind: 'if', branches, otherwise, span }] : otherwise
  return group([subject, ...choice], span)
}

export function controlTags(): Record<string, ActionParser> {
  return {
    if: parseIf,
    ifAsync: parseIf,
    for: parseFor,
    asyncEach: parseFor,
    asyncAll: parseFor,
    set: parseSet,
    filter: parseFilter,
    switch: parseSwitch,
  }
}
