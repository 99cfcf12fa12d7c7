import type { Catalog } from '../catalog.js'
import { literal } from '../codegen/code.js'
import type { Compiled } from '../compile.js'
import { errorAt, quote, type Site, TemplateError, wholeFile } from '../errors.js'
import { resolveFamily } from '../linking/inheritance.js'
import { PRECOMPILED_FORMAT, type StoredProgram, type StoredSite, type StoredTemplate } from '../precompiled.js'
import { literalText, walk } from '../syntax/ast.js'
import { asLayout, oneBlock, type Variant, wholePage } from '../variant.js'
import type { Dependency, View } from '../view.js'
import type { Report } from './check.js'

const FORMS = ['bytes', 'async'] as const

export const MODULE_TYPES = `// Written by \`strana compile\`.
declare const views: { readonly format: number }
export default views
`

/** What renders from a folder, and could not from a module. */
export function refusals(catalog: Catalog, { names, dependencies }: Report): TemplateError[] {
  const errors = [...names.flatMap((name) => computedParents(catalog, name)), ...hiddenFiles(catalog, dependencies)]
  return [...new Map(errors.map((error) => [error.message, error])).values()]
}

/** A computed parent would have to be linked while rendering. */
function computedParents(catalog: Catalog, name: string): TemplateError[] {
  return catalog.parsed(catalog.named(name)).body.flatMap((statement) => {
    if (statement.kind !== 'extends' || literalText(statement.name) !== undefined) return []
    const reason = 'a computed "extends" cannot be precompiled; name the parent, or use the "layout" or "block" option'
    return errorAt({ span: statement.name.span, via: undefined }, 'syntax', reason)
  })
}

/** A relative name can reach a file that an earlier root hides, but a module holds one template for each name. */
function hiddenFiles(catalog: Catalog, dependencies: readonly Dependency[]): TemplateError[] {
  return dependencies
    .filter(({ view }) => catalog.named(view.source.name).key !== view.key)
    .map(({ name, from, view }) => {
      const reason = `${quote(name)} cannot be precompiled, since an earlier root also has ${quote(view.source.name)}; rename one of them`
      return errorAt(wholeFile(from.name), 'syntax', reason)
    })
}

/** The source of an ES module that holds the templates in every form that a render can ask for. */
export function precompile(catalog: Catalog, names: readonly string[]): string {
  const views = names.map((name) => catalog.named(name))
  const fileIndexes = new Map(views.map(({ source }, index) => [source.name, index]))
  const modes = escapingModes(catalog, views)
  /** Many variants come out the same, and are stored once. */
  const programs = new Map<string, number>()

  const templates = views.map((view): StoredTemplate => {
    const blocks = [...resolveFamily(catalog.parsed(view), undefined, catalog.filesFor(view), []).blocks.keys()]
    const variants: Record<string, number> = {}
    for (const variant of variantsOf(view, blocks, modes)) {
      const source = programSource(catalog, view, variant, fileIndexes)
      if (!programs.has(source)) programs.set(source, programs.size)
      variants[variant.key] = programs.get(source) as number
    }
    return { name: view.source.name, text: view.source.text, autoescape: view.autoescape, blocks, variants }
  })

  const { extension, syntax } = catalog.settings
  return [
    '// Written by `strana compile`. Do not edit it: compile again after changing a view or upgrading Strana.',
    'export default {',
    `format: ${PRECOMPILED_FORMAT}, extension: ${literal(extension)}, syntax: ${literal(syntax)},`,
    `templates: [\n${templates.map((template) => JSON.stringify(template)).join(',\n')}\n],`,
    `programs: [\n${[...programs.keys()].join(',\n')}\n],`,
    '};\n',
  ].join('\n')
}

/** An include is escaped as its caller is, so each mode that occurs anywhere may be asked of any template. */
function escapingModes(catalog: Catalog, views: readonly View[]): Set<boolean> {
  const modes = new Set(views.map((view) => view.autoescape))
  for (const view of views) {
    walk(catalog.parsed(view).body, (statement) => {
      if (statement.kind === 'autoescape') modes.add(statement.on)
    })
  }
  return modes
}

function variantsOf(view: View, blocks: readonly string[], modes: ReadonlySet<boolean>): Variant[] {
  return FORMS.flatMap((form) => {
    const page = wholePage(form, view.autoescape)
    return [
      ...[...modes].map((mode) => wholePage(form, mode)),
      asLayout(form, view.autoescape),
      ...blocks.map((block) => oneBlock(page, block)),
    ]
  })
}

function programSource(
  catalog: Catalog,
  view: View,
  variant: Variant,
  fileIndexes: ReadonlyMap<string, number>,
): string {
  const chain: StoredSite[] = []
  const chainIndexes = new Map<Site, number>()
  const indexInChain = (via: Site): number => {
    if (!chainIndexes.has(via)) chainIndexes.set(via, chain.push(store(via)) - 1)
    return chainIndexes.get(via) as number
  }
  const store = ({ span, via }: Site, leadsOn = false): StoredSite => [
    fileIndexes.get(span.source.name) as number,
    span.start,
    span.end,
    via ? indexInChain(via) : -1,
    leadsOn ? 1 : 0,
  ]

  let compiled: Compiled
  try {
    // `stringIfInvalid` is left for the engine that loads the module to decide.
    compiled = catalog.compile(view, variant, true)
  } catch (error) {
    // The page as a whole has been checked, so this is a use that it is not meant for.
    if (error instanceof TemplateError) return 'null'
    throw error
  }
  const { code, inherits, endsInText, inlined } = compiled
  const stored: Omit<StoredProgram, 'create'> = {
    inherits,
    endsInText,
    inlined,
    sites: compiled.sites.map((site) => store(site, site.leadsOn)),
    chain,
  }
  return `${JSON.stringify(stored).slice(0, -1)}, create(runtime, links) {\n${code}\n}}`
}
