import path from 'node:path'
import type { Report } from '#check'
import { TemplateError } from '#core'
import {
  asImport,
  asLayout,
  type Catalog,
  type Dependency,
  errorAt,
  isRelative,
  literal,
  literalText,
  oneBlock,
  type PageLanguage,
  PRECOMPILED_FORMAT,
  type ProgramSource,
  quote,
  resolveFamily,
  type StoredHeader,
  type StoredTemplate,
  type TemplateFile,
  type Variant,
  walk,
  wholeFile,
  wholePage,
} from '#internal'
import { SharedTables } from './shared-tables.js'

const FORMS = ['bytes', 'async'] as const

export const MODULE_TYPES = `// Written by \`strana compile\`.
declare const views: { readonly format: number }
export default views
`

/** What renders from a folder, and could not from a module. */
export function refusals(catalog: Catalog, { names, dependencies }: Report): TemplateError[] {
  const errors = [
    ...names.flatMap((name) => computedParents(catalog, name)),
    ...hiddenFiles(catalog, dependencies),
    ...acrossRoots(dependencies),
  ]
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
    .filter(({ file }) => catalog.named(file.source.name).key !== file.key)
    .map(({ name, from, file }) => {
      const reason = `${quote(name)} cannot be precompiled, since an earlier root also has ${quote(file.source.name)}; rename one of them`
      return errorAt(wholeFile(from.name), 'syntax', reason)
    })
}

/** A module has no folders, so a relative name in it cannot lead from one root into another. */
function acrossRoots(dependencies: readonly Dependency[]): TemplateError[] {
  return dependencies
    .filter(({ name, from }) => isRelative(name) && path.posix.join(from.name, '..', name).startsWith('../'))
    .map(({ name, from }) => {
      const reason = `${quote(name)} cannot be precompiled, since it leads into another root; name this file from a root that holds them both`
      return errorAt(wholeFile(from.name), 'syntax', reason)
    })
}

/** The source of an ES module that holds the templates in every form that a render can ask for. */
export function precompile(catalog: Catalog, names: readonly string[]): string {
  const files = names.map((name) => catalog.named(name))
  const tables = new SharedTables(files.map(({ source }) => source))
  const modes = escapingModes(catalog, files)
  /** Many variants come out the same, and are stored once. */
  const programs = new Map<string, number>()

  /** Any template may be asked for in a language in which one of them includes by a computed name. */
  const languages = new Set<PageLanguage>(['html'])
  const indexOf = (file: TemplateFile, variant: Variant): number => {
    const program = programFor(catalog, file, variant, tables)
    for (const language of program?.callsIn ?? []) languages.add(language)
    const source = program ? programSource(program) : 'null'
    if (!programs.has(source)) programs.set(source, programs.size)
    return programs.get(source) as number
  }

  const entries = files.map((file) => {
    const blocks = [...resolveFamily(catalog.parsed(file), undefined, catalog.filesFor(file), []).blocks.keys()]
    const variants = Object.fromEntries(
      ownVariants(file, blocks).map((variant) => [variant.key, indexOf(file, variant)]),
    )
    return { file, blocks, variants }
  })
  for (const language of languages) {
    const roles = language === 'html' ? [wholePage, asImport] : [wholePage]
    const asIncluded = roles.flatMap((role) =>
      FORMS.flatMap((form) => [...modes].map((mode) => role(form, mode, language))),
    )
    for (const { file, variants } of entries) {
      for (const variant of asIncluded) variants[variant.key] ??= indexOf(file, variant)
    }
  }
  const templates = entries.map(
    ({ file: { source, autoescape }, blocks, variants }): StoredTemplate => ({
      name: source.name,
      text: source.text,
      autoescape,
      blocks,
      variants,
    }),
  )

  return [
    '// Written by `strana compile`. Do not edit it: compile again after changing a view or upgrading Strana.',
    'export default {',
    headerOf(catalog),
    `templates: [\n${templates.map((template) => JSON.stringify(template)).join(',\n')}\n],`,
    `sites: [\n${tables.stored.join(',\n')}\n],`,
    // The parentheses make V8 compile the function at once, instead of parsing it twice.
    `programs: (function (runtime, sites) {\n${tables.declarations()}return [\n${[...programs.keys()].join(',\n')}\n];\n}),`,
    '};\n',
  ].join('\n')
}

/** The format, and all that a later version needs to compile the sources again. */
function headerOf({ settings, vocabulary }: Catalog): string {
  const { extension, syntax, njkSyntax, trimBlocks, lstripBlocks, limits } = settings
  const header: StoredHeader = {
    format: PRECOMPILED_FORMAT,
    extension,
    syntax,
    njkSyntax,
    trimBlocks,
    lstripBlocks,
    escaping: settings.escaping,
    scriptAttributes: settings.scriptAttributes,
    urlAttributes: settings.urlAttributes,
    nesting: limits.nesting,
    includeDepth: limits.includeDepth,
    actions: [...vocabulary.actions].map(([name, { needBody, needContext, pattern = null }]) => ({
      name,
      needBody,
      needContext,
      pattern,
    })),
  }
  // JSON has no Infinity.
  const code = (value: unknown) => (typeof value === 'number' ? literal(value) : JSON.stringify(value))
  return Object.entries(header)
    .map(([key, value]) => `${key}: ${code(value)},`)
    .join(' ')
}

/** An include is escaped as its caller is, so each mode that occurs anywhere may be asked of any template. */
function escapingModes(catalog: Catalog, files: readonly TemplateFile[]): Set<boolean> {
  const modes = new Set(files.map((file) => file.autoescape))
  for (const file of files) {
    walk(catalog.parsed(file).body, (statement) => {
      if (statement.kind === 'autoescape') modes.add(statement.on)
    })
  }
  return modes
}

function ownVariants({ autoescape, language }: TemplateFile, blocks: readonly string[]): Variant[] {
  return FORMS.flatMap((form) => {
    const page = wholePage(form, autoescape, language)
    return [page, asLayout(form, autoescape, language), ...blocks.map((block) => oneBlock(page, block))]
  })
}

function programFor(
  catalog: Catalog,
  file: TemplateFile,
  variant: Variant,
  tables: SharedTables,
): ProgramSource | undefined {
  try {
    // `stringIfInvalid` is left for the engine that loads the module to decide.
    return catalog.program(file, variant, true, [], [], tables)
  } catch (error) {
    // The page as a whole has been checked, so this is a use that it is not meant for.
    if (error instanceof TemplateError) return undefined
    throw error
  }
}

function programSource({ code, inherits, endsInText, inlined }: ProgramSource): string {
  return `[${inherits}, ${endsInText}, ${inlined}, (links) => {\n${code}\n}]`
}
