import { setImmediate } from 'node:timers/promises'
import type { TemplateError } from '#core'
import { formatPosition, type Settings } from '#internal'
import { type CheckOptions, checkTemplates, type Finding, type Report, withoutRepeats } from '../check.js'
import { asErrorCode, isOnlyAWarning } from '../codes.js'
import { isIgnored } from '../ignored.js'
import { HelperWarning } from '../source-warnings.js'
import type { TypeChecker } from './checker.js'

/** All that `strana check` finds, with the mistakes in types. */
export async function checkWithTypes(
  checker: TypeChecker,
  pages: readonly string[],
  options?: CheckOptions,
): Promise<Report> {
  const { catalog } = checker
  await checker.update([...pages, ...layoutOf(catalog.settings)])
  // TypeScript 7 works in its own process while the templates are compiled here.
  const compiling = setImmediate().then(() => checkTemplates(catalog, pages, options))
  const [typeErrors, helpers, report] = await Promise.all([checker.errors(), checker.locals(), compiling])
  // At one position, the compiler's error wins over a type error, and a type error over the compiler's warning.
  const refused = new Set(
    report.findings.flatMap(({ severity, error }) => (severity === 'error' ? formatPosition(error) : [])),
  )
  const added = typeErrors.filter((error) => !refused.has(formatPosition(error)) && isReal(error, report))
  const settled = new Set(added.filter((error) => !isOnlyAWarning(error)).map(formatPosition))
  const graded = added.map((error): Finding => ({ severity: isOnlyAWarning(error) ? 'warning' : 'error', error }))
  const kept = [...report.findings, ...graded.filter(({ error }) => !isIgnored(error))].filter(
    ({ severity, error }) =>
      severity === 'error' ||
      !(settled.has(formatPosition(error)) || (error instanceof HelperWarning && helpers.includes(error.helper))),
  )
  return { ...report, findings: withoutRepeats(kept) }
}

/** False for a `printed-object` warning at a print that becomes JSON, which only compiling can tell. */
function isReal(error: TemplateError, { printedAsData }: Report): boolean {
  return error.code !== asErrorCode('printed-object') || !printedAsData.has(formatPosition(error))
}

function layoutOf({ layout }: Settings): string[] {
  return layout === false ? [] : [layout]
}
