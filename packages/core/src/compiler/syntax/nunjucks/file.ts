import { startOf, TemplateError } from '../../../errors/errors.js'
import type { Source } from '../../../errors/source.js'
import { definitionsIn } from '../../analysis/definitions.js'
import { type Body, constant, hiddenName, isHiddenName, plainVariable, type Statement, setLocal } from '../ast.js'
import { NO_PARENT } from '../names.js'
import type { FileState } from '../open-tag.js'
import { bodiesOf, mapBodies, someStatement } from '../walk.js'
import { definitionsUsedOutside } from './scopes.js'

/** Gives a file one `extends` at most, and says what it exports. */
export function finishFile(body: Body, source: Source, { blocks, hasParent }: FileState): Body {
  const defined = definitionsIn(body).flatMap(({ name, kind }) => (kind === 'import' ? [] : name))
  const names = [...new Set(defined)].filter((name) => !name.startsWith('_') && !isHiddenName(name))
  return [
    ...(blocks.size > 0 ? definitionsUsedOutside(body) : []),
    ...(hasParent ? withOneParent(body) : body),
    ...(names.length > 0 ? [{ kind: 'export', names, span: startOf(source).span } as const] : []),
  ]
}

function holdsExtends(statement: Statement): boolean {
  return someStatement([statement], ({ kind }) => kind === 'extends')
}

function alwaysExtends(statement: Statement): boolean {
  if (statement.kind === 'if') return bodiesOf(statement).every((branch) => branch.some(alwaysExtends))
  return statement.kind === 'extends'
}

/** A parent that is computed, or chosen by an `if`, is put in a variable where its tag stands. The last to run counts. */
function withOneParent(body: Body): Body {
  const tags = body.filter(holdsExtends)
  const [first] = tags
  if (!first) return body
  const [certain, another] = tags.filter(alwaysExtends)
  if (another) throw new TemplateError('syntax', 'a template can have only one "extends"', another.span)
  // A child prints nothing of its own, not even before that tag.
  const kept = certain ? body.filter(({ kind }) => kind !== 'text') : body
  if (tags.length === 1 && first.kind === 'extends' && first.name.kind === 'literal') return kept

  const { span } = first.kind === 'extends' ? first.name : first
  const held = hiddenName('parent', span)
  const choosing = (statement: Statement): Statement => {
    if (statement.kind === 'extends') return setLocal(held, statement.name, statement.span)
    if (!holdsExtends(statement)) return statement
    if (statement.kind === 'if') return mapBodies(statement, (branch) => branch.map(choosing))
    const reason = 'only an "if" may hold an "extends"; move it to the top of the file'
    throw new TemplateError('syntax', reason, statement.span)
  }
  return [
    { kind: 'extends', name: plainVariable(held, span), isOptional: !certain, span: first.span },
    ...(certain ? [] : [setLocal(held, constant(NO_PARENT, span), span)]),
    ...kept.map(choosing),
  ]
}
