import { builtinFilters, builtinGlobals, builtinTests } from '../views/built-ins.js'
import { renderViewsOf } from '../views/express.js'
import { Views } from '../views/views.js'
import { Base, type Callback, type Untyped } from './base.js'
import type { TemplateError } from './errors.js'
import { leftOutError, NO_PRECOMPILING } from './left-out.js'
import { FileSystemLoader, type ILoaderAny, type Loader, type LoaderSource } from './loaders.js'
import type { ConfigureOptions } from './options.js'

export type TemplateCallback<Result> = Callback<TemplateError, Result>
export type Filter = (this: Untyped, ...args: Untyped[]) => Untyped

export interface Extension {
  tags: string[]
  parse(parser: Untyped, nodes: Untyped, lexer: Untyped): Untyped
}

/** Not a private field, which could not be set from `init`. */
const VIEWS = Symbol('views')

export class Environment extends Base {
  declare opts: ConfigureOptions & { autoescape: boolean }
  declare loaders: Untyped[]
  declare globals: Record<string, Untyped>
  declare filters: Record<string, Filter>
  declare asyncFilters: string[]
  declare tests: Record<string, Filter>
  declare extensions: Record<string, Extension>
  declare extensionsList: Extension[]
  /** @internal */
  declare [VIEWS]: Views

  constructor(loaders?: ILoaderAny | ILoaderAny[] | null, options?: ConfigureOptions) {
    super(loaders, options)
  }

  override init(loaders?: ILoaderAny | ILoaderAny[] | null, options?: ConfigureOptions): void {
    const given = options ?? {}
    const defaults = {
      dev: Boolean(given.dev),
      autoescape: given.autoescape ?? true,
      throwOnUndefined: Boolean(given.throwOnUndefined),
      trimBlocks: Boolean(given.trimBlocks),
      lstripBlocks: Boolean(given.lstripBlocks),
    }
    // Apps read the defaults back from the object that they gave, and change it later.
    this.opts = Object.assign(Object.isFrozen(given) ? { ...given } : given, defaults)
    this.loaders = Array.isArray(loaders) ? loaders : [loaders || new FileSystemLoader('views')]
    this.asyncFilters = []
    this.extensions = {}
    this.extensionsList = []
    this.globals = { ...builtinGlobals() }
    const views = new Views(this, (source) => new Template(source.src, this, source.path))
    Object.defineProperty(this, VIEWS, { value: views, configurable: true })
    defineTable(this, 'filters', { ...builtinFilters() }, (table) => views.functions.watched(table, 'filter'))
    defineTable(this, 'tests', { ...builtinTests() }, (table) => views.functions.watched(table, 'test'))
    for (const loader of this.loaders) views.sources.adopt(loader)
  }

  /** The name that Nunjucks's declarations have for `opts`. */
  get options(): { autoescape: boolean } {
    return this.opts
  }

  set options(value) {
    // A subclass may keep something else under this name.
    Object.defineProperty(this, 'options', { value, writable: true, enumerable: true, configurable: true })
  }

  override on(event: 'load', listener: (name: string, source: LoaderSource, loader: Loader) => void): this
  override on(event: 'update', listener: (name: string, path: string, loader: Loader) => void): this
  override on(event: string | symbol, listener: (...args: Untyped[]) => void): this
  override on(event: string | symbol, listener: (...args: Untyped[]) => void): this {
    return super.on(event, listener)
  }

  invalidateCache(): void {
    for (const loader of this.loaders) loader.cache = {}
  }

  addFilter(name: string, filter: Filter, isAsync?: boolean): this {
    if (isAsync && !this.asyncFilters.includes(name)) this.asyncFilters.push(name)
    this.filters[name] = filter
    return this
  }

  getFilter(name: string): Filter {
    return named(this.filters, 'filter', name)
  }

  addTest(name: string, test: Filter): this {
    this.tests[name] = test
    return this
  }

  getTest(name: string): Filter {
    return named(this.tests, 'test', name)
  }

  addGlobal(name: string, value: Untyped): this {
    this.globals[name] = value
    return this
  }

  getGlobal(name: string): Untyped {
    return named(this.globals, 'global', name)
  }

  addExtension(name: string, extension: Extension): this {
    this.removeExtension(name)
    this.extensions[name] = Object.assign(extension, { __name: name })
    this.extensionsList.push(extension)
    return this
  }

  removeExtension(name: string): void {
    const extension = this.getExtension(name)
    if (!extension) return
    this.extensionsList = this.extensionsList.filter((other) => other !== extension)
    delete this.extensions[name]
  }

  getExtension(name: string): Extension {
    return (Object.hasOwn(this.extensions, name) ? this.extensions[name] : undefined) as Extension
  }

  hasExtension(name: string): boolean {
    return Boolean(this.getExtension(name))
  }

  /** The name to ask a loader for, from inside the template at `parentPath`. */
  resolveTemplate(loader: Untyped, parentPath: string | null | undefined, name: string): string {
    return parentPath && loader.isRelative?.(name) && loader.resolve ? loader.resolve(parentPath, name) : name
  }

  getTemplate(name: string, eagerCompile?: boolean, parentPath?: string | null, ignoreMissing?: boolean): Template
  getTemplate(name: string, callback: Callback<Error, Template>): void
  getTemplate(name: string, eagerCompile?: boolean, callback?: Callback<Error, Template>): void
  getTemplate(name: unknown, ...rest: Untyped[]): Template | undefined {
    const callback = rest.find((argument) => typeof argument === 'function')
    const [eagerCompile, parentPath, ignoreMissing] = rest.map((argument) => argument !== callback && argument)
    const finish = (found: unknown) => {
      const template = (found ?? new Template('', this, '')) as Template
      if (eagerCompile) template.compile()
      return template
    }
    const { sources } = this[VIEWS]
    const request = { name, parentPath: parentPath || undefined, ignoreMissing: Boolean(ignoreMissing) }
    if (name instanceof Template) {
      if (!callback) return finish(name)
      callback(null, finish(name))
    } else if (!callback) return finish(sources.findNow(request))
    else sources.findWithCallback(request, finish, callback)
    return undefined
  }

  render(name: string, context?: object): string
  render(name: string, callback: TemplateCallback<string>): void
  render(name: string, context?: object, callback?: TemplateCallback<string>): void
  render(name: string, context?: object, last?: TemplateCallback<string>): string | null {
    const [data, callback] = withCallback(context, last)
    if (!callback) return this.getTemplate(name).render(data)
    this.getTemplate(name, (error, template) =>
      template ? template.render(data, callback) : process.nextTick(callback, error),
    )
    return null
  }

  renderString(source: string, context?: object): string
  renderString(source: string, context: object | undefined, options: { path?: string }): string
  renderString(source: string, context?: object, callback?: TemplateCallback<string>): void
  renderString(source: string, context: object, options: { path?: string }, callback: TemplateCallback<string>): void
  renderString(source: string, context?: object, third?: Untyped, last?: TemplateCallback<string>): unknown {
    const [options, callback] = withCallback(third, last)
    return new Template(source, this, (options as { path?: string } | undefined)?.path).render(context, callback)
  }

  express(app: object): this {
    const host: Untyped = app
    renderViewsOf(host, (name, data, form, done) => {
      // Apps wrap these to add data or to log, and expect a string.
      const isWrapped = this.render !== OWN_RENDER.env || Template.prototype.render !== OWN_RENDER.template
      if (form === 'string' || isWrapped) return this.render(name, data, done)
      this.getTemplate(name, (error, template) =>
        template ? template.env[VIEWS].renderWithCallback(template, data, form, done) : process.nextTick(done, error),
      )
    })
    host.set('nunjucksEnv', this)
    return this
  }
}

export class Template extends Base {
  declare env: Environment
  declare tmplStr: string
  declare path: string | undefined

  constructor(source: string, env?: Environment | null, path?: string | null, eagerCompile?: boolean) {
    super(source, env, path, eagerCompile)
  }

  override init(source: Untyped, env?: Environment | null, path?: unknown, eagerCompile?: boolean): void {
    if (source?.type === 'code') throw leftOutError('precompiled templates', NO_PRECOMPILING)
    const text = source?.type === 'string' ? source.obj : source
    if (typeof text !== 'string') throw new Error('src must be a string or an object describing the source')
    this.env = env || new Environment()
    this.tmplStr = text
    this.path = typeof path === 'string' ? path : undefined
    if (eagerCompile) this.compile()
  }

  /** Throws if the template has a fault of syntax. */
  compile(): void {
    this.env[VIEWS].check(this)
  }

  render(context?: object): string
  render(callback: TemplateCallback<string>): void
  render(context?: object, callback?: TemplateCallback<string>): void
  render(context?: object, last?: TemplateCallback<string>): string | null {
    const [data, callback] = withCallback(context, last)
    const views = this.env[VIEWS]
    if (!callback) return views.string(this, data)
    views.renderWithCallback(this, data, 'string', callback)
    return null
  }

  /** Gives the template's macros, as functions, and its variables. */
  getExported(callback: Callback<Error, Record<string, Untyped>>): void
  getExported(context: object, callback: Callback<Error, Record<string, Untyped>>): void
  getExported(context: object, last?: Callback<Error, Record<string, Untyped>>): void {
    const [data, callback] = withCallback(context, last)
    if (!callback) throw new TypeError('getExported needs a callback')
    this.env[VIEWS].exportsWithCallback(this, data, callback)
  }
}

const OWN_RENDER = { env: Environment.prototype.render, template: Template.prototype.render }

type Table = Record<string, Filter>

/** Apps also assign a whole new table, which must be watched in its turn. */
function defineTable(env: Environment, key: 'filters' | 'tests', first: Table, watch: (table: Table) => Table): void {
  let watched = watch(first)
  Object.defineProperty(env, key, {
    get: () => watched,
    set(table: Table) {
      if (table !== watched) watched = watch(table)
    },
    enumerable: true,
    configurable: true,
  })
}

/** The argument before a callback may be left out. */
function withCallback<Done>(given: object | undefined, last: Done | undefined): [object | undefined, Done | undefined] {
  return typeof given === 'function'
    ? [undefined, given as Done]
    : [given, typeof last === 'function' ? last : undefined]
}

function named<Value>(table: Record<string, Value>, kind: string, name: string): Value {
  const value = Object.hasOwn(table, name) ? table[name] : undefined
  if (value === undefined) throw new Error(`${kind} not found: ${name}`)
  return value
}
