import { Fault, TemplateError } from '../../errors/errors.js'
import type { Span } from '../../errors/source.js'
import type { Output } from '../output/output.js'
import { putRaw } from '../output/put.js'
import { NO_TEXT } from '../output/text.js'
import type { CompiledTemplate, Render } from '../render.js'
import { kindOf, ready } from '../values/values.js'
import type { Warn } from '../warnings.js'
import { type Entry, type FileVersion, isEntry, pushesOf, Recording, storedPush, withoutNonce } from './cache-entry.js'
import { type DropKeys, digestOf, dropKeysOf } from './cache-keys.js'
import { type Found, LONGEST_TTL, type MarkupCache, type Outcome } from './cache-store.js'
import { type BodyCode, Part } from './part.js'
import { nonceOf } from './recipient.js'
import { snapshot } from './snapshot.js'

/** What a `cache` tag needs of its engine. */
export interface CacheHost {
  readonly cache: MarkupCache
  /** The files that a template was compiled from. */
  filesOf(compiled: CompiledTemplate): FileVersion[]
  isCurrent(file: FileVersion): boolean
}

/** One tag in one compiled template. */
export interface CacheTag extends CacheHost {
  /** A digest of the sources that its body was compiled from. */
  readonly digest: string
  readonly warn: Warn
}

/** How long other renders wait for a run of the same body. After that they run it themselves, in case it hangs. */
const LONGEST_WAIT_MS = 10_000

/** The `drops` of an entry that was rendered without an answer from the store, and so is not kept. */
const UNKNOWN = '?'

export function cached(
  render: Render,
  output: Output,
  tag: CacheTag,
  args: readonly unknown[],
  ttl: unknown,
  variables: readonly unknown[],
  body: BodyCode,
): void {
  const lookup = new Lookup(render, tag, args, ttl)
  const { cache } = tag
  if (cache.isShared)
    tag.warn('STRANA_UNCACHED', 'a plain render cannot wait for the store; use an async one or a stream')
  const found = cache.isShared ? undefined : cache.findInMemory(lookup.key, lookup.dropKeys)
  let outcome = lookup.hit(found)
  if (!outcome) {
    outcome = lookup.outcomeOf(lookup.fork().runAtOnce(body, snapshot(render, variables)), found)
    lookup.keep(outcome)
  }
  lookup.show(outcome, output)
}

export async function cachedAsync(
  render: Render,
  output: Output,
  tag: CacheTag,
  args: readonly unknown[],
  ttl: unknown,
  variables: readonly unknown[],
  body: BodyCode,
): Promise<void> {
  const lookup = new Lookup(render, tag, args, ttl)
  const { key, dropKeys } = lookup
  const { cache } = tag
  const outer = Part.of(render)
  const found = cache.isShared
    ? await outer.wait(cache.findInStore(key, dropKeys).catch(lookup.warnOfStore))
    : cache.findInMemory(key, dropKeys)
  const run = `${key} ${found?.drops}`
  let outcome: Outcome = lookup.hit(found)
  // A template that includes itself must not wait for itself.
  while (!outcome && cache.running.has(run) && !outer.recording?.isWithin(key))
    outcome = withOwnError(await outer.wait(cache.running.get(run) as Promise<Outcome>))

  if (!outcome) {
    const others = shareRun(cache.running, run)
    let keeping: Promise<void> | undefined
    try {
      outcome = lookup.outcomeOf(await lookup.fork().run(body, snapshot(render, variables)), found)
      keeping = lookup.keep(outcome)
    } finally {
      others.tell(withOwnError(outcome))
      // Until the store has the entry, later renders get it from this run.
      if (keeping) void keeping.then(others.end)
      else others.end()
    }
  }
  lookup.show(outcome, output)
}

/** Registers a run for other renders to wait on. `tell` gives them its outcome, and `end` takes it off the list. */
function shareRun(running: Map<string, Promise<Outcome>>, run: string) {
  let tell: (outcome: Outcome) => void = () => {}
  const promise = new Promise<Outcome>((resolve) => {
    tell = resolve
  })
  const end = () => {
    clearTimeout(timer)
    if (running.get(run) === promise) running.delete(run)
    tell(undefined)
  }
  const timer = setTimeout(end, LONGEST_WAIT_MS)
  running.set(run, promise)
  return { tell, end }
}

/** An error gathers the tags that it passes on its way out, so no two renders may share one. */
function withOwnError(outcome: Outcome): Outcome {
  if (!outcome || !('error' in outcome)) return outcome
  const { code, reason, spans, cause } = outcome.error
  return { error: new TemplateError(code, reason, spans[0] as Span, cause === undefined ? undefined : { cause }) }
}

/** One run of a `cache` tag. */
class Lookup {
  readonly key: string
  readonly dropKeys: DropKeys
  readonly #render: Render
  readonly #tag: CacheTag
  readonly #ttl: number

  constructor(render: Render, tag: CacheTag, args: readonly unknown[], ttl: unknown) {
    this.#render = render
    this.#tag = tag
    this.#ttl = millisecondsOf(ttl)
    this.dropKeys = dropKeysOf(args)
    const { locale = processFormats().locale, timeZone = processFormats().timeZone } = render
    this.key = `${this.dropKeys.entry} ${tag.digest} ${locale} ${timeZone}`
  }

  hit(found: Found | undefined): Outcome {
    const entry = found?.value
    if (!isEntry(entry, this.#storedKey) || entry.drops !== found?.drops || entry.expires <= Date.now())
      return undefined
    return entry.files.every(this.#tag.isCurrent) ? { entry, hasFailed: false } : undefined
  }

  fork(): Part {
    const part = Part.of(this.#render).fork()
    part.recording = new Recording(this.key, part.recording)
    return part
  }

  outcomeOf(part: Part, found: Found | undefined): NonNullable<Outcome> {
    if (part.failure) {
      const { error } = part.failure
      if (error instanceof TemplateError) return { error }
      throw error
    }
    const { templates, files, hasFailed } = part.recording as Recording
    const nonce = nonceOf(this.#render)
    const entry: Entry = {
      key: this.#storedKey,
      expires: Date.now() + this.#ttl,
      drops: found?.drops ?? UNKNOWN,
      files: [...new Map([...files, ...[...templates].flatMap(this.#tag.filesOf)])],
      isHtmlOnly: part.render.notes.hasOwnHtmlOnly,
      html: withoutNonce(part.takeHtml(), nonce),
      pushes: part.pushes.map((push) => storedPush(push, nonce)),
    }
    return { entry, hasFailed }
  }

  keep(outcome: NonNullable<Outcome>): Promise<void> | undefined {
    if ('error' in outcome || outcome.hasFailed || outcome.entry.drops === UNKNOWN || this.#ttl === 0) return undefined
    return this.#tag.cache.keep(this.key, outcome.entry, this.#ttl)?.catch(this.warnOfStore)
  }

  show(outcome: NonNullable<Outcome>, output: Output): void {
    if ('error' in outcome) throw outcome.error
    const { entry, hasFailed } = outcome
    const render = this.#render
    const recording = render.part?.recording
    if (hasFailed) recording?.noteFailure()
    for (const [name, digest] of entry.files) recording?.files.set(name, digest)
    if (entry.isHtmlOnly) render.notes.htmlOnly()
    const hasNonce = entry.html.length > 1 || entry.pushes.some(([, , , text]) => text.length > 1)
    const nonce = (hasNonce && nonceOf(render)) || ''
    if (entry.pushes.length > 0) render.stacks.repeat(pushesOf(entry, nonce))
    putRaw(output, NO_TEXT, entry.html.join(nonce))
  }

  /** The reason leaves the store's own words out, since they may hold its address and password. */
  readonly warnOfStore = (): undefined => {
    this.#tag.warn('STRANA_UNCACHED', 'the store failed or was too slow, so this body is rendered without it')
  }

  get #storedKey(): string {
    return this.#tag.cache.isShared ? digestOf(this.key) : this.key
  }
}

function millisecondsOf(ttl: unknown): number {
  if (typeof ttl === 'number' && ttl >= 0) return Math.min(Math.ceil(ttl * 1000), LONGEST_TTL)
  const given = typeof ttl === 'number' ? ttl : kindOf(ready(ttl))
  throw new Fault('invalid-call', `"ttl" takes a number of seconds, and was given ${given}`)
}

let formats: { readonly zone: string | undefined; readonly resolved: Intl.ResolvedDateTimeFormatOptions } | undefined

/** The process's own locale and time zone. They go into the key, since processes that share a store may differ in them. */
function processFormats(): Intl.ResolvedDateTimeFormatOptions {
  const zone = process.env.TZ
  if (!formats || formats.zone !== zone) formats = { zone, resolved: new Intl.DateTimeFormat().resolvedOptions() }
  return formats.resolved
}
