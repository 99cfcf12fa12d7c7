import { errorAt, type Site } from '../../errors/errors.js'
import type { Step, StepOf } from '../linking/steps.js'
import { advance } from './html.js'
import { distinct, FIRST_LINE, OPEN_FIRST_LINE, openWord, PLAIN, type Place } from './place.js'

const END_OF_UNQUOTED = /[\t\n\f\r >]|\/>/

/**
 * Follows text and prints that stand one after another. It supplies the quotes for an attribute's value that has a
 * print in it, and routes the text after a print through the guard of the word that the print began.
 */
export class Run {
  /** Every place that the output so far may end in. It is empty after `break`. */
  places: readonly Place[]
  #quoting = false

  constructor(places: readonly Place[]) {
    this.places = places
  }

  text({ text, site }: StepOf<'text'>, printFollows: boolean): Step[] {
    if (!this.#quoting) return this.#outsideQuotes(text, site, printFollows)
    const end = text.search(END_OF_UNQUOTED)
    if (end === -1) return this.#write(inQuotes(text), site)
    this.#quoting = false
    return [
      ...this.#write(`${inQuotes(text.slice(0, end))}"`, site),
      ...this.#outsideQuotes(text.slice(end), site, printFollows),
    ]
  }

  /** Comes before each print. `following` is the text right after it. */
  beforePrint(site: Site, isEscaped: boolean, following: string): Step[] {
    if (!isEscaped) return this.#endLine(site)
    if (!this.places.every(({ state }) => state === 'before-value')) return following === '' ? this.#openLine(site) : []
    this.#quoting = true
    return this.#write('"', site)
  }

  /** Comes before any other step, and at the end of a body, since quotes cannot be supplied across branches. */
  pause(site: Site, next?: Step): Step[] {
    if (!this.#quoting) return next && writesElsewhere(next) ? this.#endLine(site) : this.#openLine(site)
    this.#quoting = false
    const steps = this.#write('"', site)
    this.places = this.places.map((place) => ({ ...place, state: 'after-supplied-quote' }))
    return steps
  }

  /** Comes at the end of a page, so that no guard is left holding a word. */
  endWord(site: Site): Step[] {
    const guard = this.#openWord(site)
    return guard ? [{ kind: 'guarded', text: '', guard, ends: true, site }] : []
  }

  /** How `text` starts once it is written. */
  preview(text: string): string {
    return this.#quoting && text.search(END_OF_UNQUOTED) === 0 ? '"' : text
  }

  /** Hands an empty `<pre>` or `<textarea>` to its guard, since what comes first in it is known only when rendering. */
  #openLine(site: Site): Step[] {
    if (this.places.length === 0 || !this.places.every(({ content }) => content === FIRST_LINE)) return []
    this.places = this.places.map((place) => ({ ...place, content: OPEN_FIRST_LINE }))
    return [{ kind: 'guarded', text: '', guard: 'line', ends: false, site }]
  }

  /** For output that the guard does not see. */
  #endLine(site: Site): Step[] {
    if (!this.places.some(({ content }) => content.language === 'first-line')) return []
    const steps = this.places.some(({ content }) => content === OPEN_FIRST_LINE) ? this.endWord(site) : []
    this.places = distinct(
      this.places.map((place) => (place.content.language === 'first-line' ? { ...place, content: PLAIN } : place)),
    )
    return steps
  }

  #outsideQuotes(text: string, site: Site, printFollows: boolean): Step[] {
    const start = printFollows ? this.#startOfUnquotedValue(text) : undefined
    if (start === undefined) return this.#write(text, site)
    this.#quoting = true
    return this.#write(`${text.slice(0, start)}"${inQuotes(text.slice(start))}`, site)
  }

  /** Where the value without quotes that `text` ends in begins, if it begins in `text`. */
  #startOfUnquotedValue(text: string): number | undefined {
    if (/["'>\s]/.test(text.slice(-1))) return undefined
    const endsIn = (end: number, test: (place: Place) => boolean) =>
      this.places.every((place) => test(advance(place, text.slice(0, end))))
    if (!endsIn(text.length, ({ state, quote }) => state === 'value' && quote === '')) return undefined
    let word = text.length
    while (word > 0 && !/\s/.test(text.charAt(word - 1))) word--
    const afterEquals = [...text.slice(word).matchAll(/=/g)].slice(0, 4).map(({ index }) => word + index + 1)
    return [word, ...afterEquals].findLast((start) => endsIn(start, ({ state }) => state === 'before-value'))
  }

  #write(text: string, site: Site): Step[] {
    const steps: Step[] = []
    const guard = this.#openWord(site)
    let taken = 0
    if (guard) {
      const isOpen = () => this.places.some((place) => openWord(place) !== undefined)
      while (taken < text.length && isOpen()) this.#advance(text.charAt(taken++))
      steps.push({ kind: 'guarded', text: text.slice(0, taken), guard, ends: !isOpen(), site })
    }
    if (taken < text.length) steps.push({ kind: 'text', text: text.slice(taken), site })
    this.#advance(text.slice(taken))
    if (this.places.some(({ state }) => state === 'cut-value')) {
      throw errorAt(
        site,
        'unsafe-context',
        "this attribute's value goes on after an action; put quotes around all of it",
      )
    }
    return steps
  }

  #openWord(site: Site): ReturnType<typeof openWord> {
    const words = this.places.flatMap((place) => openWord(place) ?? [])
    if (words.every((word) => word === words[0])) return words.at(0)
    const reason = 'this could be part of a name or of a URL; in each branch, close the quotes that it opens'
    throw errorAt(site, 'unsafe-context', reason)
  }

  #advance(text: string): void {
    const [only] = this.places
    this.places =
      only && this.places.length === 1
        ? [advance(only, text)]
        : distinct(this.places.map((place) => advance(place, text)))
  }
}

/** Whether a step's output comes from another function, whose guards are its own. */
function writesElsewhere(step: Step): boolean {
  if (step.kind === 'invoke') return !(step.expansion && step.autoescape)
  return ['call', 'page', 'stack', 'action', 'extend'].includes(step.kind)
}

function inQuotes(text: string): string {
  return text.replaceAll('"', '&quot;')
}
