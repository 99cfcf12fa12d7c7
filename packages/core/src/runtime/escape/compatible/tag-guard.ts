import { Fault } from '../../../errors/errors.js'
import { Attributes } from '../../values/markup.js'
import { attributeValue } from '../attributes.js'
import { escapeHtml } from '../html.js'
import { begunBy, isSameElement, isSameKind, type NameSite } from '../name-guard.js'
import type { Policy } from '../policy.js'
import { decodeReferences } from '../references.js'
import { urlText } from '../url.js'
import { isHarmlessName } from '../vocabulary.js'
import type { CompatiblePrint, Surroundings } from './print.js'

/** An attribute as a browser reads it: what stands before it, its name, and its value. */
const ATTRIBUTE = /([\t\n\f\r /]*)([^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*("[^"]*"|'[^']*'|[^\t\n\f\r >]*))?/gy
const FIRST_WORD = /^[^\t\n\f\r />]*/
const SPACE = /[\t\n\f\r ]/
/** Stands in for a name that is left out, where the author's `=` or `<` needs one. */
const [INERT_ATTRIBUTE, INERT_ELEMENT] = [' data-blocked', 'span']

const UNSAFE_IN_TAG =
  'a value inside a tag would have made an element or attribute that loads or runs something, which was left out; write that in the template'

/**
 * Does `NameGuard`'s job under the compatible profile. Values may hold whole attributes there and nothing is refused, so
 * it holds the pieces back until the author's text ends the word, reads them as a browser will, and leaves out what is unsafe.
 */
export class TagGuard {
  readonly #policy: Policy
  #site: NameSite | undefined
  #starts: readonly string[] = []
  /** All the pieces, and those of them that are the author's text. */
  #held = ''
  #written = ''
  /** The last print that gave data. */
  #print: CompatiblePrint | undefined

  constructor(policy: Policy) {
    this.#policy = policy
  }

  value(render: Surroundings, value: unknown, site: NameSite, print: CompatiblePrint): string {
    if (!this.#site) [this.#site, this.#starts] = [site, site.starts]
    if (value instanceof Attributes) {
      const isApart = this.#held === '' && this.#starts.every((start) => start === ' ')
      const text = value.inside(site)
      return this.raw(isApart || text === '' ? text : ` ${text}`, true)
    }
    const text = print.escape(value)
    if (text === '' || print.isOwn(render, value)) return this.raw(text)
    this.#held += text
    this.#print = print
    return ''
  }

  /** Text that the author vouches for, and that is not checked. `isWhole` says that it is whole attributes. */
  raw(text: string, isWhole = false): string {
    if (!this.#site || text === '') return text
    if (!isWhole && isHarmlessName(text)) {
      this.#held += text
      return ''
    }
    const released = this.#release('')
    this.#starts = [' ']
    return released + text
  }

  text(text: string): string {
    if (!this.#site) return text
    this.#held += text
    this.#written += text
    return ''
  }

  /** The author's text up to and with the character that ends the word. */
  end(text: string): string {
    if (!this.#site) return text
    this.text(text.slice(0, -1))
    const released = this.#release(text.slice(-1))
    this.#site = undefined
    return released + text.slice(-1)
  }

  /** Ends the word with `="` and the whole value, as in `{{ name }}="{{ value }}"`. The name may then be any that `attrs` takes. */
  pair(render: Surroundings, opening: string, value: unknown, print: CompatiblePrint): string {
    let escaped = print.escape(value)
    if (!this.#site) return opening + escaped
    this.#print ??= print
    const released = this.#release('=', (name) => {
      const checked = print.isOwn(render, value) ? urlText(value) : this.#checkedValue(name, urlText(value))
      if (checked !== undefined && checked !== urlText(value)) escaped = this.#instead(escapeHtml(checked))
      return checked !== undefined
    })
    this.#site = undefined
    return released + opening + escaped
  }

  /** `next` is the character after what is held. Before `=`, a name of another kind than the author's must pass `allows`. */
  #release(next: string, allows: (name: string) => boolean = () => false): string {
    const text = this.#print ? this.#readBack(next === '=', allows) : this.#held
    this.#held = this.#written = ''
    this.#print = undefined
    return text
  }

  #readBack(getsValue: boolean, allows: (name: string) => boolean): string {
    const held = this.#held
    const word = FIRST_WORD.exec(held)?.[0] ?? ''
    const elements = this.#starts.filter((start) => start.startsWith('<')).map(begunBy)
    const keepsElement = (begun: string) =>
      !/^[!?/]/.test(begun + held) && isSameElement(...this.#spellings(begun, word))
    // Where the first word may go on with the element's name or an attribute's, an `=` in it has two readings.
    const isAmbiguous = elements.length > 0 && elements.length < this.#starts.length && word.includes('=')
    if (isAmbiguous || !elements.every(keepsElement))
      return this.#instead(this.#written || (elements.includes('') ? INERT_ELEMENT : ''))

    const begun = this.#starts.filter((start) => !start.startsWith('<')).map(begunBy)
    const element = begun.length === 0 ? word : ''
    const list = held.slice(element.length)
    if (!getsValue || (list === '' && begun.length === 0)) return element + this.#checkedList(list, begun)

    const last = list.split(SPACE).at(-1) as string
    const before = list.slice(0, list.length - last.length)
    const isAllowed = (start: string) => {
      const [actual, written] = this.#spellings(start, last)
      const believed = before === '' ? [written] : begun.map((other) => this.#spellings(other, '')[1])
      return actual !== '' && (believed.every((name) => this.#isSameKind(actual, name)) || allows(actual))
    }
    const isName = !/[/>=]/.test(last) && (before === '' ? begun : ['']).every(isAllowed)
    const checked = this.#checkedList(before, begun)
    const gap = before === '' || SPACE.test(checked.slice(-1)) ? '' : ' '
    return element + checked + (isName ? gap + last : this.#instead(INERT_ATTRIBUTE))
  }

  /** `begun` is each way in which the author may have begun the first name. */
  #checkedList(list: string, begun: readonly string[]): string {
    return list.replace(ATTRIBUTE, (whole, space: string, name: string, value: string | undefined, at: number) => {
      if (name === '' && value === undefined) return whole
      const starts = at === 0 && space === '' && begun.length > 0 ? begun : ['']
      const names = starts.map((start) => (start + name).toLowerCase())
      const isQuoted = value !== undefined && /^(["']).*\1$/s.test(value)
      // An empty value would take the author's next attribute for itself, and so would an open quote.
      if (names.includes('') || value === '' || (!isQuoted && /^["']/.test(value ?? ''))) return this.#instead(space)
      const given = decodeReferences((isQuoted ? value.slice(1, -1) : value) ?? '')
      const checked = names.map((full) => this.#checkedValue(full, given))
      if (checked.every((text) => text === given)) return whole
      const [only] = checked
      const canStay = only !== undefined && checked.length === 1 && value !== undefined
      return this.#instead(canStay ? `${space}${name}="${escapeHtml(only)}"` : space)
    })
  }

  /** The value as `attrs` would let the browser read it, or nothing if `attrs` would refuse. */
  #checkedValue(name: string, value: string): string | undefined {
    try {
      const escaped = attributeValue([name, value], [], this.#site?.isActive === true, this.#policy)
      return escaped === undefined ? undefined : decodeReferences(escaped)
    } catch (error) {
      if (error instanceof Fault) return undefined
      throw error
    }
  }

  /** A name as it is, and as the compiler took it to be. */
  #spellings(begun: string, rest: string): [actual: string, written: string] {
    return [(begun + rest).toLowerCase(), (begun + this.#written).toLowerCase()]
  }

  #isSameKind(actual: string, written: string): boolean {
    return isSameKind(actual, written, this.#site?.isActive === true, this.#policy)
  }

  /** Warns, and gives what is written in place of something unsafe. */
  #instead(text: string): string {
    this.#print?.warn(UNSAFE_IN_TAG)
    return text
  }
}
