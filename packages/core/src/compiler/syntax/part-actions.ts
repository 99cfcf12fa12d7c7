import { quote, TemplateError } from '../../errors/errors.js'
import { type Body, constant, type Expression, type Statement } from './ast.js'
import type { ActionParser, OpenTag } from './open-tag.js'

/** Parses a body and the optional one after `divider`. `inLoop` says whether the second may hold `break`. */
function parseSections(tag: OpenTag, divider: string, inLoop: boolean): [Body, Body] {
  tag.scanner.expectEnd()
  const { body, next } = tag.section([divider], { inLoop: false })
  next.scanner.expectEnd()
  return [body, next.name === divider ? tag.body({ inLoop }) : []]
}

function parseDefer(tag: OpenTag): Statement {
  const [body, fallback] = parseSections(tag, 'fallback', false)
  return { kind: 'defer', body, fallback, span: tag.span }
}

function parseTry(tag: OpenTag): Statement {
  const [body, fallback] = parseSections(tag, 'catch', tag.around.inLoop)
  return { kind: 'try', body, fallback, span: tag.span }
}

function parseCache(tag: OpenTag): Statement {
  const { scanner, expressions, span } = tag
  const key: Expression[] = []
  let ttl: Expression | undefined
  while (!scanner.done) {
    const start = scanner.next
    const option = scanner.takeKey()
    if (option === undefined) key.push(expressions.argument())
    else if (option === 'ttl' && !ttl) ttl = expressions.argument()
    else {
      const reason = option === 'ttl' ? '"ttl" is given twice' : `"cache" takes "ttl", and no ${quote(option)}`
      throw new TemplateError('syntax', reason, scanner.nameAt(start, option))
    }
  }
  if (key.length === 0) scanner.fail('a name, as in cache "sales" shop.id ttl=60', 'wrong-pattern')
  return { kind: 'cache', key, ttl: ttl ?? constant(Infinity, span), body: tag.body({ inLoop: false }), span }
}

export const PART_ACTIONS: Record<string, ActionParser> = { defer: parseDefer, try: parseTry, cache: parseCache }
