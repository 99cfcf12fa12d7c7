import path from 'node:path'
import { checkTemplates, counted, type Finding, filesIn, listed, templatesIn, UsageError } from '#check'
import { TemplateError } from '#core'
import { addedSyntaxOf, type Catalog, isFile, isFolder, Renderer, type TemplateFile } from '#internal'
import { check } from './check.js'
import { ejsFilesIn, isEjs, reportUncovered, withEjs } from './ejs-files.js'
import type { Flags } from './flags.js'
import { loadData, openCatalog, optionsFor, requireTemplates } from './inputs.js'
import { writeModuleTypes, writeOutput, writeViewTypes } from './outputs.js'
import { precompile, refusals } from './precompile.js'
import { show } from './report.js'

export interface Command {
  readonly operand: 'FILE' | 'DIR' | undefined
  readonly flags: readonly (keyof Flags)[]
  /** Gives whether the templates were free of faults. */
  run(operand: string, flags: Flags): Promise<boolean>
}

async function render(file: string, flags: Flags): Promise<boolean> {
  const isPath = isFile(file)
  // With --root, FILE may also be a name under it.
  if (!isPath && flags.root === undefined) throw new UsageError(`${file} is not a file`)
  const folder = flags.root ?? path.dirname(file)
  const catalog = await openCatalog(folder, await withEjs(await optionsFor(folder, flags.config), [file]))
  const data = await loadData(flags.data)
  try {
    const page = findPage(catalog, isPath ? path.resolve(file) : file)
    process.stdout.write(await new Renderer(catalog, catalog.settings.layout).async(page, data, undefined))
    return true
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error
    return show([asError(error)], process.stderr, catalog)
  }
}

/** A page that is not there is the caller's mistake, unlike an include that is not there. */
function findPage(catalog: Catalog, name: string): TemplateFile {
  try {
    return catalog.named(name)
  } catch (error) {
    const isAbsent = error instanceof TemplateError && ['template-not-found', 'outside-root'].includes(error.code)
    throw isAbsent ? new UsageError(error.reason) : error
  }
}

async function compile(folder: string, { config, out }: Flags): Promise<boolean> {
  if (out === undefined || !/\.m?js$/.test(out)) throw new UsageError('compile needs --out FILE, ending in .js or .mjs')
  const catalog = await openCatalog(folder, await optionsFor(folder, config))
  const { roots, memory, nunjucksDialect } = catalog.settings
  if (nunjucksDialect)
    throw new UsageError("a Nunjucks Environment cannot load precompiled views; give compile an Engine's options")
  reportUncovered(ejsFilesIn(roots), 'cannot be precompiled, and must be deployed with the app')
  requireTemplates(catalog, folder)
  // The module stands in for every root, so it holds more than `folder`.
  const report = checkTemplates(catalog, [...templatesIn(roots, catalog.settings), ...memory.keys()])
  // A block that never shows does not stop a page from rendering, so it does not stop it from being compiled.
  const graded = report.findings.map(
    (finding): Finding => (finding.error.code === 'no-such-block' ? { ...finding, severity: 'warning' } : finding),
  )
  if (!show(graded, process.stderr, catalog)) return false
  if (!show(refusals(catalog, report).map(asError), process.stderr, catalog)) return false

  const names = report.names.filter((name) => !addedSyntaxOf(name, catalog.settings))
  const leftOut = filesIn(roots).filter((name) => !names.includes(name) && !isEjs(name))
  const types = out.replace(/\.(m?)js$/, '.d.$1ts')
  writeOutput(out, precompile(catalog, names))
  writeModuleTypes(types)
  if (leftOut.length > 0)
    console.error(`left out ${listed(leftOut)}; to compile such a file, add ${catalog.settings.extension} to its name`)
  console.log(`compiled ${counted(names.length, 'template')} to ${out}`)
  return true
}

async function types(folder: string, { config, out }: Flags): Promise<boolean> {
  if (out === undefined || !/\.d\.[cm]?ts$/.test(out)) throw new UsageError('types needs --out FILE, ending in .d.ts')
  const catalog = await openCatalog(folder, await optionsFor(folder, config))
  const { memory } = catalog.settings
  // A Nunjucks loader may search a folder that is not there.
  const roots = catalog.settings.roots.filter(isFolder)
  const ejsFiles = ejsFilesIn(roots)
  reportUncovered(ejsFiles, 'can have no types')
  requireTemplates(catalog, folder)
  // Where the engine renders them, routes may name them, with any data.
  const added = ejsFiles.filter((name) => addedSyntaxOf(name, catalog.settings))
  const names = [...new Set([...templatesIn(roots, catalog.settings), ...added, ...memory.keys()])]
  const { viewsFile } = await import('#check/types')
  try {
    writeViewTypes(out, viewsFile(catalog, names, path.resolve(out)))
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error
    return show([asError(error)], process.stderr, catalog)
  }
  console.log(`wrote the types of ${counted(names.length, 'template')} to ${out}`)
  return true
}

async function lsp(_operand: string, { config, stdio }: Flags): Promise<boolean> {
  if (!stdio) throw new UsageError('lsp needs --stdio, and is for an editor to start')
  const { serve } = await import('#language-server')
  return serve(config)
}

function asError(error: TemplateError): Finding {
  return { severity: 'error', error }
}

export const COMMANDS: ReadonlyMap<string, Command> = new Map([
  ['render', { operand: 'FILE', flags: ['config', 'data', 'root'], run: render }],
  ['check', { operand: 'DIR', flags: ['config', 'json', 'raw', 'types', 'project', 'watch'], run: check }],
  ['types', { operand: 'DIR', flags: ['config', 'out'], run: types }],
  ['compile', { operand: 'DIR', flags: ['config', 'out'], run: compile }],
  ['lsp', { operand: undefined, flags: ['config', 'stdio'], run: lsp }],
] satisfies [string, Command][])
