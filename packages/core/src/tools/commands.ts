import { mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import type { Catalog } from '../engine/catalog.js'
import { isFile } from '../engine/loading/disk.js'
import { Renderer } from '../engine/renderer.js'
import type { TemplateFile } from '../engine/template-file.js'
import { TemplateError } from '../errors/errors.js'
import { checkTemplates, type Finding } from './check/check.js'
import { filesIn, loadConfig, loadData, openCatalog, templatesIn, UsageError } from './inputs.js'
import { MODULE_TYPES, precompile, refusals } from './precompile.js'
import { counted, findingAsJson, formatFinding, listed } from './report.js'

export interface Flags {
  readonly config?: string
  readonly data?: string
  readonly root?: string
  readonly out?: string
  readonly json?: boolean
}

/** Each gives whether the templates were free of faults. */
export interface Command {
  readonly operand: 'FILE' | 'DIR'
  readonly flags: readonly (keyof Flags)[]
  run(operand: string, flags: Flags): Promise<boolean>
}

async function render(file: string, flags: Flags): Promise<boolean> {
  const isPath = isFile(file)
  // With --root, FILE may also be a name under it.
  if (!isPath && flags.root === undefined) throw new UsageError(`${file} is not a file`)
  const catalog = await openCatalog(flags.root ?? path.dirname(file), await loadConfig(flags.config))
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

async function check(folder: string, flags: Flags): Promise<boolean> {
  const catalog = await openCatalog(folder, await loadConfig(flags.config))
  const { names, findings } = checkTemplates(catalog, requireTemplates(catalog, folder))
  const errors = findings.filter(({ severity }) => severity === 'error').length
  const warnings = findings.length - errors
  if (flags.json) {
    const asJson = findings.map((finding) => findingAsJson(finding, catalog.settings.roots))
    console.log(JSON.stringify({ templates: names.length, errors, warnings, findings: asJson }, null, 2))
  } else {
    show(findings, process.stdout, catalog)
    if (flags.config === undefined && findings.some(({ error }) => error.code === 'no-such-action')) {
      console.log('If an action is your own, name its library with --config.')
    }
    console.log(`${counted(names.length, 'template')}, ${counted(errors, 'error')}, ${counted(warnings, 'warning')}`)
  }
  return errors === 0
}

async function compile(folder: string, { config, out }: Flags): Promise<boolean> {
  if (out === undefined || !/\.m?js$/.test(out)) throw new UsageError('compile needs --out FILE, ending in .js or .mjs')
  const catalog = await openCatalog(folder, await loadConfig(config))
  const { roots, extension, memory } = catalog.settings
  requireTemplates(catalog, folder)
  // The module stands in for every root, so it holds more than `folder`.
  const report = checkTemplates(catalog, [...templatesIn(roots, extension), ...memory.keys()])
  // A block that never shows does not stop a page from rendering, so it does not stop it from being compiled.
  const graded = report.findings.map(
    (finding): Finding => (finding.error.code === 'no-such-block' ? { ...finding, severity: 'warning' } : finding),
  )
  if (!show(graded, process.stderr, catalog)) return false
  if (!show(refusals(catalog, report).map(asError), process.stderr, catalog)) return false

  const leftOut = filesIn(roots).filter((name) => !report.names.includes(name))
  const types = out.replace(/\.(m?)js$/, '.d.$1ts')
  writeOutput(out, precompile(catalog, report.names))
  writeOutput(types, MODULE_TYPES)
  if (leftOut.length > 0)
    console.error(`left out ${listed(leftOut)}; to compile such a file, add ${extension} to its name`)
  console.log(`compiled ${counted(report.names.length, 'template')} to ${out}`)
  return true
}

function writeOutput(file: string, text: string): void {
  try {
    mkdirSync(path.dirname(file), { recursive: true })
    writeFileSync(file, text)
  } catch (error) {
    throw new UsageError(`cannot write ${file}: ${(error as Error).message}`)
  }
}

function asError(error: TemplateError): Finding {
  return { severity: 'error', error }
}

/** Gives whether all of them are warnings. */
function show(findings: readonly Finding[], stream: NodeJS.WriteStream, catalog: Catalog): boolean {
  for (const finding of findings) stream.write(formatFinding(finding, stream, catalog.settings.roots))
  return findings.every(({ severity }) => severity === 'warning')
}

/** An empty report on the wrong folder would pass for a clean one. */
function requireTemplates(catalog: Catalog, folder: string): string[] {
  const names = templatesIn([folder], catalog.settings.extension)
  if (names.length > 0) return names
  throw new UsageError(`${folder} holds no .ptm, .dtl or .njk file; for another extension, set "extension" in --config`)
}

export const COMMANDS: ReadonlyMap<string, Command> = new Map([
  ['render', { operand: 'FILE', flags: ['config', 'data', 'root'], run: render }],
  ['check', { operand: 'DIR', flags: ['config', 'json'], run: check }],
  ['compile', { operand: 'DIR', flags: ['config', 'out'], run: compile }],
] satisfies [string, Command][])
