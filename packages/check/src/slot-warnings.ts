import { TemplateError } from '#core'
import {
  analyse,
  type Body,
  type Catalog,
  didYouMean,
  type Expression,
  expressionsIn,
  literalText,
  quote,
  type Statement,
  statementsIn,
  type TemplateFile,
} from '#internal'
import { unlessBroken } from './types/declarations.js'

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
  if (statementsIn(body, 'include', 'extends', 'action').length > 0) return undefined
  // The `slots` of a macro in the file are the macro's own.
  const mentions = new Set<Expression>(
    analyse(body).reads.flatMap(({ variable, binding }) =>
      variable.name === 'slots' && binding?.scope.kind !== 'macro' ? variable : [],
    ),
  )
  const labels = expressionsIn(body).flatMap((one) =>
    one.kind === 'member' && mentions.has(one.owner) ? (literalText(one.key) ?? []) : [],
  )
  // Any other mention of `slots` has a computed key, or passes them all on.
  return labels.length < mentions.size ? undefined : new Set(labels)
}
