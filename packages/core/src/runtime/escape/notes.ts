import { Markup, Trusted } from '../values/markup.js'
import { ONLY_FOR_HTML, readsOtherwiseInSvg } from './foreign.js'
import { refuse } from './refusal.js'

/** What one render knows of the templates that take part in it, for prints that were compiled without seeing them. */
export class Notes {
  readonly #outer: Notes | undefined
  readonly #spelledOut: Set<ReadonlySet<string>>
  #hasHtmlOnly = false
  #foreignDepth: number

  /** A deferred, tried or cached part has notes of its own, which start as a copy of the `outer` ones. */
  constructor(outer?: Notes) {
    this.#outer = outer
    this.#spelledOut = outer ? outer.#spelledOut : new Set()
    this.#foreignDepth = outer ? outer.#foreignDepth : 0
  }

  get isInForeignText(): boolean {
    return this.#foreignDepth > 0
  }

  /** Whether `htmlOnly` was called in this part, or in one inside it. */
  get hasOwnHtmlOnly(): boolean {
    return this.#hasHtmlOnly
  }

  /** A template holds these strings of code, and may hand them to a macro or an include. */
  spellOut(strings: ReadonlySet<string>): void {
    this.#spelledOut.add(strings)
  }

  isSpelledOut(text: string): boolean {
    for (const strings of this.#spelledOut) if (strings.has(text)) return true
    return false
  }

  /** Comes before content whose prints are safe only if it is read as HTML. */
  htmlOnly(): void {
    for (let notes: Notes | undefined = this; notes; notes = notes.#outer) notes.#hasHtmlOnly = true
    if (this.#foreignDepth > 0) refuse(ONLY_FOR_HTML)
  }

  enterForeign(): void {
    this.#foreignDepth++
  }

  leaveForeign(): void {
    this.#foreignDepth--
  }

  /** Checks a value that is printed in SVG or MathML, and refuses markup that may hold content for HTML only. */
  inForeignText(value: unknown): unknown {
    const mayBe = this.#page.#hasHtmlOnly && value instanceof Markup && !(value instanceof Trusted)
    return mayBe && readsOtherwiseInSvg(value.toString()) ? refuse(ONLY_FOR_HTML) : value
  }

  get #page(): Notes {
    return this.#outer ? this.#outer.#page : this
  }
}
