import { adopted, Markup, stringLike, Trusted, unwrappedThroughout } from '#internal'
import type { Untyped } from './base.js'

/** Text that is printed as it is. It has a string's methods. */
export interface SafeString {
  val: string
  length: number
  valueOf(): string
  toString(): string
}

/** An app may hold two copies of this package: `strana/nunjucks`, and one that its plug-ins load as `nunjucks`. */
const SAFE = Symbol.for('strana.safeString')

const TrustedString = stringLike(new Trusted('')).constructor as typeof Trusted

export const SafeString = class SafeString extends TrustedString {
  constructor(text: unknown) {
    super(String(text ?? ''))
    // Its own, so that a test which compares two of them sees the text.
    Object.defineProperty(this, 'val', { value: this.toString(), enumerable: true })
  }

  get [SAFE](): boolean {
    return true
  }

  override valueOf(): string {
    return this.toString()
  }

  /** A macro's result is one too, and so is one that the real package made. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return fromApp(value) instanceof Markup
  }
} as unknown as new (
  text: string,
) => SafeString

/** A string as a safe one, or a function whose strings are. Anything else stays as it is. */
export function markSafe(value: Untyped): Untyped {
  if (typeof value === 'string') return new SafeString(value)
  if (typeof value !== 'function') return value
  return function (this: unknown, ...args: unknown[]) {
    const result: unknown = value.apply(this, args)
    return typeof result === 'string' ? new SafeString(result) : result
  }
}

export function copySafeness(model: unknown, text: Untyped): SafeString | string {
  return model instanceof SafeString ? new SafeString(text) : text.toString()
}

/** @internal What the app's code gives, with any package's safe string as markup. */
export function fromApp(value: Untyped): unknown {
  return value?.[SAFE] === true && !(value instanceof Markup) ? new Trusted(String(value)) : adopted(value)
}

/** @internal A template's value as the app's code expects it. */
export function forApp(value: unknown): unknown {
  if (value instanceof Trusted) return new SafeString(value.toString())
  return value instanceof Markup ? stringLike(value) : unwrappedThroughout(value)
}
