import { startOf, TemplateError } from '../../../errors/errors.js'
import type { Source } from '../../../errors/source.js'
import type { Body, Expression, Statement } from '../ast.js'
import { bodiesOf, walk } from '../walk.js'

/** Gives a file one `extends` at most, and says what it exports. */
export function finishFile(body: Body, source: Source): Body {
  const lowered = body.map((statement): Statement => {
    if (statement.kind !== 'if' || !holdsExtends([statement])) return statement
    return { kind: 'extends', name: parentChosenBy([statement], statement), span: statement.span }
  })
  const [parent, another] = lowered.filter(({ kind }) => kind === 'extends')
  if (another) throw new TemplateError('syntax', 'a template can have only one "extends"', another.span)
  // A child prints nothing of its own, not even before that tag.
  const shown = parent ? lowered.filter(({ kind }) => kind !== 'text') : lowered
  const names = [...new Set(exportsIn(lowered))].filter((name) => !name.startsWith('_') && !name.includes(' '))
  return names.length > 0 ? [...shown, { kind: 'export', names, span: startOf(source).span }] : shown
}

function holdsExtends(body: Body): boolean {
  let found = false
  walk(body, ({ kind }) => {
    found ||= kind === 'extends'
  })
  return found
}

/** Branches that each hold an `extends` and nothing else, as one expression. */
function parentChosenBy(body: Body, outermost: Statement): Expression {
  const [only, ...others] = body.filter(({ kind }) => kind !== 'text')
  if (only?.kind === 'extends' && others.length === 0) return only.name
  if (only?.kind !== 'if' || others.length > 0) {
    const reason =
      'an "if" that chooses a parent must have one "extends" in each branch, "else" included, and no other tag; for a page without its layout, render one block with the option "block"'
    throw new TemplateError('syntax', reason, outermost.span)
  }
  return only.branches.reduceRight<Expression>(
    (no, { test, body }) => ({ kind: 'choice', test, yes: parentChosenBy(body, outermost), no, span: only.span }),
    parentChosenBy(only.otherwise, outermost),
  )
}

function exportsIn(body: Body): string[] {
  return body.flatMap((statement) => {
    if (statement.kind === 'set' || statement.kind === 'macro') return statement.name
    const isSameScope = statement.kind === 'if' || statement.kind === 'group' || statement.kind === 'capture'
    return isSameScope ? bodiesOf(statement).flatMap(exportsIn) : []
  })
}
