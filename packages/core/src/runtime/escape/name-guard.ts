import { quote } from '../../errors/errors.js'
import { Attributes, Markup, type TagTraits, Trusted } from '../values/markup.js'
import { toText } from '../values/values.js'
import { isPlainName, refuseBinding } from './directives.js'
import type { NamedAttributes } from './policy.js'
import { refuse } from './refusal.js'
import { attributeKind, isHarmlessName, isOrdinaryElement } from './vocabulary.js'

/** What the compiler knows of a print inside a tag. */
export interface NameSite extends TagTraits {
  /** Each way the name may have begun: `<h`, `</h`, or for an attribute ` data-`, a space, or nothing. */
  readonly starts: readonly string[]
  /** The attributes that the print spells out itself, as in `'class="on"' if active else ""`. */
  readonly literals: readonly string[]
}

const SPACED_WORD = /^([\t\n\f\r ]*)(?:([^\t\n\f\r ]+)[\t\n\f\r ]*)?$/
const FIRST_WORD = /^[^\t\n\f\r =]*(?=[\t\n\f\r ])/
const BINDING = /^(?:[xv]-bind:|[:.])([^.]*)/

/** Refuses a tag's or attribute's name that the data has made into something other than the compiler took it for. */
export class NameGuard {
  readonly #named: NamedAttributes
  #starts: readonly string[] = []
  #isActive = false
  /** The name since the first value: the author's text alone, and all of it. */
  #written = ''
  #actual = ''
  #afterAttributes = false

  constructor(named: NamedAttributes) {
    this.#named = named
  }

  value(value: unknown, site: NameSite): string {
    if (this.#starts.length === 0) {
      this.#begin(site.starts)
      this.#isActive = site.isActive
    }
    if (value instanceof Attributes) return this.#attributes(value.inside(site))
    const text = value === false ? '' : toText(value)
    if (isHarmlessName(text)) return this.#add(text)
    if (!(value instanceof Trusted || site.literals.includes(text))) this.#requireOneName(text, value)
    const first = FIRST_WORD.exec(text)?.[0] ?? ''
    // In `data-{= rest =}`, the author's markup finishes the author's name.
    const continues = this.#actual === '' && this.#starts.every((start) => /^ ./.test(start))
    return this.#add(first) + this.#attributes(text.slice(first.length), continues)
  }

  text(text: string): string {
    if (this.#starts.length === 0) return text
    this.#written += text
    return this.#add(text)
  }

  /** The author's text up to and with the character that ends the name. */
  end(text: string): string {
    if (this.#starts.length === 0) return text
    const [rest, last] = [this.text(text.slice(0, -1)), text.slice(-1)]
    this.#check(last === '=')
    this.#starts = []
    return rest + last
  }

  #begin(starts: readonly string[]): void {
    this.#starts = starts
    this.#written = this.#actual = ''
    this.#afterAttributes = false
  }

  /** Data may put spaces around a name, as in `<input{= " checked" =}>`, but cannot cut short a name that needs it. */
  #requireOneName(text: string, value: unknown): void {
    const [whole, before, name = ''] = SPACED_WORD.exec(text) ?? []
    const cutsShort = before !== '' && this.#starts.some((start) => /^<\/?h$|-$/.test(start + this.#actual))
    if (whole === undefined || !isHarmlessName(name) || cutsShort || (name !== '' && value instanceof Markup)) {
      refuse(
        'a value inside a tag must be one plain name; for whole attributes use "attrs", or "safe" if you wrote them, and for a "<" in text write &lt;',
      )
    }
    if (before !== '') this.#requireSameKind(name.toLowerCase(), '')
  }

  #add(text: string): string {
    if (text !== '' && this.#afterAttributes)
      refuse('put a space between these attributes and the name that follows them')
    this.#actual += text
    return text
  }

  #attributes(text: string, continues = false): string {
    if (text === '') return ''
    this.#check(false)
    const isApart = this.#actual === '' && !this.#afterAttributes && this.#starts.every((start) => start === ' ')
    // The compiler takes what follows for the rest of the name, which is right if that had not begun.
    if (/[\t\n\f\r ]$/.test(text) && this.#written === '' && this.#starts.every((start) => start.trim() === '')) {
      this.#begin([' '])
    } else this.#afterAttributes = true
    return isApart || continues || /^[\t\n\f\r ]/.test(text) ? text : ` ${text}`
  }

  #check(hasValue: boolean): void {
    for (const start of this.#starts) {
      const begun = begunBy(start)
      const [written, actual] = [(begun + this.#written).toLowerCase(), (begun + this.#actual).toLowerCase()]
      if (start.startsWith('<')) {
        if (!/^[a-z]/.test(actual)) refuse(`a tag's name must start with a letter; to print a "<", write &lt;`)
        if (!isSameElement(actual, written))
          refuse(`a value cannot make the element ${quote(actual)}; write it in the template`)
      } else if (hasValue && (actual === '' || this.#afterAttributes)) refuse('the attribute before "=" has no name')
      else this.#requireSameKind(actual, written)
    }
  }

  #requireSameKind(actual: string, written: string): void {
    if (isSameKind(actual, written, this.#isActive, this.#named)) return
    const bound = BINDING.exec(actual)?.[1]
    if (bound !== undefined && attributeKind(written, this.#isActive) === 'script') refuseBinding(bound)
    refuse(`a value cannot make the attribute ${quote(actual)}; write its name in the template, or use "attrs"`)
  }
}

/** The author's part of a name, in one of a site's `starts`. */
export function begunBy(start: string): string {
  return start.replace(/^(?:<\/?| )/, '')
}

/** Whether the `actual` element is parsed as the compiler assumed, having seen only the `written` part of its name. */
export function isSameElement(actual: string, written: string): boolean {
  return actual === written || (isOrdinaryElement(actual) && isOrdinaryElement(written))
}

export function isSameKind(actual: string, written: string, isActive: boolean, named: NamedAttributes): boolean {
  if (attributeKind(actual, isActive, named) !== attributeKind(written, isActive, named)) return false
  const bound = BINDING.exec(actual)?.[1]
  return bound === BINDING.exec(written)?.[1] || isPlainName(bound ?? '')
}
