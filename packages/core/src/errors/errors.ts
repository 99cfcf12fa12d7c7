import { isError, isErrorOf } from '../realms.js'
import { frameOf, type Position, positionOf, type Source, type Span } from './source.js'

export type ErrorCode =
  | 'syntax'
  | 'empty-tag'
  | 'unclosed-block'
  | 'wrong-pattern'
  | 'no-such-action'
  | 'no-such-modifier'
  | 'no-such-variable'
  | 'no-such-block'
  | 'invalid-call'
  | 'not-iterable'
  | 'template-not-found'
  | 'outside-root'
  | 'unreadable'
  | 'encoding'
  | 'unsafe-context'
  | 'async-required'
  | 'limit'
  | 'render'

/** A span, with the `include`, `component` and `extends` tags that led to it. */
export interface Site {
  readonly span: Span
  readonly via: Site | undefined
}

const INCLUDES_SHOWN = 10

/** A fault in a template, found while loading, compiling or rendering it. */
export class TemplateError extends Error {
  override readonly name = 'TemplateError'
  readonly code: ErrorCode
  /** The template's name, relative to its root. */
  readonly file: string
  readonly line: number
  readonly column: number
  /** The source lines around the fault, with a caret. */
  declare readonly frame: string
  /** The tags that led to `file`, innermost first. */
  readonly includeStack: readonly Position[] = []
  readonly #calls: string
  readonly #reason: string
  readonly #spans: Span[]

  /** @internal */
  constructor(code: ErrorCode, reason: string, span: Span, options?: ErrorOptions) {
    const position = positionOf(span)
    super(`${formatPosition(position)}: ${reason}`.replace(/\s*[\r\n\u2028\u2029]\s*/g, ' '), options)
    this.code = code
    this.file = position.file
    this.line = position.line
    this.column = position.column
    // Not enumerable, so that an error sent to a client as JSON shows no source.
    Object.defineProperty(this, 'frame', {
      __proto__: null,
      value: span.source.text === '' ? '' : frameOf(span),
    } as PropertyDescriptor)
    this.#calls = /\n {4}at .*/s.exec(this.stack ?? '')?.[0] ?? ''
    this.#reason = reason
    this.#spans = [span]
    this.#writeStack()
  }

  /** @internal The message without its position. */
  get reason(): string {
    return this.#reason
  }

  /** @internal The fault's place and then those of `includeStack`, in the sources as they were read. */
  get spans(): readonly Span[] {
    return this.#spans
  }

  /** @internal Adds the tags from `site` outward to the include chain. */
  reachedFrom(site: Site | undefined): this {
    const chain = this.includeStack as Position[]
    for (let step = site; step; step = step.via) {
      chain.push(positionOf(step.span))
      this.#spans.push(step.span)
    }
    this.#writeStack()
    return this
  }

  /** @internal The same fault, in other words. */
  reworded(reason: string): TemplateError {
    const site = this.#spans.reduceRight<Site | undefined>((via, span) => ({ span, via }), undefined) as Site
    return errorAt(site, this.code, reason)
  }

  #writeStack(): void {
    const chain = this.includeStack.slice(0, INCLUDES_SHOWN).map((position) => `\n    from ${formatPosition(position)}`)
    if (this.includeStack.length > INCLUDES_SHOWN)
      chain.push(`\n    from ${this.includeStack.length - INCLUDES_SHOWN} more`)
    this.stack = `${this.name}: ${this.message}${this.frame && `\n\n${this.frame}\n`}${chain.join('')}${this.#calls}`
  }
}

/** A fault raised by code that does not know where in a template it runs. The nearest caller that knows locates it. */
export class Fault extends Error {
  readonly code: ErrorCode

  constructor(code: ErrorCode, reason: string, options?: ErrorOptions) {
    super(reason, options)
    this.code = code
  }
}

export function errorAt(site: Site, code: ErrorCode, reason: string, options?: ErrorOptions): TemplateError {
  return new TemplateError(code, reason, site.span, options).reachedFrom(site.via)
}

/** Turns anything thrown at `site` into a located error. One that is located already stays as it is. */
export function locate(thrown: unknown, site: Site): TemplateError {
  if (thrown instanceof TemplateError) return thrown
  if (thrown instanceof Fault) {
    return errorAt(
      site,
      thrown.code,
      thrown.message,
      Object.hasOwn(thrown, 'cause') ? { cause: thrown.cause } : undefined,
    )
  }
  const cause = { cause: thrown }
  if (isErrorOf(thrown, RangeError) && thrown.message.startsWith('Maximum call stack')) {
    return errorAt(
      site,
      'limit',
      'nested too deeply for the call stack; see limits.nesting and limits.includeDepth',
      cause,
    )
  }
  if (isErrorOf(thrown, RangeError) && thrown.message.startsWith('Invalid string length')) {
    return errorAt(site, 'limit', 'the text is too long for a string; see limits.outputBytes', cause)
  }
  return errorAt(site, 'render', describeThrown(thrown), cause)
}

/** As `locate`, for a tag that brings in another template: a fault in that one gains the tag in its chain. */
export function locateThrough(thrown: unknown, site: Site): TemplateError {
  return thrown instanceof TemplateError ? thrown.reachedFrom(site) : locate(thrown, site)
}

export function startOf(source: Source): Site {
  return { span: { source, start: 0, end: 0 }, via: undefined }
}

/** The site of a fault that belongs to a template as a whole. */
export function wholeFile(name: string): Site {
  return startOf({ name, text: '' })
}

/** Quotes a name for a message, cut short because it may come from a request. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text)
}

export function formatPosition({ file, line, column }: Position): string {
  return `${file}:${line}:${column}`
}

function describeThrown(thrown: unknown): string {
  if (isError(thrown)) {
    // Node's file errors name an absolute path, and the message may be sent to a client.
    const { path } = thrown as { path?: unknown }
    const message =
      typeof path === 'string' ? thrown.message.replaceAll(path, () => path.replace(/^.*[/\\]/s, '')) : thrown.message
    return `${thrown.name}: ${message}`
  }
  return typeof thrown === 'string' ? thrown : `a value of type ${typeof thrown} was thrown`
}
