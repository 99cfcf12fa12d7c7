import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver'
import { checkTemplates, type Finding, hasTypes } from '#check'
import { checkWithTypes } from '#check/types'
import { formatPosition, type Span, statementsIn } from '#internal'
import type { Document } from '../project/documents.js'
import { FEW_PAGES, Uses } from '../project/uses.js'
import type { Views } from '../project/views.js'

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
}
export const FAULT_IS_HERE = 'the fault is here'
const TOP = { start: 0, end: 0 }

/** What `strana check --types` finds, for the files that are open. */
export class Diagnostics {
  readonly #views: Views
  readonly #configFault: string | undefined
  /** The pages in which an open file had findings. Each check includes them, so that those findings do not flicker. */
  #withFindings = new Set<string>()

  constructor(views: Views, configFault: string | undefined) {
    this.#views = views
    this.#configFault = configFault
  }

  /** Checks each file in a few of the pages that use it, and in `more`. `unchecked` are the others that use one. */
  async of(open: readonly Document[], more: readonly string[]) {
    const views = this.#views
    await views.refresh()
    const uses = new Uses(views)
    const named = new Map(open.map((document) => [views.nameOf(document.file) as string, document]))
    const reaching = [...named.keys()].map((name) => [...uses.reaching(name)])
    const few = reaching.flatMap((names) => {
      const first = names.filter((name) => !uses.isPartial(name)).slice(0, FEW_PAGES)
      return names.filter((name) => uses.isPartial(name) || first.includes(name) || this.#withFindings.has(name))
    })
    const pages = [...new Set([...few, ...more])]
    const options = { listProject: () => views.names }
    const { findings } =
      (await views.types.ask((checker) => checkWithTypes(checker, pages, options))) ??
      checkTemplates(views.catalog, pages, options)

    const isOpen = ({ source }: Span) => named.has(source.name)
    const shown = findings.filter(({ error }) => error.spans.some(isOpen))
    // Several pages may word one fault differently. One of those pages is enough.
    const byPosition = new Map(shown.toReversed().map((one) => [`${formatPosition(one.error)}:${one.error.code}`, one]))
    this.#withFindings = new Set(
      [...byPosition.values()].flatMap(({ error }) => error.spans.map(({ source }) => source.name)),
    )
    const found = new Map<Document, Diagnostic[]>()
    for (const [name, document] of named) {
      const placed = findings.flatMap((finding) => {
        const span = spanIn(name, finding, uses)
        return span ? this.#diagnostic(finding, span, document) : []
      })
      found.set(document, [...placed, ...this.#notes(name, document)])
    }
    return {
      found,
      withFindings: this.#withFindings,
      unchecked: [...new Set(reaching.flat())].filter((name) => !pages.includes(name)),
    }
  }

  #diagnostic({ severity, error }: Finding, span: Span, document: Document): Diagnostic {
    const relatedInformation = error.spans.flatMap((other, index) => {
      const location = this.#views.locationOf(other)
      const message = index === 0 ? FAULT_IS_HERE : 'reached from here'
      return other === span ? [] : { location: this.#views.documents.read(location.path).locationOf(location), message }
    })
    return {
      range: document.rangeOf(span),
      severity: SEVERITIES[severity],
      source: 'strana',
      code: error.code,
      message: span === error.spans[0] ? error.reason : error.message,
      relatedInformation,
    }
  }

  /** What is not being checked, and why. A file with no diagnostics would otherwise pass for a sound one. */
  #notes(name: string, document: Document): Diagnostic[] {
    const note = (severity: keyof typeof SEVERITIES, span: typeof TOP, message: string): Diagnostic[] => [
      { range: document.rangeOf(span), severity: SEVERITIES[severity], source: 'strana', code: 'set-up', message },
    ]
    const { fault } = this.#views.types
    const file = this.#views.parsed(name)
    const typed = file && hasTypes(file) ? statementsIn(file.body, 'props', 'macro') : []
    const tag = typed.find(({ kind }) => kind === 'props') ?? typed[0]
    return [
      ...(this.#configFault === undefined ? [] : note('warning', TOP, this.#configFault)),
      ...(fault !== undefined && tag ? note('information', tag.span, `types are not checked: ${fault}`) : []),
    ]
  }
}

/** Where the template `name` shows a finding: at its own place, or for an error elsewhere, at the tag that leads there. */
function spanIn(name: string, { severity, error }: Finding, uses: Uses): Span | undefined {
  if (error.file === name) return error.spans[0]
  if (severity === 'warning') return undefined
  const tag = error.spans.find(({ source }) => source.name === name)
  if (tag || error.spans.length > 1) return tag
  return uses.in(name).find(({ target }) => uses.reachedFrom(target).has(error.file))?.span
}
