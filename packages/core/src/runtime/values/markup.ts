/** Text that is HTML already. Only code can make one, so data parsed from JSON never passes for it. */
export class Markup {
  readonly #html: string

  constructor(html: string) {
    this.#html = String(html)
  }

  toString(): string {
    return this.#html
  }

  toJSON(): string {
    return this.#html
  }
}

/** The result of `safe`: markup that its author vouches for as a whole, as against markup that data may have shaped. */
export class Trusted extends Markup {}

/** The result of `attrs`: the only markup that may stand inside a tag. */
export class Attributes extends Markup {}

/**
 * Text that one kind of place need not encode again. Everywhere else it counts as a string. It does not extend
 * `String`, because any subclass makes V8 slow down string methods in the whole process.
 */
export class EncodedString {
  readonly #text: string

  constructor(text: string) {
    this.#text = text
  }

  toString(): string {
    return this.#text
  }

  toJSON(): string {
    return this.#text
  }
}

/** The result of `json`, for a script. */
export class JsonText extends EncodedString {}

/** The result of `urlencode`, for a URL's query. */
export class UrlEncoded extends EncodedString {}

/** For users' functions and for look-ups, which expect a real string. */
export function unwrapped(value: unknown): unknown {
  return value instanceof EncodedString ? value.toString() : value
}
