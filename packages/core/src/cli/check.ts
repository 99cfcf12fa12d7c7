import type { Catalog } from '../catalog.js'
import { errorAt, locate, quote, type TemplateError, wholeFile } from '../errors.js'
import { resolveFamily } from '../linking/inheritance.js'
import { filesBelow } from '../loading/disk.js'
import { didYouMean } from '../suggest.js'
import { expressionsOf, walk, walkExpression } from '../syntax/ast.js'
import { wholePage } from '../variant.js'
import type { Dependency, View } from '../view.js'

export interface Finding {
  readonly severity: 'error' | 'warning'
  readonly error: TemplateError
}

export interface Report {
  /** The templates that were looked for, and those that they name. */
  readonly names: readonly string[]
  readonly findings: readonly Finding[]
}

/** Compiles each template in the catalog's first root. */
export function checkTemplates(catalog: Catalog): Report {
  const { roots, extension, layout } = catalog.settings
  const isTemplate = (name: string) => ['.ptm', '.dtl', extension].some((ending) => name.endsWith(ending))
  const names = filesBelow(roots[0] as string).filter(isTemplate)
  const dependencies: Dependency[] = []
  const findings: (Finding & { page: string })[] = []

  for (const page of layout ? new Set([...names, layout]) : names) {
    const add = (severity: Finding['severity'], error: TemplateError) => findings.push({ severity, error, page })
    try {
      const view = catalog.named(page)
      for (const warning of unknownModifiers(catalog, view)) add('warning', warning)
      for (const error of orphanBlocks(catalog, view)) add('error', error)
      const used: Dependency[] = []
      try {
        catalog.compile(view, wholePage('string', view.autoescape), false, [], used)
      } finally {
        dependencies.push(...used.filter((dependency) => dependency.view.key !== view.key))
      }
    } catch (error) {
      add('error', locate(error, wholeFile(page)))
    }
  }

  // A partial is judged where it lands. On its own, part of a script may look like broken HTML.
  const included = new Set(dependencies.map(({ view }) => view.source.name))
  const real = findings.filter(({ error, page }) => !(error.code === 'unsafe-context' && included.has(page)))
  const distinct = new Map(real.toReversed().map(({ severity, error }) => [error.message, { severity, error }]))
  const byPlace = ({ error: a }: Finding, { error: b }: Finding) =>
    a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column
  return { names: [...new Set([...names, ...included])], findings: [...distinct.values()].sort(byPlace) }
}

function unknownModifiers(catalog: Catalog, view: View): TemplateError[] {
  const { modifiers } = catalog.vocabulary
  const { globals } = catalog.settings
  const warnings: TemplateError[] = []
  walk(catalog.parsed(view).body, (statement) => {
    for (const expression of expressionsOf(statement)) {
      walkExpression(expression, (inner) => {
        if (inner.kind !== 'modifier' || modifiers.has(inner.name) || Object.hasOwn(globals, inner.name)) return
        const reason = `no library has the modifier ${quote(inner.name)}, so the data must supply it`
        warnings.push(
          errorAt({ span: inner.nameSpan }, 'no-such-modifier', reason + didYouMean(inner.name, modifiers.keys())),
        )
      })
    }
  })
  return warnings
}

function orphanBlocks(catalog: Catalog, view: View): TemplateError[] {
  const { orphans, blocks } = resolveFamily(catalog.parsed(view), undefined, catalog.filesFor(view), [])
  return orphans.map(({ block: { name, span } }) =>
    errorAt(
      { span },
      'no-such-block',
      `no parent has a block ${quote(name)}, so it never shows${didYouMean(name, blocks.keys())}`,
    ),
  )
}
