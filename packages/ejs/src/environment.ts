import {
  locate,
  own,
  type PageLanguage,
  Render,
  type Settings,
  type Source,
  settingsFrom,
  startOf,
  Warnings,
} from '#internal'
import { compileView, languageOfView } from './compiler/compile.js'
import type { Files } from './compiler/link.js'
import type { ViewSettings } from './compiler/view.js'
import { asEjsError } from './errors.js'
import { escapeXML } from './escape.js'
import { instantiate } from './instantiate.js'
import { type Defaults, type Options, settingsOf, type TemplateFunction } from './options.js'
import { includePath, notFound } from './paths.js'
import { type FileFunction, type Host, type Inclusion, rendered, renderedAsync } from './runtime.js'
import { type Dependency, type ViewFile, viewFile } from './view-file.js'

/** Requests can spell one file's name in endless ways. */
const MOST_PATHS = 1000

const warnings = new Warnings()
/** The file behind each function. `ejs.cache` may also hold functions of the app's own. */
const fileOfTemplate = new WeakMap<TemplateFunction, ViewFile>()

/** Finds, compiles and runs files under one set of EJS's options. */
export class Environment implements Host {
  readonly context: unknown
  readonly escape: Host['escape']
  readonly #options: Options
  readonly #defaults: Defaults
  readonly #settings: ViewSettings
  readonly #engineSettings: Settings
  readonly #key: string
  /** Under `cache`, the path that each name in a file has given. */
  readonly #paths = new WeakMap<ViewFile, Map<string, string>>()
  readonly #variants = new Map<string, string>()

  constructor(options: Options, defaults: Defaults) {
    this.context = options.context
    this.escape = options.escape || options.escapeFunction || escapeXML
    this.#options = options
    this.#defaults = defaults
    this.#settings = settingsOf(options, defaults)
    this.#engineSettings = engineSettingsFor(options)
    const { escaping, scriptAttributes, urlAttributes } = this.#engineSettings
    this.#key = `${escaping} ${scriptAttributes} ${urlAttributes} ${JSON.stringify(this.#settings)}`
  }

  /** The function for a file, which is read unless its `text` is given. It compiles the file when it is first called. */
  template(path: string | undefined, text: string | undefined): TemplateFunction {
    return this.#template(this.#file(path, text))
  }

  /** As `template`, for a function that is kept: a fault in the file's syntax is thrown at once. */
  compiledTemplate(path: string | undefined, text: string | undefined): TemplateFunction {
    const file = this.#file(path, text)
    try {
      this.#compiled(file, languageOfView(file.name), this.#settings.async)
    } catch (error) {
      rethrow(error)
    }
    return this.#template(file)
  }

  include(render: Render, name: unknown, data: object, depth: number, { from, language, waits }: Inclusion): unknown {
    if (typeof name !== 'string') throw new TypeError(`the name of an include must be a string, not ${typeof name}`)
    const file = this.#included(name, from as ViewFile)
    if (typeof file === 'function') return file(data)
    const run = this.#compiled(
      file,
      language === undefined || language === 'html' ? languageOfView(file.name) : language,
      waits,
    )
    return (waits ? renderedAsync : rendered)(run, 'content', render, this, data, depth)
  }

  #template(file: ViewFile): TemplateFunction {
    const { async } = this.#settings
    const language = languageOfView(file.name)
    const template: TemplateFunction = (data) => {
      try {
        const run = this.#compiled(file, language, async)
        const render = new Render(this.#engineSettings, undefined)
        const page = (async ? renderedAsync : rendered)(run, 'string', render, this, Object(data ?? {}), 0)
        return (async ? (page as Promise<string>).catch(rethrow) : page) as string
      } catch (error) {
        return rethrow(error)
      }
    }
    fileOfTemplate.set(template, file)
    return template
  }

  #file(path: string | undefined, text: string | undefined): ViewFile {
    const read = () => String(this.#defaults.fileLoader(path as string)).replace(/^\ufeff/, '')
    return viewFile(path, text ?? read(), this.#options)
  }

  #included(name: string, from: ViewFile): ViewFile | TemplateFunction {
    const options = this.#options
    const { cache } = this.#defaults
    const found = this.#pathOf(name, from)
    const chosen = options.includer && own(options.includer(name, found as string) ?? {})
    const path = chosen?.filename || found
    const text = chosen?.template
    if (path === undefined && text === undefined) throw notFound(name, from.path, options)
    if (!options.cache || path === undefined) return this.#file(path, text)
    const template = cache.get(path)
    if (template) return fileOfTemplate.get(template) ?? template
    const file = this.#file(path, text)
    cache.set(path, this.#template(file))
    return file
  }

  #pathOf(name: string, from: ViewFile): string | undefined {
    const known = this.#paths.get(from)
    const remembered = known?.get(name)
    if (remembered !== undefined) return remembered
    const path = includePath(name, from.path, this.#options, this.#defaults)
    if (this.#options.cache && path !== undefined)
      this.#paths.set(from, (known && known.size < MOST_PATHS ? known : new Map()).set(name, path))
    return path
  }

  #compiled(file: ViewFile, language: PageLanguage, async: boolean): FileFunction {
    const key = this.#variant(async ? `async ${language}` : language)
    const known = file.compilations.get(key)
    if (known?.dependencies.every(this.#isCurrent)) return known.run
    const dependencies: Dependency[] = []
    try {
      const files = this.#filesFor(dependencies)
      const settings = { ...this.#settings, async }
      const program = compileView({ source: file, language, settings, escaping: this.#engineSettings, files })
      if (this.#options.debug) console.log(program.code)
      const run = instantiate(program, warnings)
      file.compilations.set(key, { run, dependencies })
      return run
    } catch (error) {
      throw locate(error, startOf(file))
    }
  }

  /** The key of a compilation. It is long, so it is made and hashed only once. */
  #variant(use: string): string {
    const key = this.#variants.get(use) ?? `${use} ${this.#key}`
    this.#variants.set(use, key)
    return key
  }

  readonly #isCurrent = ({ name, from, file }: Dependency): boolean => {
    const now = this.#linkable(name, from)
    return now === file || (now?.text === file.text && now.path === file.path)
  }

  /** The file to link in. Nothing if it cannot be loaded, which is an error only in a render that reaches the include. */
  #linkable(name: string, from: ViewFile): ViewFile | undefined {
    try {
      const file = this.#included(name, from)
      return typeof file === 'function' ? undefined : file
    } catch {
      return undefined
    }
  }

  #filesFor(dependencies: Dependency[]): Files {
    const using = (name: string, source: Source, load: (from: ViewFile) => ViewFile | undefined) => {
      const from = source as ViewFile
      const known = dependencies.find((dependency) => dependency.name === name && dependency.from === from)
      const file = known?.file ?? load(from)
      if (file && !known) dependencies.push({ name, from, file })
      return file
    }
    return {
      link: (name, source) => using(name, source, (from) => this.#linkable(name, from)),
      paste: (name, tag) => {
        try {
          return using(name, tag.span.source, (from) => this.#pasted(name, from)) as ViewFile
        } catch (error) {
          throw locate(error, tag)
        }
      },
    }
  }

  #pasted(name: string, from: ViewFile): ViewFile {
    const file = this.#included(name, from)
    if (typeof file !== 'function') return file
    throw new TypeError("ejs.cache holds a function of the app's own for this file, and it has no text to paste")
  }
}

function rethrow(error: unknown): never {
  throw asEjsError(error)
}

const engineSettings = new Map<string, Settings>()

/** The core checks the options for escaping, and supplies the limits. */
function engineSettingsFor({
  escaping = 'compatible',
  urlSchemes,
  scriptAttributes,
  urlAttributes,
}: Options): Settings {
  const key = `${escaping} ${urlSchemes} ${scriptAttributes} ${urlAttributes}`
  const settings = engineSettings.get(key) ?? settingsFrom({ escaping, urlSchemes, scriptAttributes, urlAttributes })
  engineSettings.set(key, settings)
  return settings
}
