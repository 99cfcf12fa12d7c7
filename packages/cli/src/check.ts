import { existsSync } from 'node:fs'
import path from 'node:path'
import {
  checkTemplates,
  counted,
  PROJECT_FILE,
  type Report,
  SetupError,
  templatesIn,
  UsageError,
  Watcher,
} from '#check'
import type { TypeChecker } from '#check/types'
import type { Catalog } from '#internal'
import { ejsFilesIn, reportUncovered, withEjs } from './ejs-files.js'
import type { Flags } from './flags.js'
import { openCatalog, optionsFor, requireTemplates } from './inputs.js'
import { findingAsJson, show } from './report.js'

export async function check(folder: string, flags: Flags): Promise<boolean> {
  if (flags.project !== undefined && !flags.types) throw new UsageError('--project goes with --types')
  const ejsFiles = ejsFilesIn([folder])
  const options = await withEjs(await optionsFor(folder, flags.config), ejsFiles)
  const catalog = await openCatalog(folder, options)
  requireTemplates(catalog, folder)
  if (flags.types) reportUncovered(ejsFiles, 'will be checked without types')
  const types = flags.types ? await import('#check/types') : undefined
  const checker = await types?.TypeChecker.open(catalog.settings, flags.project)
  const asked = {
    raw: flags.raw,
    listProject: () => templatesIn(catalog.settings.roots.filter(existsSync), catalog.settings),
  }
  const once = async () => {
    const pages = requireTemplates(catalog, folder)
    const current = flags.watch && !checker ? await openCatalog(folder, options) : catalog
    return print(
      types && checker ? await types.checkWithTypes(checker, pages, asked) : checkTemplates(current, pages, asked),
      catalog,
      flags,
    )
  }
  try {
    return await (flags.watch ? watch(once, catalog, checker, flags) : once())
  } finally {
    checker?.close()
  }
}

/** Checks once, and again after each change, until the process ends. */
async function watch(
  once: () => Promise<boolean>,
  { settings }: Catalog,
  checker: TypeChecker | undefined,
  flags: Flags,
): Promise<never> {
  const watcher = new Watcher()
  const isView = (file: string) => settings.roots.some((root) => file.startsWith(root + path.sep))
  const ofProject = (files: readonly string[]) => files.filter((file) => checker && PROJECT_FILE.test(file))
  watcher.cover([...settings.roots, ...(checker ? [path.dirname(checker.config)] : [])])
  try {
    for (;;) {
      await once().catch((error) => {
        if (!(error instanceof SetupError || error instanceof UsageError)) throw error
        console.error(`strana: ${error.message}`)
      })
      watcher.cover([...new Set(checker?.sources.map((file) => path.dirname(file)))])
      if (!flags.json) console.log('Watching for changes.\n')
      let changed: string[]
      do changed = await watcher.changes()
      while (!changed.some(isView) && ofProject(changed).length === 0)
      checker?.filesChanged(ofProject(changed))
    }
  } finally {
    watcher.close()
  }
}

function print({ names, findings }: Report, catalog: Catalog, flags: Flags): boolean {
  const errors = findings.filter(({ severity }) => severity === 'error').length
  const warnings = findings.length - errors
  if (flags.json) {
    const asJson = findings.map((finding) => findingAsJson(finding, catalog.settings.roots))
    console.log(
      JSON.stringify({ templates: names.length, errors, warnings, findings: asJson }, null, flags.watch ? 0 : 2),
    )
  } else {
    show(findings, process.stdout, catalog)
    if (flags.config === undefined && findings.some(({ error }) => error.code === 'no-such-action')) {
      console.log('If an action is your own, name its library in strana.config.js, or with --config.')
    }
    console.log(`${counted(names.length, 'template')}, ${counted(errors, 'error')}, ${counted(warnings, 'warning')}`)
  }
  return errors === 0
}
