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

/** The result of `attrs`: the only markup that may stand inside a tag. */
export class Attributes extends Markup {}

/** The result of `json`. It is a string in every way, but a script does not encode it again. */
export class JsonText extends String {}

/** The result of `urlencode`. It is a string in every way, but a URL's query does not encode it again. */
export class UrlEncoded extends String {}
