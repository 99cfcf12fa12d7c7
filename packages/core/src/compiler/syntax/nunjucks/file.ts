import { startOf, TemplateError } from '../../../errors/errors.js'
import type { Source } from '../../../errors/source.js'
import { type Body, hiddenName, isHiddenName, plainVariable, type Statement } from '../ast.js'
import { bodiesOf, mapBodies, walk } from '../walk.js'
import { definitionsUsedOutside, madeIn, setLocal } from './scopes.js'

/** Gives a file one `extends` at most, and says what it exports. */
export function finishFile(body: Body, source: Source): Body {
  const [parent, another] = body.filter(holdsExtends)
  if (another) throw new TemplateError('syntax', 'a template can have only one "extends"', another.span)
  const names = [...new Set(madeIn(body))].filter((name) => !name.startsWith('_') && !isHiddenName(name))
  return [
    ...definitionsUsedOutside(body),
    ...body.flatMap((statement) => {
      if (statement === parent) return withOneParent(statement)
      // A child prints nothing of its own, not even before that tag.
      return parent && statement.kind === 'text' ? [] : statement
    }),
    ...(names.length > 0 ? [{ kind: 'export', names, span: startOf(source).span } as const] : []),
  ]
}

function holdsExtends(statement: Statement): boolean {
  let found = false
  walk([statement], ({ kind }) => {
    found ||= kind === 'extends'
  })
  return found
}

/** A parent that is computed, or chosen by an `if`, is put in a variable where its tag stands. */
function withOneParent(outermost: Statement): Body {
  if (outermost.kind === 'extends' && outermost.name.kind === 'literal') return [outermost]
  const { span } = outermost.kind === 'extends' ? outermost.name : outermost
  const held = hiddenName('parent', span)
  const choosing = (statement: Statement): Statement => {
    if (statement.kind === 'extends') return setLocal(held, statement.name, statement.span)
    if (statement.kind !== 'if' || bodiesOf(statement).some((branch) => branch.filter(holdsExtends).length !== 1)) {
      const reason =
        'an "if" that chooses a parent must have one "extends" in each branch, "else" included; for a page without its layout, extend a file that holds only the blocks'
      throw new TemplateError('syntax', reason, statement.span)
    }
    return mapBodies(statement, (branch) => branch.map((inner) => (holdsExtends(inner) ? choosing(inner) : inner)))
  }
  return [choosing(outermost), { kind: 'extends', name: plainVariable(held, span), span: outermost.span }]
}
