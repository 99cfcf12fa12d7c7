const NOT_ASCII = /[^\0-\x7f]/
const IN_ASCII = new Map(
  Object.entries({ L: 'a-zA-Z', Cased: 'a-zA-Z', ID_Start: 'a-zA-Z', Ll: 'a-z', N: '0-9', M: '', ID_Continue: '\\w' }),
)

export function isAscii(text: string): boolean {
  return !NOT_ASCII.test(text)
}

/**
 * A regular expression with classes of Unicode, such as `[\p{L}]`, always in brackets. Each takes up to a millisecond to
 * build, and as a literal it would be built when the package loads. So it is made on first use, and for ASCII text without them.
 */
export class Pattern {
  readonly #source: string
  readonly #flags: string
  #ascii: RegExp | undefined
  #whole: RegExp | undefined

  constructor(source: string, flags: string) {
    this.#source = source
    this.#flags = flags
  }

  for(text: string): RegExp {
    return isAscii(text) ? this.ascii : this.whole
  }

  test(text: string): boolean {
    return this.for(text).test(text)
  }

  get ascii(): RegExp {
    this.#ascii ??= new RegExp(
      this.#source.replace(/\\p\{(\w+)\}/g, (written, name) => IN_ASCII.get(name) ?? written),
      this.#flags,
    )
    return this.#ascii
  }

  get whole(): RegExp {
    this.#whole ??= new RegExp(this.#source, this.#flags)
    return this.#whole
  }
}
