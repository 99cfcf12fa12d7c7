import { isPromise, LRUCache, markHandled } from '#internal'
import type { Callback, Untyped } from '../api/base.js'
import { TemplateError } from '../api/errors.js'
import type { LoaderSource } from '../api/loaders.js'
import { after, fromCallback, toCallback } from './callbacks.js'
import type { Host, TemplateText } from './host.js'

export interface Request {
  readonly name: unknown
  /** The path of the template that names it. */
  readonly parentPath: string | undefined
  readonly ignoreMissing: boolean
}

/** Where a loader keeps a template. */
export interface CacheEntry {
  readonly loader: Untyped
  readonly name: string
  readonly template: TemplateText
}

type Found = TemplateText | undefined

const MOST_FETCHED = 5000

export function isTemplate(value: Untyped): value is TemplateText {
  // Data from a request can have the fields, but no function.
  return typeof value?.tmplStr === 'string' && typeof value.render === 'function'
}

/** Some loaders throw for a missing file. No other fault may pass for that, or `ignore missing` would hide it. */
export function isNotFoundError(error: Untyped): error is Error {
  return !(error instanceof TemplateError) && (error?.code === 'ENOENT' || /not found/i.test(error?.message))
}

/** Asks an environment's loaders for templates. What is kept lies in each loader's `cache`, where apps look for it and clear it. */
export class Sources {
  readonly #env: Host
  readonly #makeTemplate: (source: LoaderSource) => TemplateText
  readonly #entries = new WeakMap<TemplateText, CacheEntry>()
  /** The last answer to each request that had to wait. Compiling cannot wait, and reads these. */
  #fetched: LRUCache<string, () => Found> | undefined

  constructor(env: Host, makeTemplate: (source: LoaderSource) => TemplateText) {
    this.#env = env
    this.#makeTemplate = makeTemplate
  }

  get areAsync(): boolean {
    return this.#env.loaders.some((loader) => loader.async)
  }

  /** Gives a loader its cache, and passes its events on to the environment. */
  adopt(loader: Untyped): void {
    loader.cache = {}
    if (typeof loader.on !== 'function') return
    loader.on('update', (name: string, path: string | undefined) => {
      // A file may have been asked for by several names.
      for (const [key, template] of Object.entries<TemplateText | null>(loader.cache)) {
        if (key === name || (path !== undefined && template?.path === path)) loader.cache[key] = null
      }
      this.#env.emit('update', name, path, loader)
    })
    loader.on('load', (name: string, source: LoaderSource) => this.#env.emit('load', name, source, loader))
  }

  entryOf(template: TemplateText): CacheEntry | undefined {
    return this.#entries.get(template)
  }

  isStillCached({ loader, name, template }: CacheEntry): boolean {
    return loader.cache?.[name] === template && this.#env.loaders.includes(loader)
  }

  /** The template, from a loader that answers at once or from what `find` has fetched before. */
  findNow(request: Request): Found {
    const cached = this.#cached(request)
    if (cached) return cached
    const fetched = this.#fetched?.get(keyOf(request))
    const found = fetched ? fetched() : this.#ask(request, 0)
    if (!isPromise(found)) return required(found as Found, request)
    markHandled(found)
    throw new Error(`an async loader has not given ${request.name} yet; give the render a callback`)
  }

  /** The template, or a promise of it if a loader answers later. */
  find(request: Request): Found | Promise<Found> {
    const found = this.#cached(request) ?? this.#ask(request, 0)
    if (!isPromise(found)) return required(found as Found, request)
    const remember = (outcome: () => Found) => {
      this.#fetched ??= new LRUCache({ max: MOST_FETCHED })
      this.#fetched.set(keyOf(request), outcome)
      return required(outcome(), request)
    }
    return (found as Promise<Found>).then(
      (template) => remember(() => template),
      (error) =>
        remember(() => {
          throw error
        }),
    )
  }

  findWithCallback<Result>(
    request: Request,
    finish: (found: Found) => Result,
    callback: Callback<Error, Result>,
  ): void {
    toCallback(() => after(this.find(request), finish), callback as Untyped)
  }

  #cached({ name, parentPath }: Request): Found {
    if (typeof name !== 'string') throw new Error(`template names must be a string: ${name}`)
    for (const loader of this.#env.loaders) {
      const template = loader.cache?.[this.#env.resolveTemplate(loader, parentPath, name)]
      if (isTemplate(template)) return template
    }
    return undefined
  }

  /** Asks the loaders in turn, from the one at `index`. */
  #ask(request: Request, index: number): Found | Promise<Found> {
    const loader = this.#env.loaders.at(index)
    if (!loader) return undefined
    const name = this.#env.resolveTemplate(loader, request.parentPath, request.name as string)
    const source = loader.async
      ? fromCallback(
          (done) => loader.getSource(name, done),
          (given) => given,
        )
      : loader.getSource(name)
    return after(source, (given: LoaderSource | undefined) => {
      if (!given) return this.#ask(request, index + 1)
      const template = this.#makeTemplate(given)
      loader.cache ??= {}
      if (given.noCache || name === '__proto__') return template
      loader.cache[name] = template
      this.#entries.set(template, { loader, name, template })
      return template
    })
  }
}

function keyOf({ name, parentPath = '' }: Request): string {
  return `${parentPath}\0${name}`
}

function required(found: Found, { name, ignoreMissing }: Request): Found {
  if (!found && !ignoreMissing) throw new Error(`template not found: ${name}`)
  return found
}
