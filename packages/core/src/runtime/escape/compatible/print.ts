import { Fault } from '../../../errors/errors.js'
import { Markup, Trusted, WrittenUrl } from '../../values/markup.js'
import { toText } from '../../values/values.js'
import type { Warn } from '../../warnings.js'
import { ENTITIES, type Entities, type EntitiesName } from '../entities.js'
import { type EscaperName, escapers } from '../escapers.js'
import type { Notes } from '../notes.js'
import type { Policy } from '../policy.js'
import { replaceEach } from '../replace-each.js'
import { urlText } from '../url.js'
import { hasSchemeOf, isCodeOf } from './patterns.js'
import { isSoundUrl, type UrlUse } from './url.js'

/** How the compatible profile treats one print: with the old engine's entities, and what its place needs around those. */
export interface Treatment {
  readonly entities: EntitiesName
  /** Whether it gets no entities at all. */
  readonly isRaw: boolean
  /** The quote of the attribute that it stands in. */
  readonly quote: string
  /** What applies before the entities, and what after. */
  readonly inner: readonly EscaperName[]
  readonly outer: readonly EscaperName[]
  /** The strings that the print spells out. They are the author's, and are not checked. */
  readonly literals: readonly string[]
  /** The patterns of the strings that it joins, if it stands in a handler or may begin a URL. */
  readonly patterns: readonly string[]
  /** Whether markup here is a macro's result, and so the author's too. */
  readonly trustsMarkup: boolean
  /** Where it may begin a URL: what is done with that, and whether the value is all of it. */
  readonly urlUse: UrlUse
  readonly isWholeUrl: boolean
}

/** What a print needs of its render. */
export interface Surroundings {
  readonly settings: Policy
  readonly notes: Notes
}

type Escaper = (value: unknown, schemes?: ReadonlySet<string>) => unknown

export const BLOCKED_SCHEME = 'a URL with an unknown scheme was blocked; to allow the scheme, add it to "urlSchemes"'
const TRUST_IT = 'if it is code of your own, print it raw'
const NOT_CODE = `a value in a script was written as JSON, and not as code; ${TRUST_IT}`
const LEFT_OUT = `a value that could have run as code here was left out; ${TRUST_IT}`
const NOT_PLAIN_CSS = `a value in a style was not plain CSS, and was escaped; ${TRUST_IT}`

/** The escapers that change a value only if it is unsafe, and what to say then. Others refuse it, and it is left out. */
const CHECKS: Partial<Record<EscaperName, string>> = {
  ...{ checkedUrl: BLOCKED_SCHEME, checkedResource: BLOCKED_SCHEME, checkedUrlList: BLOCKED_SCHEME },
  ...{ checkedEntries: BLOCKED_SCHEME, refreshUrl: BLOCKED_SCHEME, possibleRefresh: BLOCKED_SCHEME },
  ...{ bareInScript: NOT_CODE, bareInHandler: NOT_CODE },
  ...{ plainStyleValue: NOT_PLAIN_CSS, plainDeclarations: NOT_PLAIN_CSS, plainRules: NOT_PLAIN_CSS },
  passiveMarkup: `a value in "srcdoc" could have run a script, and was written as text; ${TRUST_IT}`,
}

/** These take the value itself, and not its text. */
const TAKES_VALUE: ReadonlySet<EscaperName> = new Set([
  ...(['scopeObject', 'boundObject', 'notEvaluated', 'scriptValue', 'jsonValue'] as const),
  ...(Object.keys(CHECKS) as EscaperName[]),
])

/** One print under the compatible profile. It refuses nothing: a value that is unsafe for its place is made inert, with a warning. */
export class CompatiblePrint {
  readonly entities: Entities
  readonly #treatment: Treatment
  readonly #warn: Warn | undefined

  constructor(treatment: Treatment, warn?: Warn) {
    this.entities = ENTITIES[treatment.entities]
    this.#treatment = treatment
    this.#warn = warn
  }

  /** Applies the engine's entities. In markup, only the quote that would end the attribute is escaped. */
  readonly escape = (value: unknown): string => {
    if (value instanceof Trusted) return value.toString()
    return value instanceof Markup ? this.#inQuotes(value.toString()) : this.entities.escape(toText(value))
  }

  /** The value as it is, unless its place needs more than `escape`. */
  checked(render: Surroundings, value: unknown): unknown {
    return isExempt(value) ? value : this.#apply(this.#treatment.inner, render, value, value)
  }

  written(render: Surroundings, value: unknown): string {
    const { isRaw, outer } = this.#treatment
    if (isExempt(value)) return this.escape(value)
    const escaped = isRaw ? toText(value) : this.escape(this.checked(render, value))
    return this.#inQuotes(toText(this.#apply(outer, render, escaped, value)))
  }

  /** Whether the author wrote this value, or vouches for it. */
  isOwn({ notes }: Surroundings, value: unknown): boolean {
    const { literals, trustsMarkup } = this.#treatment
    if (value instanceof Trusted || value instanceof WrittenUrl || (trustsMarkup && value instanceof Markup))
      return true
    const text = urlText(value)
    return literals.includes(text) || notes.isSpelledOut(text)
  }

  /** Whether a URL may stand here although its scheme is not one of the allowed ones. */
  takesUrl(url: string): boolean {
    const { urlUse, isWholeUrl, patterns } = this.#treatment
    if (isSoundUrl(url, urlUse, isWholeUrl) || hasSchemeOf(patterns, url)) return true
    // A script in a URL is percent-decoded before it runs.
    return urlUse === 'link' && isWholeUrl && /^javascript:[^%]*$/.test(url) && isCodeOf(patterns, url)
  }

  warn(reason: string): void {
    this.#warn?.('STRANA_UNSAFE_VALUE', reason)
  }

  #apply(names: readonly EscaperName[], render: Surroundings, start: unknown, given: unknown): unknown {
    let value = start
    for (const name of names) {
      const text = urlText(value)
      const escaper = escapers[name] as Escaper
      let [result, reason]: [unknown, string | undefined] = ['', CHECKS[name]]
      try {
        result = TAKES_VALUE.has(name) ? escaper(value, render.settings.urlSchemes) : escaper(text)
        // Markup that needs no change keeps its own spelling.
        if (result === value || result === text) continue
      } catch (error) {
        if (!(error instanceof Fault) || error.code === 'async-required') throw error
        reason = LEFT_OUT
      }
      if (reason !== undefined && this.isOwn(render, given)) continue
      if ((name === 'checkedUrl' || name === 'checkedResource') && this.takesUrl(text)) continue
      if (name === 'bareInHandler' && isCodeOf(this.#treatment.patterns, text)) continue
      // An object in a script was never code, so its JSON takes nothing away.
      if (reason !== undefined && (reason !== NOT_CODE || typeof given === 'string')) this.warn(reason)
      value = result
    }
    return value
  }

  #inQuotes(html: string): string {
    const { quote } = this.#treatment
    return quote === '' ? html : replaceEach(html, quote === '"' ? /"/g : /'/g, this.entities.escape)
  }
}

function isExempt(value: unknown): boolean {
  return typeof value === 'number' || value instanceof Trusted
}
