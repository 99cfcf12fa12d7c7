import { type Body, type Expression, literalText, type Statement } from '../../compiler/syntax/ast.js'
import { expressionsOf, walk, walkExpression } from '../../compiler/syntax/walk.js'
import type { Catalog } from '../../engine/catalog.js'
import type { TemplateFile } from '../../engine/template-file.js'
import { quote, TemplateError } from '../../errors/errors.js'
import { didYouMean } from '../../errors/suggest.js'
import { unlessBroken } from '../types/declarations.js'

/** A named slot that its component never reads is dropped without a word. */
export function unshownSlots(catalog: Catalog, file: TemplateFile, statement: Statement): TemplateError[] {
  if (statement.kind !== 'component' || statement.slots.size === 1) return []
  const name = literalText(statement.name)
  const site = { span: statement.name.span, via: undefined }
  const component = name === undefined ? undefined : unlessBroken(() => catalog.filesFor(file).load(name, site))
  const read = component && slotsReadIn(component.body)
  if (!read) return []
  return [...statement.slots.keys()]
    .filter((label) => label !== '' && !read.has(label))
    .map((label) => {
      const reason = `${quote(component.source.name)} shows no slot ${quote(label)}${didYouMean(label, read)}`
      return new TemplateError('no-such-variable', reason, statement.span)
    })
}

/** Nothing, if other code may read any of them. */
function slotsReadIn(body: Body): Set<string> | undefined {
  const labels = new Set<string>()
  const named = new Set<Expression>()
  let isOpen = false
  walk(body, (statement) => {
    isOpen ||= statement.kind === 'include' || statement.kind === 'extends' || statement.kind === 'action'
    for (const expression of expressionsOf(statement)) {
      walkExpression(expression, (inner) => {
        const label = inner.kind === 'member' && isSlots(inner.owner) ? literalText(inner.key) : undefined
        if (inner.kind === 'member' && label !== undefined) {
          labels.add(label)
          named.add(inner.owner)
        }
        isOpen ||= isSlots(inner) && !named.has(inner)
      })
    }
  })
  return isOpen ? undefined : labels
}

function isSlots(expression: Expression): boolean {
  return expression.kind === 'variable' && expression.name === 'slots'
}
