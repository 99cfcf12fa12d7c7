import type { Dialect } from '../compiler/syntax/dialect.js'
import type { Syntax } from '../compiler/syntax/spelling.js'
import type { TemplateError } from '../errors/errors.js'
import type { MarkupCacheOptions } from '../runtime/parts/cache-store.js'
import type { PartOptions } from '../runtime/parts/recipient.js'
import type { Limits } from '../runtime/program.js'
import type { Receiving } from '../runtime/render.js'
import type { AddedSyntax } from './added-syntax.js'
import type { Library } from './library.js'
import type { TemplateLoader } from './loading/from-loader.js'
import type { Precompiled } from './precompiled.js'

export type Root = string | URL

/** @internal The key of what `strana/nunjucks` changes in an engine. It travels in the options, so the tools get it too. */
export const NUNJUCKS_HOOKS = Symbol('nunjucks hooks')

export interface EngineOptions {
  /** The folder or folders that templates are looked for in, in order. Default: `templates`. */
  root?: Root | readonly Root[] | undefined
  /** Sources by name, looked at before the roots. */
  templates?: Readonly<Record<string, string>> | undefined
  /** Asked for a template after `templates` and before the roots, as often as `cache.revalidate` allows. */
  loader?: TemplateLoader | undefined
  /** The default export of a module that `strana compile` wrote. */
  precompiled?: Precompiled | undefined
  libraries?: readonly Library[] | undefined
  /** Values that every render sees, below its own data. */
  globals?: object | undefined
  /** The syntax of strings, and of files that do not end in `.ptm`, `.dtl` or `.njk`. Default: `strana`. `django` covers `.njk` too. */
  syntax?: Syntax | undefined
  /** Syntaxes from other packages: `[ejs.syntax]`, from `strana/ejs`. */
  syntaxes?: readonly AddedSyntax[] | undefined
  /** Added to a name that is not found as written. Default: `.ptm`, or `.njk` where `syntax` is `nunjucks`. */
  extension?: string | undefined
  /** Whether a missing name is an error. Default: true, but false in Nunjucks's syntax. */
  strict?: boolean | undefined
  /** Printed for a function that cannot be called and, without `strict`, for a missing name. `%s` is the name. */
  stringIfInvalid?: string | undefined
  /** Drop each line that holds only actions or comments. In Nunjucks's syntax, drop the line end after each tag. */
  trimBlocks?: boolean | undefined
  /** In Nunjucks's syntax, drop the indentation before each tag. */
  lstripBlocks?: boolean | undefined
  /** Whether a page's values are escaped. Default: on, except for `*.txt` and `*.txt.ptm`. */
  autoescape?: boolean | ((name: string) => boolean) | undefined
  /** Schemes that a URL from the data may have, beside the usual ones. */
  urlSchemes?: readonly string[] | undefined
  /** `compatible` keeps the entities that Nunjucks and EJS write, and changes only what was unsafe. Default: `place`. */
  escaping?: 'place' | 'compatible' | undefined
  /** More attributes whose values are scripts, such as `data-text`. A name may end in `*`. */
  scriptAttributes?: readonly string[] | undefined
  /** More attributes whose values are URLs, such as `data-src`. A name may end in `*`. */
  urlAttributes?: readonly string[] | undefined
  locale?: string | undefined
  timeZone?: string | undefined
  /** Wraps each page that has no `extends`. It prints the page as `body`. */
  layout?: string | false | undefined
  /** Is given each error that a `try` catches. Default: the adapter's log, or `console.error`. */
  onError?: ((error: TemplateError) => unknown) | undefined
  cache?: CacheOptions | undefined
  limits?: Partial<Limits> | undefined
  /** @internal */
  [NUNJUCKS_HOOKS]?: (Receiving & { readonly dialect: Dialect }) | undefined
}

export interface CacheOptions extends MarkupCacheOptions {
  /** Templates kept. Default: 500. */
  max?: number | undefined
  /** Milliseconds between looks at the disk and the loader. Default: 0. `Infinity` is never. */
  revalidate?: number | undefined
}

export interface CacheStats {
  readonly hits: number
  readonly misses: number
  /** How many templates are kept now. */
  readonly size: number
}

/** A template's name, or a source that is given in its place. */
export type Page = string | { readonly raw: string }

/** The values for one render: an object, or a `Context`. */
export type RenderData = object | null | undefined

export interface RenderOptions extends PartOptions {
  /** Another layout for this render, or `false` for none. */
  layout?: string | false | undefined
  /** Render only this block, or these one after another, with no layout. */
  block?: string | readonly string[] | undefined
  /** The language of numbers and dates in this render, in place of the engine's. */
  locale?: string | undefined
  /** The time zone of dates in this render, in place of the engine's. */
  timeZone?: string | undefined
}

/** What a web framework knows about its views. */
export interface HostOptions {
  /** Looked in before the engine's own roots. They need not exist. */
  root?: Root | readonly Root[] | undefined
  /** Used unless the engine has an `extension` of its own. */
  extension?: string | undefined
  /** Never look at the disk again, unless the engine has a `cache.revalidate` of its own. */
  production?: boolean | undefined
}
