import type { TemplateError } from '#core'
import {
  addedSyntaxOf,
  asImport,
  asLayout,
  type Catalog,
  type Dependency,
  declarationsOf,
  didYouMean,
  errorAt,
  locate,
  quote,
  resolveFamily,
  startOf,
  type TemplateFile,
  usageOf,
  wholeFile,
  wholePage,
} from '#internal'
import { outsideBlocks } from './block-warnings.js'
import { cacheWarnings } from './cache-warnings.js'
import { isIgnored } from './ignored.js'
import { markupWarnings } from './markup/warnings.js'
import { doubtWarnings, placeWarnings, printedAsData } from './place-warnings.js'
import { PushCheck } from './push-warnings.js'
import { queryWarnings } from './query-warnings.js'
import { sourceWarnings } from './source-warnings.js'

export interface Finding {
  readonly severity: 'error' | 'warning'
  readonly error: TemplateError
}

export interface Report {
  /** The templates that were asked about, and those that they name. */
  readonly names: readonly string[]
  readonly findings: readonly Finding[]
  readonly dependencies: readonly Dependency[]
  /** The positions of the printed values that become JSON. */
  readonly printedAsData: ReadonlySet<string>
}

export interface CheckOptions {
  /** Whether to warn of each print that is not escaped. */
  readonly raw?: boolean | undefined
  /** Lists every template of the app. A `push` may be shown by a `stack` in any of them. */
  readonly listProject?: (() => readonly string[]) | undefined
}

/** What compiling one template as a page has shown. */
interface Inspection {
  readonly findings: Finding[]
  /** The escaping stage's warnings. They depend on the place where the file is included. */
  readonly doubts: Finding[]
  /** Faults in its markup. They count only in a whole page: an includer or a child may balance the tags. */
  readonly inMarkup: Finding[]
  readonly printedAsData: string[]
  /** Faults in its macros, which are compiled for HTML text wherever the file is used. */
  readonly inMacros: Finding[]
  readonly ancestors: Dependency[]
  /** Its ancestors, and what it includes at any depth. */
  readonly dependencies: Dependency[]
}

const SHOWS_NO_PAGE = 'this layout never prints "body", so no page shows in it; a page fills blocks only with "extends"'

/** Compiles each of `pages`, the layout, and every file that they name. */
export function checkTemplates(
  catalog: Catalog,
  pages: readonly string[],
  { raw = false, listProject }: CheckOptions = {},
): Report {
  const { layout } = catalog.settings
  const layoutName = layout === false ? undefined : fullName(catalog, layout)
  const names = new Set(layoutName === undefined ? pages : [...pages, layoutName])
  const inspections = new Map<string, Inspection>()
  const isAdded = (name: string) => addedSyntaxOf(name, catalog.settings) !== undefined
  for (const name of names) {
    const inspection = inspect(catalog, name, name === layoutName, raw)
    inspections.set(name, inspection)
    for (const { file } of inspection.dependencies) {
      // An EJS view reads any file that it includes as EJS, so a script that it includes is not checked as a template.
      if (!isAdded(name) || isAdded(file.source.name)) names.add(file.source.name)
    }
  }

  // A partial is checked where it is included. On its own, part of a script may look like broken HTML.
  const partials = partialsAmong(inspections, (name, page) => isAdded(name) === isAdded(page))
  const all = [...inspections.values()]
  const parents = new Set(all.flatMap(({ ancestors }) => ancestors.map(({ file }) => file.source.name)))
  const isWhole = (name: string) => !partials.has(name) && !parents.has(name)
  const pushes = new PushCheck(catalog, listProject)
  const real = [...inspections].flatMap(([name, { findings, doubts, inMarkup, inMacros, dependencies }]) => [
    ...findings.filter(
      ({ severity, error }) => !(severity === 'error' && error.code === 'unsafe-context' && partials.has(name)),
    ),
    ...(partials.has(name) ? [] : doubts),
    ...(isWhole(name) ? inMarkup : []),
    ...inMacros,
    // What a file that does not compile would have used is not known.
    ...(findings.some(isFatal) || isAdded(name)
      ? []
      : pushes.warnings(name, dependencies, isWhole(name)).map(asWarning)),
  ])
  return {
    names: [...names],
    findings: withoutRepeats(real.filter((finding) => isFatal(finding) || !isIgnored(finding.error))),
    dependencies: all.flatMap((inspection) => inspection.dependencies),
    printedAsData: new Set(all.flatMap((inspection) => inspection.printedAsData)),
  }
}

/** Whether it stops a page from compiling. No comment can silence such a finding. */
function isFatal({ severity, error }: Finding): boolean {
  return severity === 'error' && error.code !== 'no-such-block'
}

/** A template's name with its extension. A name that cannot be loaded stays as it is, and is reported like any other. */
function fullName(catalog: Catalog, name: string): string {
  try {
    return catalog.named(name).source.name
  } catch {
    return name
  }
}

function inspect(catalog: Catalog, name: string, isLayout: boolean, listsRaw: boolean): Inspection {
  const inspection: Inspection = {
    findings: [],
    doubts: [],
    inMarkup: [],
    printedAsData: [],
    inMacros: [],
    ancestors: [],
    dependencies: [],
  }
  const add = (severity: Finding['severity'], error: TemplateError) => inspection.findings.push({ severity, error })
  try {
    const file = catalog.named(name)
    // The async form is the one in which a file may await.
    const added = catalog.added(file, wholePage('async', file.autoescape, file.language), inspection.dependencies)
    if (added) {
      for (const error of added.missingIncludes()) add('error', error)
      inspection.doubts.push(...doubtWarnings(added.doubts, listsRaw).map(asWarning))
      return inspection
    }
    for (const warning of [...sourceWarnings(catalog, file), ...outsideBlocks(catalog.parsed(file))])
      add('warning', warning)
    for (const error of orphanBlocks(catalog, file, inspection.ancestors)) add('error', error)
    inspection.inMacros.push(...macroFaults(catalog, file, listsRaw))
    const { steps, doubts } = catalog.program(
      file,
      (isLayout ? asLayout : wholePage)('bytes', file.autoescape, file.language),
      false,
      [],
      inspection.dependencies,
    )
    for (const warning of [
      ...placeWarnings(steps),
      ...queryWarnings(steps),
      ...cacheWarnings(steps, catalog.settings.globals),
    ])
      add('warning', warning)
    inspection.doubts.push(...doubtWarnings(doubts, listsRaw).map(asWarning))
    inspection.inMarkup.push(...markupWarnings(catalog, file, steps).map(asWarning))
    inspection.printedAsData.push(...printedAsData(steps))
    // Linking makes that variable for a layout that prints it, or that runs code which could.
    if (isLayout && !usageOf(steps).assigned.has('body'))
      add('warning', errorAt(startOf(file.source), 'no-such-variable', SHOWS_NO_PAGE))
  } catch (error) {
    add('error', locate(error, wholeFile(name)))
  }
  return inspection
}

function asWarning(error: TemplateError): Finding {
  return { severity: 'warning', error }
}

function macroFaults(catalog: Catalog, file: TemplateFile, listsRaw: boolean): Finding[] {
  try {
    if (declarationsOf(catalog.parsed(file)).exports.size === 0) return []
    const { steps, doubts } = catalog.program(file, asImport('bytes', file.autoescape, 'html'), false)
    return [...doubtWarnings(doubts, listsRaw), ...markupWarnings(catalog, file, steps)].map(asWarning)
  } catch (error) {
    return [{ severity: 'error', error: locate(error, wholeFile(file.source.name)) }]
  }
}

/** The files that some page includes. Those that only include each other are left out, so they are checked as pages. */
function partialsAmong(
  inspections: ReadonlyMap<string, Inspection>,
  isCopiedInto: (name: string, page: string) => boolean,
): Set<string> {
  const namesIn = (dependencies: readonly Dependency[] = []) => dependencies.map(({ file }) => file.source.name)
  return new Set(
    [...inspections].flatMap(([page, { ancestors, dependencies }]) =>
      namesIn(dependencies).filter(
        (name) =>
          isCopiedInto(name, page) &&
          !namesIn(ancestors).includes(name) &&
          !namesIn(inspections.get(name)?.dependencies).includes(page),
      ),
    ),
  )
}

/** Sorts the findings. One that several pages lead to is kept once, with its shortest chain of includes. */
export function withoutRepeats(findings: readonly Finding[]): Finding[] {
  const directLast = findings.toSorted((a, b) => a.error.includeStack.length - b.error.includeStack.length).reverse()
  return [...new Map(directLast.map((finding) => [finding.error.message, finding])).values()].sort(
    ({ error: a }, { error: b }) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column,
  )
}

function orphanBlocks(catalog: Catalog, file: TemplateFile, ancestors: Dependency[]): TemplateError[] {
  const { orphans, blocks } = resolveFamily(catalog.parsed(file), undefined, catalog.filesFor(file, ancestors), [])
  return orphans.map(({ block: { name, span } }) =>
    errorAt(
      { span, via: undefined },
      'no-such-block',
      `no parent has a block ${quote(name)}, so it never shows${didYouMean(name, blocks.keys())}`,
    ),
  )
}
