import { BLOCKED_SCHEME, type CompatiblePrint, type Surroundings } from './compatible/print.js'
import { decodeReferences } from './references.js'
import {
  asBrowserReads,
  BLOCKED_URL,
  isAllowedUrl,
  isPlainlyAllowed,
  startsWithSlash,
  urlText,
  withoutLineEnds,
} from './url.js'

const UNFINISHED_SCHEME = /^(?:[a-z][a-z\d+.-]*)?$/i
/** Longer than any real scheme, so that cutting a word to it changes no verdict. */
const LONGEST_SCHEME = 64

/** Holds a URL's first pieces back until its scheme is known, and keeps the author's first slash from gaining a second. */
export class SchemeGuard {
  readonly #schemes: ReadonlySet<string>
  #state: 'idle' | 'holding' | 'after-slash' | 'passed' | 'blocked' = 'idle'
  #allowsImages = false
  /** What the author's text has sent ahead of the first value. */
  #written = ''
  /** The URL from the first value on, as a browser reads it and as it is to be written. */
  #word = ''
  #held = ''
  /** The author's text since the last value. It is read whole, so it does not matter in how many pieces it comes. */
  #text = ''
  /** Under the compatible profile, the last print in this URL. */
  #print: CompatiblePrint | undefined

  constructor(schemes: ReadonlySet<string>) {
    this.#schemes = schemes
  }

  /** `written` is what the author's text has, or may have, sent already: a part of the scheme, or one slash. */
  value(text: string, escaped: string, written: string, allowsImages: boolean): string {
    if (this.#state === 'idle') {
      if (written === '' && isPlainlyAllowed(text)) {
        this.#state = 'passed'
        return escaped
      }
      this.#state = written === '/' ? 'after-slash' : 'holding'
      this.#allowsImages = allowsImages
      this.#written = written
      this.#word = this.#held = ''
    }
    return this.#text === '' ? this.#piece(text, escaped) : this.#textBetweenValues() + this.#piece(text, escaped)
  }

  /** As `value`, under the compatible profile. There a block is reported, and what follows a first slash is not guarded. */
  compatible(
    render: Surroundings,
    value: unknown,
    print: CompatiblePrint,
    written: string,
    allowsImages: boolean,
  ): string {
    const text = urlText(value)
    this.#print = print
    // A URL of the author's own settles the start, as a fragment would.
    const read = text.includes(':') && print.isOwn(render, value) ? '#' : text
    return this.value(read, print.written(render, value), written, allowsImages)
  }

  text(text: string): string {
    if (this.#state === 'idle' || this.#state === 'passed') return text
    this.#text += text
    return ''
  }

  /** `last` settles the start, or ends the URL. The author's text after the last value is always written. */
  end(last: string): string {
    const text = this.#text + last
    let released = ''
    if (this.#state === 'holding') released = this.#piece(`${decodeReferences(text)}/`, '')
    else if (this.#state === 'after-slash') released = this.#piece(decodeReferences(text), '')
    this.#state = 'idle'
    this.#text = ''
    this.#print = undefined
    return released + text
  }

  #textBetweenValues(): string {
    const text = this.#text
    const read = decodeReferences(text)
    this.#text = ''
    if (this.#state !== 'holding' || asBrowserReads(this.#word + read) !== '/') return this.#piece(read, text)
    // The values so far were empty, as `base` may be in `{= base =}/{= path =}`.
    this.#state = this.#print ? 'passed' : 'after-slash'
    return this.#held + text
  }

  #piece(text: string, escaped: string): string {
    if (this.#state === 'holding') return this.#hold(text, escaped)
    if (this.#state !== 'after-slash') return this.#state === 'passed' ? escaped : ''
    if (withoutLineEnds(text) !== '') this.#state = 'passed'
    return startsWithSlash(text) ? `.${escaped}` : escaped
  }

  #hold(text: string, escaped: string): string {
    // The author's part may stand in a branch that did not run, so leading spaces are dropped even after it.
    const given = asBrowserReads(this.#word + text)
    const word = this.#written + given
    this.#word = given.slice(0, LONGEST_SCHEME)
    this.#held += escaped
    if (UNFINISHED_SCHEME.test(word)) return ''
    const isAllowed = isAllowedUrl(word, this.#schemes, this.#allowsImages) || this.#print?.takesUrl(word)
    this.#state = isAllowed ? 'passed' : 'blocked'
    if (this.#state === 'passed') return this.#held
    this.#print?.warn(BLOCKED_SCHEME)
    // After the author's letters, `about:` would only make another scheme.
    return this.#written === '' ? BLOCKED_URL : '#blocked'
  }
}
