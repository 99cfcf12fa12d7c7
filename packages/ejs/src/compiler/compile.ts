import type { Doubt, EscapingSettings, PageLanguage, Source } from '#internal'
import { generate, type ViewProgram } from './generate.js'
import { type Files, type Instance, link } from './link.js'
import { escapePage } from './places.js'
import type { ViewSettings } from './view.js'

export interface CompileRequest {
  readonly source: Source
  readonly language: PageLanguage
  readonly settings: ViewSettings
  readonly escaping: EscapingSettings
  readonly files: Files
}

interface CompiledView extends ViewProgram {
  /** The page, and each use of a file that is linked in. */
  readonly instances: readonly Instance[]
  readonly endsInText: boolean
  readonly doubts: readonly Doubt[]
}

/** From a file to JavaScript source, through the same stages as any template: linking, escaping and generating. */
export function compileView({ source, language, settings, escaping, files }: CompileRequest): CompiledView {
  const page = link(source, settings, files)
  const escaped = escapePage(page, language, escaping)
  const { endsInText, doubts } = escaped
  return { ...generate(page.instances[0] as Instance, escaped), instances: page.instances, endsInText, doubts }
}

/**
 * What a file is written in, by its name. EJS also makes code, settings and plain mail from `app.js.ejs` and the like,
 * whose values are not to be taken for parts of a page.
 */
export function languageOfView(name: string): PageLanguage {
  const extension = /\.([a-z\d]+)$/.exec(name.toLowerCase().replace(/\.ejs$/, ''))?.[1] ?? ''
  if (/^(?:xml|svg|rss|atom)$/.test(extension)) return 'xml'
  return NOT_MARKUP.test(extension) ? 'text' : 'html'
}

const NOT_MARKUP =
  /^(?:te?xt|md|csv|ics|tex|log|[cm]?[jt]sx?|json5?|s?css|less|ya?ml|toml|ini|conf|env|properties|sql|sh|py|rb|go|rs|java|kt|cs|php|vue|svelte)$/
