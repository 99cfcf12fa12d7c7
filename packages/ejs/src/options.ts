import { own } from '#internal'
import type { ViewSettings } from './compiler/view.js'

// biome-ignore lint/suspicious/noExplicitAny: code that is written for @types/ejs reads and passes anything here
type Anything = any

export interface Data {
  [name: string]: Anything
}

export type TemplateFunction = (data?: Data) => string
export type AsyncTemplateFunction = (data?: Data) => Promise<string>
export type EscapeCallback = (markup?: Anything) => string
export type RenderFileCallback<Result> = (error: Error | null, html: string) => Result
export type IncluderResult = { filename?: string | undefined; template?: string | undefined }
/** `parsedPath` is the file that the name would give, and is undefined if there is none. */
export type IncluderCallback = (originalPath: string, parsedPath: string) => IncluderResult | undefined

/** Where compiled files are kept under the option `cache`, by their paths. An `LRUCache` or a `Map` will do. */
export interface Cache {
  get(path: string): TemplateFunction | undefined
  set(path: string, template: TemplateFunction): unknown
  remove?(path: string): unknown
  reset?(): unknown
  clear?(): unknown
}

export interface Options {
  /** The file that the source comes from. Includes are relative to it, and errors name it. */
  filename?: string | undefined
  /** Read each file once. It needs a `filename`. */
  cache?: boolean | undefined
  /** Where an include that starts with `/` is looked for. */
  root?: string | readonly string[] | undefined
  /** Where any other is looked for, after the folder of the file that names it. */
  views?: string | readonly string[] | undefined
  /** Picks the file, or gives the source, for an include. */
  includer?: IncluderCallback | undefined
  /** Allow `await`, and give a promise. So does each `include`. */
  async?: boolean | undefined
  /** What `this` is in a file. */
  context?: Anything
  /** Default: `%`. */
  delimiter?: string | undefined
  /** Default: `<`. */
  openDelimiter?: string | undefined
  /** Default: `>`. */
  closeDelimiter?: string | undefined
  /** Drop empty lines, and the white space at both ends of each line. */
  rmWhitespace?: boolean | undefined
  /** Run in strict mode, where the data is only `locals`. */
  strict?: boolean | undefined
  /** With `false`, the data is only `locals`. */
  _with?: boolean | undefined
  /** Another name for `locals`. */
  localsName?: string | undefined
  /** Keys of the data that are variables in any case. */
  destructuredLocals?: readonly string[] | undefined
  /** With `false`, a file works on a copy of the data's own keys, as from EJS 6 on. */
  unsafePrototypeLocals?: boolean | undefined
  /** The name of a function that writes its argument as it is. */
  outputFunctionName?: string | undefined
  /** Escapes each `<%= %>`, in place of all of Strana's escaping. */
  escape?: EscapeCallback | undefined
  escapeFunction?: EscapeCallback | undefined
  /** Default: `compatible`, which keeps each sound page as it was. */
  escaping?: 'compatible' | 'place' | undefined
  /** Schemes that a URL from the data may have, beside the usual ones. */
  urlSchemes?: readonly string[] | undefined
  /** More attributes whose values are scripts, such as `data-text`. A name may end in `*`. */
  scriptAttributes?: readonly string[] | undefined
  /** More attributes whose values are URLs, such as `data-src`. A name may end in `*`. */
  urlAttributes?: readonly string[] | undefined
  /** Log the generated code. */
  debug?: boolean | undefined
  /** It has no effect: errors are always located. */
  compileDebug?: boolean | undefined
  /** It has no effect. */
  beautify?: boolean | undefined
  /** Only `false`: a compiled file needs Strana to run. */
  client?: false | undefined
}

/** What can be set on the package itself, for all files. */
export interface Defaults {
  cache: Cache
  fileLoader: (path: string) => string | { toString(): string }
  resolveInclude: (name: string, filename: string, isDir?: boolean) => string
  promiseImpl: PromiseConstructorLike | undefined
  localsName: string
  delimiter: string | undefined
  openDelimiter: string | undefined
  closeDelimiter: string | undefined
}

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u

/** A copy, since callers change their options later, with nothing from a prototype that may be polluted. */
export function ownOptions(given: Options | null | undefined): Options {
  const options: Options = own(given ?? {})
  if (options.client) {
    throw new TypeError(
      'the option "client" is not supported, since a compiled file needs Strana to run; keep the ejs package for templates that run in a browser',
    )
  }
  return options
}

/** @internal */
export function settingsOf(options: Options, defaults: Defaults): ViewSettings {
  const { outputFunctionName } = options
  const destructuredLocals = options.destructuredLocals || []
  const localsName = options.localsName || defaults.localsName || 'locals'
  checkName('localsName', localsName)
  if (outputFunctionName) checkName('outputFunctionName', outputFunctionName)
  for (const [index, name] of destructuredLocals.entries()) checkName(`destructuredLocals[${index}]`, name)
  return {
    openDelimiter: options.openDelimiter || defaults.openDelimiter || '<',
    delimiter: options.delimiter || defaults.delimiter || '%',
    closeDelimiter: options.closeDelimiter || defaults.closeDelimiter || '>',
    rmWhitespace: Boolean(options.rmWhitespace),
    strict: Boolean(options.strict),
    async: Boolean(options.async),
    readsData: !options.strict && (options._with === undefined || Boolean(options._with)),
    copiesData: options.unsafePrototypeLocals === false,
    localsName,
    outputFunctionName: outputFunctionName || undefined,
    destructuredLocals: [...destructuredLocals],
    hasOwnEscape: Boolean(options.escape || options.escapeFunction),
    awaitsIncludes: false,
  }
}

function checkName(option: string, name: unknown): void {
  if (typeof name !== 'string' || !IDENTIFIER.test(name)) throw new TypeError(`${option} is not a valid JS identifier.`)
}
