import { quote, TemplateError } from '../../errors/errors.js'
import type { ExpressionOf, ImportTarget, Parameter, Statement } from './ast.js'
import { parseSlots } from './composition-actions.js'
import type { ActionParser, OpenTag } from './open-tag.js'
import type { Scanner } from './scanner.js'
import type { TermParser } from './terms.js'
import { parseTypeImport } from './type-actions.js'
import { reads } from './walk.js'

function parseMacro(tag: OpenTag): Statement {
  const { scanner, around, file, span } = tag
  if (around.parent !== undefined) {
    throw new TemplateError('syntax', `a macro stands at the top of a file, not inside "${around.parent}"`, span)
  }
  const { name, nameSpan } = scanner.expectNewName(`the macro's name`)
  if (!scanner.take('(')) scanner.fail(`"(", as in "macro ${name}(text)"`)
  const parameters = tag.expressions.parameters(true)
  refuseLookingAhead(parameters)
  scanner.expectEnd()
  file.definitions.add(name)
  const { body, next } = tag.section([], { inMacro: true })
  if (!next.scanner.done && !next.scanner.takeWords(name)) {
    throw new TemplateError('syntax', `the macro that ends here is ${quote(name)}`, next.span)
  }
  next.scanner.expectEnd()
  return {
    kind: 'macro',
    name,
    nameSpan,
    parameters,
    isLenient: false,
    outlet: 'slot',
    sees: file.definitions,
    body,
    span,
  }
}

/** A default that named a later parameter would silently read the request's data instead. */
function refuseLookingAhead(parameters: readonly Parameter[]): void {
  for (const [index, { fallback }] of parameters.entries()) {
    const later = [...parameters.slice(index + 1).map(({ name }) => name), 'slot', 'slots']
    const name = fallback && later.find((name) => reads(fallback, name))
    if (fallback && name)
      throw new TemplateError(
        'syntax',
        `a default sees only the parameters before it, and not ${quote(name)}`,
        fallback.span,
      )
  }
}

function parseCall(tag: OpenTag): Statement {
  const isClosed = tag.scanner.takeLast('/')
  const call = macroCall(tag.expressions)
  return { kind: 'call', call, outlet: 'slot', ...parseSlots(tag, isClosed), span: tag.span }
}

export function macroCall(expressions: TermParser): ExpressionOf<'call'> {
  const call = expressions.expression()
  if (call.kind === 'call') return call
  throw new TemplateError('syntax', '"call" takes a macro with its brackets, as in "call card(title)"', call.span)
}

function importing(
  { scanner, expressions, around, file, span }: OpenTag,
  read: (scanner: Scanner) => ImportTarget[],
): Statement {
  const name = expressions.expression()
  const targets = read(scanner)
  if (around.parent === undefined || around.parent === 'if')
    for (const target of targets) file.definitions.add(target.name)
  return { kind: 'import', name, targets, sees: 'request', span }
}

/** `as forms` */
export function wholeImport(scanner: Scanner): ImportTarget[] {
  if (!scanner.takeWords('as')) scanner.fail('"as", as in: import "forms" as forms')
  const target = scanner.expectNewName('a name after "as"')
  return [{ ...target, exported: undefined, span: target.nameSpan }]
}

/** `import field, button as send` */
export function namedImports(scanner: Scanner): ImportTarget[] {
  if (!scanner.takeWords('import')) scanner.fail('"import", as in: from "forms" import field')
  const targets: ImportTarget[] = []
  do {
    const exported = scanner.expectNewName("a macro's name")
    const target = scanner.takeWords('as') ? scanner.expectNewName('a name after "as"') : exported
    targets.push({ ...target, exported: exported.name, span: exported.nameSpan })
  } while (scanner.take(','))
  return targets
}

export const MACRO_ACTIONS: Record<string, ActionParser> = {
  macro: parseMacro,
  call: parseCall,
  import: (tag) => parseTypeImport(tag) ?? importing(tag, wholeImport),
  from: (tag) => importing(tag, namedImports),
}
