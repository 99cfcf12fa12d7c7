import type { Site } from '../../errors/errors.js'
import { inQuotes } from '../../runtime/escape/attributes.js'
import type { Step, StepOf } from '../linking/steps.js'
import type { WordGuard } from './escaping.js'
import { advance } from './html.js'
import { outputOf } from './output-of.js'
import type { Pass } from './pass.js'
import { distinct, FIRST_LINE, HTML_TEXT, OPEN_FIRST_LINE, openWord, PLAIN, type Place } from './place.js'
import { describe } from './refusals.js'

const END_OF_UNQUOTED = /[\t\n\f\r >]|\/>/

/** Gives the text that is sure to come next, and whether an escaped print follows that. */
export type Ahead = () => { readonly text: string; readonly endsAtPrint: boolean }

/**
 * Follows text and prints that stand one after another. It supplies the quotes for an attribute's value that has a
 * print in it, and routes the text after a print through the guard of the word that the print began.
 */
export class Run {
  /** Every place that the output so far may end in. It is empty after `break`. */
  places: readonly Place[]
  readonly #pass: Pass
  /** Whether the last step was text or a print. */
  #isUnbroken = false

  constructor(pass: Pass, places: readonly Place[]) {
    this.#pass = pass
    this.places = places
  }

  /** Whether a supplied quote is open. It is so in all of the places or in none. */
  get isQuoting(): boolean {
    return this.places[0]?.quoteIsSupplied === true
  }

  text({ text, site }: StepOf<'text'>, ahead: Ahead): Step[] {
    this.#isUnbroken = true
    if (!this.isQuoting) return this.#outsideQuotes(text, site, ahead)
    const end = (text.endsWith('/') && ahead().text.startsWith('>') ? `${text}>` : text).search(END_OF_UNQUOTED)
    if (end === -1) return this.#write(inQuotes(text), site)
    return [
      ...this.#write(`${inQuotes(text.slice(0, end))}"`, site),
      ...this.#outsideQuotes(text.slice(end), site, ahead),
    ]
  }

  /** Moves past text that a print writes. */
  skip(text: string): void {
    this.#advance(text)
  }

  /** Gives the steps to put before a print. `following` is the text right after it, and `beginsAttribute` says that it starts with a space. */
  beforePrint(site: Site, isEscaped: boolean, following: string, beginsAttribute: boolean): Step[] {
    const endsValue = (beginsAttribute && this.#pass.isCompatible) || !(isEscaped || this.#isUnbroken)
    this.#isUnbroken = true
    if (this.isQuoting && endsValue) return beginsAttribute ? this.#write('"', site) : this.closeQuote(site)
    if (!isEscaped) return this.#endLine(site)
    if (!this.places.every(({ state }) => state === 'before-value')) return following === '' ? this.#openLine(site) : []
    return this.#mayQuote(site) ? this.#openQuote('', '', site) : []
  }

  /** Gives the steps to put before one that is neither text nor a print. `carriesQuote` says that a value in supplied quotes may go on there. */
  pause(next: Step, carriesQuote: boolean): Step[] {
    const { site } = next
    const writesElsewhere = outputOf(next) === 'elsewhere'
    this.#isUnbroken = false
    if (this.isQuoting) return carriesQuote ? [] : this.closeQuote(site)
    if (!this.#pass.isCompatible) return writesElsewhere ? this.#endLine(site) : this.#openLine(site)
    // No guard may be left holding a word when another function writes, or where some of the places may be dropped.
    const isInDoubt = this.places.length > 1 && describe(this.places).length > 1
    return writesElsewhere || isInDoubt ? this.endWord(site) : []
  }

  endOfBody(site: Site): Step[] {
    return this.#openLine(site)
  }

  /** Closes a supplied quote before the template's text has ended the value. */
  closeQuote(site: Site): Step[] {
    if (!this.isQuoting) return []
    const steps = this.#write('"', site)
    this.places = this.places.map((place) => ({ ...place, state: 'after-supplied-quote' }))
    return steps
  }

  /** Gives the steps that make each guard release what it holds. */
  endWord(site: Site): Step[] {
    return this.#openWords().map((guard) => ({ kind: 'guarded', text: '', guard, ends: true, site }))
  }

  /** What will follow a print once `text` is written: the closing quote, if `text` ends a value that was given quotes. */
  preview(text: string): string {
    return this.isQuoting && text.search(END_OF_UNQUOTED) === 0 ? '"' : text
  }

  /** Hands an empty `<pre>` or `<textarea>` to its guard, since what comes first in it is known only when rendering. */
  #openLine(site: Site): Step[] {
    if (this.#pass.isCompatible || this.places.length === 0) return []
    if (!this.places.every(({ content }) => content === FIRST_LINE)) return []
    this.places = this.places.map((place) => ({ ...place, content: OPEN_FIRST_LINE }))
    return [{ kind: 'guarded', text: '', guard: 'line', ends: false, site }]
  }

  /** Stops watching for the first line of a `<pre>` or `<textarea>`, ahead of output that bypasses the guard. */
  #endLine(site: Site): Step[] {
    if (!this.places.some(({ content }) => content.language === 'first-line')) return []
    const steps = this.places.some(({ content }) => content === OPEN_FIRST_LINE) ? this.endWord(site) : []
    this.places = distinct(
      this.places.map((place) => (place.content.language === 'first-line' ? { ...place, content: PLAIN } : place)),
    )
    return steps
  }

  #outsideQuotes(text: string, site: Site, ahead: Ahead): Step[] {
    const start = this.#mayQuote(site) ? this.#startOfUnquotedValue(text) : undefined
    if (start === undefined || !goesOnToPrint(ahead())) return this.#write(text, site)
    return this.#openQuote(text.slice(0, start), text.slice(start), site)
  }

  #mayQuote(site: Site): boolean {
    return !this.#pass.hindsight.unquoted.has(site)
  }

  #openQuote(before: string, value: string, site: Site): Step[] {
    const steps = this.#write(`${before}"${inQuotes(value)}`, site)
    this.places = this.places.map((place) => ({ ...place, quoteIsSupplied: true }))
    this.#pass.quotedAt = site
    return steps
  }

  /** If `text` ends inside a value that has no quotes and begins in it, the offset where that value begins. */
  #startOfUnquotedValue(text: string): number | undefined {
    if (/["'>\s]/.test(text.slice(-1))) return undefined
    // Such a value begins after an `=`, in this text or just before it.
    if (!text.includes('=') && !this.places.every(({ state }) => state === 'before-value')) return undefined
    const endsIn = (end: number, test: (place: Place) => boolean) =>
      this.places.every((place) => test(advance(place, text.slice(0, end), this.#pass.named)))
    if (!endsIn(text.length, ({ state, quote }) => state === 'value' && quote === '')) return undefined
    let word = text.length
    while (word > 0 && !/\s/.test(text.charAt(word - 1))) word--
    const afterEquals = [...text.slice(word).matchAll(/=/g)].slice(0, 4).map(({ index }) => word + index + 1)
    return [word, ...afterEquals].findLast((start) => endsIn(start, ({ state }) => state === 'before-value'))
  }

  #write(text: string, site: Site): Step[] {
    const steps: Step[] = []
    const [guard, other] = this.#openWords()
    let taken = 0
    if (other) {
      const reason = 'this could be part of a name or of a URL; in each branch, close the quotes that it opens'
      this.#pass.refuse({ site, reason })
      steps.push(...this.endWord(site))
    } else if (guard) {
      const isOpen = () => this.places.some((place) => openWord(place) !== undefined)
      while (taken < text.length && isOpen()) this.#advance(text.charAt(taken++))
      steps.push({ kind: 'guarded', text: text.slice(0, taken), guard, ends: !isOpen(), site })
    }
    if (taken < text.length) steps.push({ kind: 'text', text: text.slice(taken), site })
    this.#advance(text.slice(taken))
    if (this.places.some(({ state }) => state === 'cut-value')) this.#cutShort(site)
    return steps
  }

  #cutShort(site: Site): void {
    const pass = this.#pass
    pass.refuse({ site, reason: "this attribute's value goes on after an action; put quotes around all of it" })
    // The compatible profile will make another pass without that quote. Until then, any place will do.
    if (pass.quotedAt) pass.hindsight.unquoted.add(pass.quotedAt)
    this.places = distinct(this.places.map((place) => (place.state === 'cut-value' ? HTML_TEXT : place)))
  }

  #openWords(): WordGuard[] {
    if (!this.places.some(openWord)) return []
    const words = new Set(this.places.flatMap((place) => openWord(place) ?? []))
    return [...words].map((word) => (word === 'name' && this.#pass.isCompatible ? 'tag' : word))
  }

  #advance(text: string): void {
    const { named } = this.#pass
    this.places = distinct(this.places.map((place) => advance(place, text, named)))
  }
}

function goesOnToPrint({ text, endsAtPrint }: ReturnType<Ahead>): boolean {
  return endsAtPrint && !END_OF_UNQUOTED.test(text)
}
