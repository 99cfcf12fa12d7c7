import { TemplateError } from '../../../errors/errors.js'
import { type Body, constant, type ImportTarget, type Parameter, type Statement } from '../ast.js'
import { parseBlock } from '../composition-actions.js'
import { macroCall, namedImports, wholeImport } from '../macro-actions.js'
import type { ActionParser, OpenTag } from '../open-tag.js'
import type { Scanner } from '../scanner.js'
import { expressionsIn } from '../walk.js'
import { ownScope, withSuperAtStart } from './scopes.js'

function parseScopedBlock(tag: OpenTag): Statement {
  const block = parseBlock(tag)
  return { ...block, body: ownScope(withSuperAtStart(block), tag.span) }
}

function parseExtends({ expressions, around, file, span }: OpenTag): Statement {
  if (around.parent !== undefined && around.parent !== 'if') {
    throw new TemplateError(
      'syntax',
      `"extends" cannot be inside "${around.parent}"; move it to the top of the file`,
      span,
    )
  }
  file.hasParent = true
  return { kind: 'extends', name: expressions.expression(), isOptional: false, span }
}

/** Nunjucks looks for the file only when the tag runs, so a view may name one that is not there. */
function parseInclude({ scanner, expressions, around, span }: OpenTag): Statement {
  const name = expressions.expression()
  const alwaysRuns = around.parent === undefined || around.parent === 'block'
  const ifMissing = scanner.takeWords('ignore', 'missing') ? 'skip' : alwaysRuns ? 'refuse' : 'fail'
  return { kind: 'include', name, bindings: [], only: false, ifMissing, span }
}

function parseMacro(tag: OpenTag): Statement {
  const { scanner, span } = tag
  const { name, nameSpan } = scanner.expectNewName("the macro's name")
  scanner.expect('(')
  const listed = parametersOf(tag)
  const body = tag.body({ inMacro: true, superName: undefined })
  // A `call` supplies its body whether or not the macro lists it. A "caller" that is never called is any other parameter.
  const parameters = listed.filter((parameter) => parameter.name !== 'caller' || !callsCaller(body))
  return { kind: 'macro', name, nameSpan, parameters, isLenient: true, outlet: 'caller', sees: undefined, body, span }
}

function callsCaller(body: Body): boolean {
  return expressionsIn(body).some(
    (call) => call.kind === 'call' && call.callee.kind === 'variable' && call.callee.name === 'caller',
  )
}

function parseCall(tag: OpenTag): Statement {
  const { span } = tag
  const parameters = tag.scanner.take('(') ? parametersOf(tag) : []
  const call = macroCall(tag.expressions)
  const body = tag.body()
  const slots = new Map([['', body.length > 0 ? ownScope(body, span) : body]])
  return { kind: 'call', call, outlet: 'caller', slots, parameters: new Map([['', parameters]]), span }
}

/** In Nunjucks every parameter is optional, and those with a default come last wherever they are written. */
function parametersOf({ expressions, span }: OpenTag): Parameter[] {
  const written = expressions.parameters()
  return [
    ...written.filter(({ fallback }) => !fallback).map((plain) => ({ ...plain, fallback: constant(undefined, span) })),
    ...written.filter(({ fallback }) => fallback),
  ]
}

function importing({ scanner, expressions, span }: OpenTag, read: (scanner: Scanner) => ImportTarget[]): Statement {
  const name = expressions.expression()
  const targets = read(scanner)
  const withContext = !scanner.takeWords('without', 'context') && scanner.takeWords('with', 'context')
  return { kind: 'import', name, targets, sees: withContext ? 'caller' : 'globals', span }
}

export function compositionTags(): Record<string, ActionParser> {
  return {
    block: parseScopedBlock,
    extends: parseExtends,
    include: parseInclude,
    macro: parseMacro,
    call: parseCall,
    import: (tag) => importing(tag, wholeImport),
    from: (tag) => importing(tag, namedImports),
  }
}
