import {
  type Catalog,
  Fault,
  isPromise,
  isText,
  LRUCache,
  languageOf,
  literalText,
  type Settings,
  type Source,
  sourceFrom,
  statementsIn,
  syntaxNamedBy,
  TemplateFile,
  type TemplateFinder,
} from '#internal'
import { UNKNOWN_PATH } from '../api/errors.js'
import { after } from './callbacks.js'
import { handleOf, templateWith } from './handles.js'
import type { TemplateText } from './host.js'
import { type CacheEntry, isNotFoundError, isTemplate, type Request, type Sources } from './sources.js'

const MOST_CHARACTERS = 32 * 1024 * 1024
/** What a file counts for beside its text, so that at most two thousand small ones are kept. */
const CHARACTERS_PER_FILE = 16 * 1024

/** The engine's files for an environment's templates. The same text at the same path is compiled once, however often it is loaded. */
export class Files implements TemplateFinder {
  readonly #sources: Sources
  readonly #settings: Settings
  readonly #ofTemplate = new WeakMap<TemplateText, TemplateFile>()
  readonly #recent = new LRUCache<string, TemplateFile>({
    maxSize: MOST_CHARACTERS,
    sizeCalculation: ({ source }) => source.text.length + CHARACTERS_PER_FILE,
  })
  /** What each name in a file last led to. */
  readonly #answers = new WeakMap<Source, Map<string, { readonly entry: CacheEntry; readonly file: TemplateFile }>>()
  /** The names that each file spells out. */
  readonly #namesIn = new WeakMap<TemplateFile, readonly string[]>()

  constructor(sources: Sources, settings: Settings) {
    this.#sources = sources
    this.#settings = settings
  }

  of(template: TemplateText): TemplateFile {
    const { tmplStr: text, path } = template
    const known = this.#ofTemplate.get(template)
    if (known?.source.text === text) return known
    const key = path ? `path ${path}` : `text ${text}`
    const recent = this.#recent.get(key)
    const file = recent?.source.text === text ? recent : this.#make(key, path || UNKNOWN_PATH, text)
    this.#recent.set(key, file)
    this.#ofTemplate.set(template, file)
    return file
  }

  /** Each render asks again for every file that its page was compiled from, so the last answer is kept while it holds. */
  load(name: string, from: Source | undefined): TemplateFile {
    const known = from && this.#answers.get(from)?.get(name)
    if (known && this.#sources.isStillCached(known.entry)) return known.file
    const template = templateWith(name) ?? this.#find(name, from?.name)
    const file = this.of(template)
    const entry = this.#sources.entryOf(template)
    if (from && entry) this.#answers.set(from, (this.#answers.get(from) ?? new Map()).set(name, { entry, file }))
    return file
  }

  /** Turns a computed name, or a `Template`, into a name that `load` can answer at once. It is a promise if a loader is async. */
  nameFor(catalog: Catalog, given: unknown, from: string): unknown {
    const { areAsync } = this.#sources
    if (isTemplate(given)) return after(areAsync && this.fetchNamedIn(catalog, this.of(given)), () => handleOf(given))
    return areAsync && isText(given) ? after(this.#fetch(catalog, String(given), from, new Set()), () => given) : given
  }

  /** Has async loaders fetch what a file names, and what those name. Faults are left for compiling, which knows their places. */
  fetchNamedIn(catalog: Catalog, file: TemplateFile, seen = new Set<string>()): unknown {
    if (seen.has(file.key)) return undefined
    seen.add(file.key)
    const pending = this.#names(catalog, file).map((name) => this.#fetch(catalog, name, file.source.name, seen))
    return pending.some(isPromise) ? Promise.all(pending) : undefined
  }

  #find(name: string, from: string | undefined): TemplateText {
    try {
      const found = this.#sources.findNow(requestFor(name, from, mayLackExtension(name, from)))
      if (found) return found
    } catch (error) {
      if (!isNotFoundError(error)) throw error
      if (!mayLackExtension(name, from)) throw new Fault('template-not-found', error.message, { cause: error })
    }
    return this.#find(`${name}.ptm`, from)
  }

  #fetch(catalog: Catalog, name: string, from: string, seen: Set<string>): unknown {
    const leaveFault = () => undefined
    try {
      const fetched = after(this.#sources.find(requestFor(name, from, true)), (found) => {
        if (found) return this.fetchNamedIn(catalog, this.of(found), seen)
        return mayLackExtension(name, from) ? this.#fetch(catalog, `${name}.ptm`, from, seen) : undefined
      })
      return isPromise(fetched) ? fetched.catch(leaveFault) : undefined
    } catch {
      return leaveFault()
    }
  }

  #names(catalog: Catalog, file: TemplateFile): readonly string[] {
    let names = this.#namesIn.get(file)
    if (!names) {
      const tags = statementsIn(catalog.parsed(file).body, 'extends', 'include', 'import', 'component')
      names = [...new Set(tags.flatMap(({ name }) => literalText(name) ?? []))]
      this.#namesIn.set(file, names)
    }
    return names
  }

  #make(key: string, name: string, text: string): TemplateFile {
    const { autoescape, sourceBytes } = this.#settings
    const checked = sourceFrom(name, text, sourceBytes)
    // Nunjucks prints a byte order mark, and escapes a text file although `<` opens no tag in it.
    const source = isInStranaSyntax(name) ? checked : { name, text }
    return new TemplateFile(key, source, autoescape(name), /\.txt$/i.test(name) ? 'text' : languageOf(name))
  }
}

export function isInStranaSyntax(name: string): boolean {
  return (syntaxNamedBy(name) ?? 'nunjucks') !== 'nunjucks'
}

/** Views in Strana's own syntax leave `.ptm` out of the names in them. */
function mayLackExtension(name: string, from: string | undefined): boolean {
  return from !== undefined && isInStranaSyntax(from) && !name.endsWith('.ptm')
}

function requestFor(name: string, from: string | undefined, ignoreMissing: boolean): Request {
  return { name, parentPath: from === UNKNOWN_PATH ? undefined : from, ignoreMissing }
}
