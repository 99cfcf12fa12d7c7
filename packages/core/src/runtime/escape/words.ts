import { Fault, quote } from '../../errors/errors.js'
import { Attributes } from '../values/markup.js'
import { toText } from '../values/values.js'
import { decodeReferences } from './references.js'
import { asBrowserReads, BLOCKED_URL, isAllowedUrl } from './url.js'
import { attributeKind, isHarmlessName, isOrdinaryElement } from './vocabulary.js'

/*
 * A URL's scheme, a tag's name and an attribute's name can each be put together from several prints and pieces of
 * text, and only the whole word shows whether it is safe. Generated code hands these guards each piece in order, and
 * writes what they return.
 */

const UNFINISHED_SCHEME = /^(?:[a-z][a-z\d+.-]*)?$/i
/** Longer than any real scheme, so that cutting a word to it changes no verdict. */
const LONGEST_SCHEME = 64

/** Holds a URL's first pieces back until its scheme is known. */
class SchemeGuard {
  readonly #schemes: ReadonlySet<string>
  #state: 'idle' | 'holding' | 'passed' | 'blocked' = 'idle'
  #written = ''
  #word = ''
  #held = ''

  constructor(schemes: ReadonlySet<string>) {
    this.#schemes = schemes
  }

  /** `written` is the part of the scheme that the author's text has, or may have, sent already. */
  value(text: string, escaped: string, written: string): string {
    if (this.#state === 'idle') [this.#state, this.#written, this.#word, this.#held] = ['holding', written, '', '']
    if (this.#state !== 'holding') return this.#state === 'passed' ? escaped : ''
    // The author's part may stand in a branch that did not run, so leading spaces are dropped even after it.
    const given = asBrowserReads(this.#word + text)
    const word = this.#written + given
    this.#word = given.slice(0, LONGEST_SCHEME)
    this.#held += escaped
    if (UNFINISHED_SCHEME.test(word)) return ''
    this.#state = isAllowedUrl(word, this.#schemes) ? 'passed' : 'blocked'
    if (this.#state === 'passed') return this.#held
    // After the author's letters, `about:` would only make another scheme.
    return this.#written === '' ? BLOCKED_URL : '#blocked'
  }

  text(text: string): string {
    return this.#state === 'idle' ? text : this.value(decodeReferences(text), text, '')
  }

  /** The author's text that settles the scheme, or ends the URL. It is always written. */
  end(text: string): string {
    const released = this.#state === 'holding' ? this.value(`${decodeReferences(text)}/`, '', '') : ''
    this.#state = 'idle'
    return released + text
  }
}

/** Refuses a tag's or attribute's name that the data has made into something other than the compiler took it for. */
class NameGuard {
  /** Each way the name may have begun: `<h`, `</h`, or for an attribute ` data-`, a space, or nothing. */
  #starts: readonly string[] | undefined
  #written = ''
  #actual = ''
  #afterAttributes = false

  value(value: unknown, starts: readonly string[]): string {
    if (!this.#starts) [this.#starts, this.#written, this.#actual, this.#afterAttributes] = [starts, '', '', false]
    const text = value === false ? '' : toText(value)
    if (text === '') return ''
    if (value instanceof Attributes) return this.#attributes(text)
    if (!isHarmlessName(text)) {
      throw refusal(`inside a tag, a value must be a plain name or the result of "attrs"; to print a "<", write &lt;`)
    }
    return this.#add(text)
  }

  text(text: string): string {
    if (!this.#starts || text === '') return text
    this.#written += text
    return this.#add(text)
  }

  /** The author's text up to and with the character that ends the name. */
  end(text: string): string {
    if (!this.#starts) return text
    const [rest, last] = [this.text(text.slice(0, -1)), text.slice(-1)]
    this.#check(last === '=')
    this.#starts = undefined
    return rest + last
  }

  #add(text: string): string {
    if (this.#afterAttributes) throw refusal('put a space between the result of "attrs" and the name that follows it')
    this.#actual += text
    return text
  }

  #attributes(text: string): string {
    this.#check(false)
    const spaced = this.#actual === '' && !this.#afterAttributes && this.#starts?.every((start) => start === ' ')
    this.#afterAttributes = true
    return spaced ? text : ` ${text}`
  }

  #check(hasValue: boolean): void {
    for (const start of this.#starts ?? []) {
      const begun = start.replace(/^(?:<\/?| )/, '')
      const [written, actual] = [(begun + this.#written).toLowerCase(), (begun + this.#actual).toLowerCase()]
      if (start.startsWith('<')) {
        const ordinary = actual === written || (isOrdinaryElement(actual) && isOrdinaryElement(written))
        if (!/^[a-z]/.test(actual)) throw refusal(`a tag's name must start with a letter; to print a "<", write &lt;`)
        if (!ordinary) throw refusal(`a value cannot make the element ${quote(actual)}; write it in the template`)
      } else if (hasValue && (actual === '' || this.#afterAttributes)) {
        throw refusal('the attribute before "=" has no name')
      } else if (attributeKind(actual) !== attributeKind(written)) {
        throw refusal(
          `a value cannot make the attribute ${quote(actual)}; write its name in the template, or use "attrs"`,
        )
      }
    }
  }
}

function refusal(reason: string): Fault {
  return new Fault('unsafe-context', reason)
}

/** The guards of one stretch of output. Output that is made apart from it, or at the same time, has its own. */
export class Words {
  readonly scheme: SchemeGuard
  readonly name = new NameGuard()

  constructor(schemes: ReadonlySet<string>) {
    this.scheme = new SchemeGuard(schemes)
  }
}
