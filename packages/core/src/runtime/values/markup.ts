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

/** The result of `striptags` on markup. In HTML it keeps its character references, and elsewhere it is their `text`. */
export class Stripped extends Markup {
  readonly #text: string

  constructor(html: string, text: string) {
    super(html)
    this.#text = text
  }

  override toJSON(): string {
    return this.#text
  }
}

/** What a tag changes about the attributes in it. */
export interface TagTraits {
  /** Whether its element loads or runs something, as `<script>` does. */
  readonly isActive: boolean
  readonly isXml: boolean
}

/** The result of `attrs`, which may stand inside a tag although data shaped it. */
export class Attributes extends Markup {
  readonly #write: (tag: TagTraits) => string

  constructor(write: (tag: TagTraits) => string) {
    super(write({ isActive: false, isXml: false }))
    this.#write = write
  }

  inside(tag: TagTraits): string {
    return tag.isActive || tag.isXml ? this.#write(tag) : this.toString()
  }
}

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

/** A `javascript:` URL that a template spells out, on its way to a link. */
export class WrittenUrl extends EncodedString {}

/** The lists and objects that a template has made, and that may hold encoded strings. */
const holders = new WeakSet<object>()

export function holdingEncoded(container: object): object {
  holders.add(container)
  return container
}

/** As `unwrapped`, and for what such a list or object holds. That is changed in place, since a function may keep or change it. */
export function unwrappedThroughout(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || !holders.delete(value)) return unwrapped(value)
  for (const [key, held] of Object.entries(value)) Reflect.set(value, key, unwrappedThroughout(held))
  return value
}

/** For users' functions and for look-ups, which expect a real string. */
export function unwrapped(value: unknown): unknown {
  return value instanceof EncodedString ? value.toString() : value
}
