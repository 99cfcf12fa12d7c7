import { mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { TemplateError } from '../errors.js'
import { stateOf } from '../loading/disk.js'
import { Renderer } from '../renderer.js'
import { checkTemplates, type Finding } from './check.js'
import { loadConfig, loadData, openCatalog, UsageError } from './inputs.js'
import { MODULE_TYPES, precompile, refusals } from './precompile.js'
import { counted, findingAsJson, formatFinding } from './report.js'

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
  const root = flags.root ?? path.dirname(file)
  const catalog = await openCatalog(root, await loadConfig(flags.config))
  const data = await loadData(flags.data)
  // With --root, FILE may also be a name under it.
  const isFile = stateOf(file) !== undefined
  if (!isFile && flags.root === undefined) throw new UsageError(`${file} is not a file`)
  try {
    const renderer = new Renderer(catalog, catalog.settings.layout)
    process.stdout.write(await renderer.async(isFile ? path.resolve(file) : file, data, undefined))
    return true
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error
    return show([{ severity: 'error', error }], process.stderr, root)
  }
}

async function check(folder: string, flags: Flags): Promise<boolean> {
  const { names, findings } = checkTemplates(await openCatalog(folder, await loadConfig(flags.config)))
  requireTemplates(names, folder)
  const errors = findings.filter(({ severity }) => severity === 'error').length
  const warnings = findings.length - errors
  if (flags.json) {
    console.log(
      JSON.stringify({ templates: names.length, errors, warnings, findings: findings.map(findingAsJson) }, null, 2),
    )
  } else {
    show(findings, process.stdout, folder)
    console.log(`${counted(names.length, 'template')}, ${counted(errors, 'error')}, ${counted(warnings, 'warning')}`)
  }
  return errors === 0
}

async function compile(folder: string, { config, out }: Flags): Promise<boolean> {
  if (out === undefined || !/\.m?js$/.test(out)) throw new UsageError('compile needs --out FILE, ending in .js or .mjs')
  const catalog = await openCatalog(folder, await loadConfig(config))
  const { names, findings } = checkTemplates(catalog)
  requireTemplates(names, folder)
  // A block that never shows does not stop a page from rendering, so it does not stop it from being compiled.
  const graded = findings.map(
    (finding): Finding => (finding.error.code === 'no-such-block' ? { ...finding, severity: 'warning' } : finding),
  )
  if (!show(graded, process.stderr, folder)) return false
  if (
    !show(
      refusals(catalog, names).map((error) => ({ severity: 'error', error })),
      process.stderr,
      folder,
    )
  )
    return false

  const source = precompile(catalog, names)
  try {
    mkdirSync(path.dirname(out), { recursive: true })
    writeFileSync(out, source)
    writeFileSync(out.replace(/\.(m?)js$/, '.d.$1ts'), MODULE_TYPES)
  } catch (error) {
    throw new UsageError(`cannot write --out ${out}: ${(error as Error).message}`)
  }
  console.log(`compiled ${counted(names.length, 'template')} to ${out}`)
  return true
}

/** Paths start at the working folder, so that a terminal or an editor can open them. */
function show(findings: readonly Finding[], stream: NodeJS.WriteStream, folder: string): boolean {
  const prefix = path.normalize(`${folder}/`).replace(/^\.[/\\]$/, '')
  for (const finding of findings) stream.write(formatFinding(finding, stream, prefix))
  return findings.every(({ severity }) => severity === 'warning')
}

function requireTemplates(names: readonly string[], folder: string): void {
  if (names.length === 0)
    throw new UsageError(`${folder} holds no .ptm or .dtl file; for another extension, set "extension" in --config`)
}

export const COMMANDS: ReadonlyMap<string, Command> = new Map([
  ['render', { operand: 'FILE', flags: ['config', 'data', 'root'], run: render }],
  ['check', { operand: 'DIR', flags: ['config', 'json'], run: check }],
  ['compile', { operand: 'DIR', flags: ['config', 'out'], run: compile }],
] satisfies [string, Command][])
