import fs from 'node:fs'
import type { EngineOptions } from '#core'
import { isThenable, LRUCache } from '#internal'
import { Environment } from './environment.js'
import { escapeXML } from './escape.js'
import { optionsFromExpress, warnOfOptionsIn } from './express.js'
import type * as types from './options.js'
import {
  type AsyncTemplateFunction,
  type Cache,
  type Data,
  type Defaults,
  type Options,
  ownOptions,
  type RenderFileCallback,
  type TemplateFunction,
} from './options.js'
import { resolveInclude } from './paths.js'
import { syntaxWith } from './syntax.js'

export type {
  AsyncTemplateFunction,
  Cache,
  Data,
  EscapeCallback,
  IncluderCallback,
  IncluderResult,
  Options,
  RenderFileCallback,
  TemplateFunction,
} from './options.js'
export { escapeXML, resolveInclude }

type Sync = Options & { async?: false | undefined }
type Async = Options & { async: true }

/** The `renderFile` that is running, if one is. */
let rendering: { readonly data: Data; readonly options: Options } | undefined

/** A function that renders `source`. */
export function compile(source: string, options?: Sync): TemplateFunction
export function compile(source: string, options: Async): AsyncTemplateFunction
export function compile(source: string, options?: Options): TemplateFunction | AsyncTemplateFunction
export function compile(source: string, options?: Options): TemplateFunction | AsyncTemplateFunction {
  const own = ownOptions(options)
  return new Environment(own, ejs).compiledTemplate(own.filename, checked(source))
}

export function render(source: string, data?: Data, options?: Sync): string
export function render(source: string, data: Data | undefined, options: Async): Promise<string>
export function render(source: string, data?: Data, options?: Options): string | Promise<string>
export function render(source: string, data?: Data, options?: Options): string | Promise<string> {
  if (!options) warnOfOptionsIn(data)
  // A layout library's helper renders a partial with the very data of the page, and counts on the page's options.
  const inherited =
    !options && rendering && rendering.data === data ? { ...rendering.options, cache: false } : undefined
  return templateFor(ownOptions(options ?? inherited), checked(source))(data)
}

/** Renders a file for a callback or, without one, a promise. */
export function renderFile<Result>(path: string, callback: RenderFileCallback<Result>): Result
export function renderFile<Result>(path: string, data: Data, callback: RenderFileCallback<Result>): Result
export function renderFile<Result>(
  path: string,
  data: Data,
  options: Options,
  callback: RenderFileCallback<Result>,
): Result
export function renderFile(path: string, data?: Data, options?: Options): Promise<string>
export function renderFile(this: unknown, path: string, ...rest: unknown[]): unknown {
  const callback =
    typeof rest.at(-1) === 'function' ? (rest.pop() as (error: unknown, html?: string) => void) : undefined
  const [data, given] = rest as [Data | undefined, Options | undefined]
  const run = (): string | Promise<string> => {
    const options = given ? ownOptions(given) : optionsFromExpress(data, this)
    options.filename = path
    const outer = rendering
    rendering = data && { data, options }
    try {
      return templateFor(options, undefined)(data)
    } finally {
      rendering = outer
    }
  }
  if (!callback) return new (ejs.promiseImpl ?? Promise)((resolve) => resolve(run()))

  let page: string | Promise<string>
  try {
    page = run()
  } catch (error) {
    return callback(error)
  }
  return isThenable(page) ? page.then((html) => callback(null, html), callback) : callback(null, page)
}

/** For `app.engine`. */
export const __express: (path: string, data: object, callback: (error: unknown, html?: string) => void) => void =
  renderFile

/** Forgets the files that were read under the option `cache`. */
export function clearCache(): void {
  const { cache } = ejs
  if (cache.reset) cache.reset()
  else cache.clear?.()
}

/** A source with its options, to be compiled later. */
export class Template {
  readonly templateText: string
  readonly opts: Options

  constructor(source: string, options?: Options) {
    this.templateText = source
    this.opts = ownOptions(options)
  }

  compile(): TemplateFunction | AsyncTemplateFunction {
    return compile(this.templateText, this.opts)
  }
}

function templateFor(options: Options, source: string | undefined): TemplateFunction {
  const { cache, filename } = options
  if (!cache) return new Environment(options, ejs).template(filename, source)
  if (!filename) throw new TypeError('cache option requires a filename')
  const cached = ejs.cache.get(filename)
  if (cached) return cached
  const template = new Environment(options, ejs).compiledTemplate(filename, source)
  ejs.cache.set(filename, template)
  return template
}

function checked(source: unknown): string {
  if (typeof source === 'string') return source
  throw new TypeError(`a template's source must be a string, not ${source === null ? 'null' : typeof source}`)
}

const templates = new LRUCache<string, TemplateFunction>({ max: 10_000 })

export const cache: Required<Omit<Cache, 'clear'>> = {
  get: (path) => templates.get(path),
  set: (path, template) => void templates.set(path, template),
  remove: (path) => void templates.delete(path),
  reset: () => templates.clear(),
}
export const fileLoader: Defaults['fileLoader'] = (path) => fs.readFileSync(path)
export const name = 'ejs'
/** The version of EJS that is followed where its versions differ. */
export const VERSION = '3.1.10'

/** For the option `syntaxes`, which lets an engine's templates and `.ejs` files include each other. */
export const syntax: NonNullable<EngineOptions['syntaxes']>[number] = syntaxWith(() => ejs)

const defaults: Defaults = {
  cache,
  fileLoader,
  resolveInclude,
  promiseImpl: Promise,
  localsName: 'locals',
  delimiter: undefined,
  openDelimiter: undefined,
  closeDelimiter: undefined,
}

const fixed = {
  compile,
  render,
  renderFile,
  __express,
  clearCache,
  escapeXML,
  Template,
  name,
  VERSION,
}

/** Apps assign to its `cache`, `fileLoader`, `resolveInclude`, `localsName` and delimiters. */
const ejs: Defaults & typeof fixed & { syntax: typeof syntax } = { ...defaults, ...fixed, syntax }

/** For code that writes `ejs.Options`. */
declare namespace ejs {
  type AsyncTemplateFunction = types.AsyncTemplateFunction
  type Cache = types.Cache
  type Data = types.Data
  type EscapeCallback = types.EscapeCallback
  type IncluderCallback = types.IncluderCallback
  type IncluderResult = types.IncluderResult
  type Options = types.Options
  type TemplateFunction = types.TemplateFunction
  type RenderFileCallback<Result> = types.RenderFileCallback<Result>
}

export default ejs
