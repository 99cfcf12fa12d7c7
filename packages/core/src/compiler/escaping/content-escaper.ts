import type { PageLanguage } from '../../runtime/program.js'
import { type Assignment, type Content, isContent, type Steps, type Value } from '../linking/steps.js'
import { notedIfHtmlOnly } from './foreign.js'
import { isCode } from './outline.js'
import { startOfPage } from './pages.js'
import type { FollowBody, Pass, Result } from './pass.js'
import { HTML_TEXT, INERT_TEXT, isText, type Place } from './place.js'
import { unfinishedMarkup } from './refusals.js'
import { Run } from './run.js'

/** Escapes the values that are made of steps. Each writes to an output of its own, and becomes markup. */
export class ContentEscaper {
  readonly #pass: Pass
  readonly #start: Place
  readonly #follow: FollowBody

  constructor(pass: Pass, language: PageLanguage, follow: FollowBody) {
    this.#pass = pass
    this.#start = language === 'xml' || language === 'text' ? startOfPage(language) : HTML_TEXT
    this.#follow = follow
  }

  bindings(bindings: readonly Assignment[]): Assignment[] {
    return bindings.map(({ name, value }) => ({ name, value: this.assigned(name, value) }))
  }

  assigned(name: string, value: Value): Value {
    this.#pass.values.assign(name, value)
    return isContent(value) ? this.escaped(value) : value
  }

  escaped(content: Content): Content {
    switch (content.kind) {
      case 'slots':
        return { ...content, bodies: new Map([...content.bodies].map(([name, body]) => [name, this.#asMarkup(body)])) }
      case 'macro':
        return { ...content, body: this.#pass.values.inMacro(() => this.#asMarkup(content.body)) }
      case 'lazy':
        return { ...content, body: this.#asMarkup(content.body) }
      case 'captured': {
        const landings = this.#pass.hindsight.landings.get(content.body)
        const body = landings ? this.#asLanded(content.body, landings) : this.#asMarkup(content.body, content.asString)
        return { ...content, body }
      }
    }
  }

  /** Escapes the slots that a condition renders. One that is not `shown` afterwards need not be markup: it is only tested. */
  testedSlots(content: Content, shown: ReadonlySet<string> | undefined): Content {
    const escaped = (key: string, body: Steps) =>
      shown?.has(key) ? this.#asMarkup(body) : this.#followAlone(body, [INERT_TEXT]).made
    if (content.kind !== 'slots') return { ...content, body: escaped('', content.body) }
    return { ...content, bodies: new Map([...content.bodies].map(([key, body]) => [key, escaped(key, body)])) }
  }

  /** Content that does not end in text is refused only if it runs, since a slot may be made a value and never used as one. */
  #asMarkup(body: Steps, isString = false): Steps {
    const start = isString && isCode(body) ? INERT_TEXT : this.#start
    const { made, places } = this.#followAlone(body, [start])
    const last = body.at(-1)
    const mayEndAnywhere = isString || this.#pass.isCompatible
    if (last && !mayEndAnywhere && !places.every(isText)) return [unfinishedMarkup(places, last.site)]
    return start === HTML_TEXT ? notedIfHtmlOnly(this.#pass, made) : made
  }

  /** For a body that is printed raw at `start`. It was written for entities alone, so it gets the compatible profile. */
  #asLanded(body: Steps, start: readonly Place[]): Steps {
    const { profile } = this.#pass
    this.#pass.profile = 'compatible'
    const { made } = this.#followAlone(body, start)
    this.#pass.profile = profile
    return made
  }

  #followAlone(body: Steps, start: readonly Place[]): Result<Steps> {
    const pass = this.#pass
    const { fork } = pass
    const { made, places } = this.#follow(body, start)
    pass.fork = fork
    const last = body.at(-1)
    const ending = last && !places.every(isText) ? new Run(pass, places).endWord(last.site) : []
    return { made: [...made, ...ending], places }
  }
}
