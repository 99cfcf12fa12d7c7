import { errorAt, type Site } from '../../errors/errors.js'
import type { PageLanguage } from '../../runtime/program.js'
import {
  type Assignment,
  type BodyNode,
  type Content,
  type Escaping,
  isContent,
  NO_ESCAPING,
  type Step,
  type StepOf,
  type Steps,
  type Value,
} from '../linking/steps.js'
import { STRANA_PRINTS } from '../syntax/ast.js'
import { afterValue } from './after-value.js'
import { isCode } from './captured-code.js'
import { choose } from './choice.js'
import { advance, isPlainText } from './html.js'
import { afterTemplate, isAtTopLevel, languageAt, startOfPage } from './pages.js'
import { distinct, HTML_TEXT, INERT_TEXT, isForeign, isText, mayStartUrl, openWord, type Place } from './place.js'
import {
  describe,
  type Fork,
  misplacedCall,
  misplacedMacro,
  misplacedStack,
  noTextOfItsOwn,
  tooManyPlaces,
  unfinishedMarkup,
  unknownPlace,
} from './refusals.js'
import { Run } from './run.js'

type Places = readonly Place[]

/** Steps, and the places that they may end in. */
interface Result<Made = Step> {
  readonly made: Made
  readonly places: Places
}

interface Escaped {
  readonly steps: Steps
  readonly endsInText: boolean
  readonly callsIn: readonly PageLanguage[]
}

const MOST_PLACES = 200
/** Nested loops are followed again for each new place they start in. This bounds the total. */
const MOST_REPEATS = 20_000

/**
 * Gives each print the escaping for its place. It follows the set of places that the output may be in, so branches
 * may end differently as long as one escaping suits them all by the next print.
 */
export function escapeByPlace(steps: Steps, language: PageLanguage): Escaped {
  return new Follower(language).page(steps)
}

class Follower {
  /** The places that `break` and `continue` leave the innermost loop's body in. */
  #jumps = { break: [] as Place[], continue: [] as Place[] }
  /** The last tag that started in one kind of place and may end in several. */
  #fork: Fork | undefined
  #repeats = 0
  readonly #outlines = new Map<string, boolean>()
  readonly #language: PageLanguage
  readonly #callsIn = new Set<PageLanguage>()

  constructor(language: PageLanguage) {
    this.#language = language
  }

  page(steps: Steps): Escaped {
    const { made, places } = this.body(steps, [startOfPage(this.#language)])
    const callsIn = [...this.#callsIn].filter((language) => language !== 'html')
    const site = steps.at(-1)?.site
    if (!site || places.every(isAtTopLevel)) return { steps: made, endsInText: true, callsIn }
    if (places.some(isText)) throw unknownPlace(places, this.#fork ?? { site, isPrint: false })
    return { steps: [...made, ...new Run(places).endWord(site)], endsInText: false, callsIn }
  }

  body(steps: Steps, start: Places): Result<Steps> {
    const { made, places } = this.#sequence(steps, start)
    return { made: made.flat(), places }
  }

  /** What each step becomes. */
  #sequence(steps: Steps, start: Places): Result<Step[][]> {
    const run = new Run(start)
    const made = steps.map((step, i): Step[] => {
      const next = steps.at(i + 1)
      if (run.places.length === 0) return []
      if (step.kind === 'text') return run.text(step, next !== undefined && isPrint(next) && next.autoescape)
      if (isPrint(step)) return this.#print(step, run, next?.kind === 'text' ? next.text : '')
      const closing = run.pause(step.site, step)
      const result = this.#step(step, run.places)
      run.places = result.places
      return [...closing, result.made]
    })
    const last = steps.at(-1)
    if (last) made.at(-1)?.push(...run.pause(last.site))
    return { made, places: run.places }
  }

  #print(step: StepOf<'print' | 'page' | 'action'>, run: Run, following: string): Step[] {
    if (step.kind === 'page' && run.places.every(isAtTopLevel)) {
      this.#callsIn.add(this.#language)
      const closing = run.pause(step.site, step)
      run.places = afterTemplate(run.places)
      return [...closing, step]
    }
    const print = step.kind === 'page' ? ({ ...step, kind: 'print', rules: STRANA_PRINTS } as const) : step
    const opening = run.beforePrint(print.site, print.autoescape, following)
    const escaping = print.autoescape ? this.#escaping(run.places, run.preview(following), step) : unescaped(run.places)
    const opensWord = (place: Place) =>
      print.autoescape ? escaping?.guard !== undefined : openWord(place) !== undefined
    const after = run.places.flatMap((place) => afterValue(place, opensWord(place)))
    // An unescaped value may be empty, and must not talk the next print out of checking its scheme.
    const ends = print.autoescape ? after : [...after, ...run.places.filter(mayStartUrl)]
    run.places = this.#join(run.places, ends, print.site, true)
    return [...opening, { ...print, escaping }]
  }

  #escaping(places: Places, following: string, print: StepOf<'print' | 'page' | 'action'>): Escaping {
    const { site } = print
    const asJavaScript = print.kind === 'print' && print.rules.asJavaScript
    const choice = choose(
      asJavaScript ? places.map(withHtmlInCdata) : places,
      following,
      print.kind === 'print' ? print.value : undefined,
    )
    if (choice.kind === 'escape') return choice.escaping
    if (choice.kind === 'refused') throw errorAt(site, 'unsafe-context', choice.reason)
    throw unknownPlace(places, this.#fork ?? { site, isPrint: true }, site)
  }

  #step(step: Step, places: Places): Result {
    switch (step.kind) {
      case 'if':
        return this.#branches(step, places)
      case 'for':
      case 'do':
        return this.#loop(step, places)
      case 'break':
      case 'continue':
        this.#jumps[step.kind].push(...places)
        return { made: step, places: [] }
      case 'set':
        return { made: { ...step, value: this.#value(step.value) }, places }
      case 'push':
        return { made: { ...step, content: this.#content(step.content) }, places }
      case 'stack':
        if (step.autoescape && !places.every(isText)) throw misplacedStack(places, step.site)
        return { made: step, places: afterTemplate(places) }
      case 'invoke':
        return this.#macroCall(step, places)
      case 'scope':
      case 'slot': {
        const bound = { ...step, bindings: this.#bindings(step.bindings) }
        const body = this.body(step.body, places)
        return { made: { ...bound, body: body.made }, places: body.places }
      }
      case 'call': {
        if (step.autoescape && !places.every(isAtTopLevel)) throw misplacedCall(places, step.site)
        const language = languageAt(places)
        this.#callsIn.add(language)
        return { made: { ...step, language, bindings: this.#bindings(step.bindings) }, places: afterTemplate(places) }
      }
      case 'action':
        return step.nodes ? this.#actionWithBody(step, step.nodes, places) : { made: step, places }
      default:
        return { made: step, places }
    }
  }

  /** A macro's function is escaped for HTML text. For any other place, or if it ends in one, the macro is copied in. */
  #macroCall(step: StepOf<'invoke'>, places: Places): Result {
    const { expansion, autoescape, site } = step
    if (expansion && autoescape && !(places.every(isOrdinaryText) && this.#staysInText(expansion.outline))) {
      return this.#step(expansion.step(), places)
    }
    if (autoescape && !places.every(isText)) throw misplacedMacro(places, site)
    return { made: { ...step, content: this.#bindings(step.content) }, places: afterTemplate(places) }
  }

  #staysInText(outline: string): boolean {
    const stays = this.#outlines.get(outline) ?? isOrdinaryText(advance(HTML_TEXT, outline))
    this.#outlines.set(outline, stays)
    return stays
  }

  #branches(step: StepOf<'if'>, start: Places): Result {
    const results = step.branches.map(({ test, body }) => ({ test, ...this.body(body, start) }))
    const otherwise = this.body(step.otherwise, start)
    const branches = results.map(({ test, made }) => ({ test, body: made }))
    const places = this.#join(
      start,
      [...results, otherwise].flatMap((result) => result.places),
      step.site,
    )
    return { made: { ...step, branches, otherwise: otherwise.made }, places }
  }

  #loop(step: StepOf<'for' | 'do'>, start: Places): Result {
    const outer = this.#jumps
    const passes = this.#repeat(start, step.site, (places) => {
      this.#jumps = { break: [], continue: [] }
      const pass = this.body(step.body, places)
      return { made: pass.made, places: [...pass.places, ...this.#jumps.continue] }
    })
    const ends = [...passes.places, ...this.#jumps.break]
    this.#jumps = outer
    const empty = this.body(step.kind === 'for' ? step.empty : [], start)
    const made =
      step.kind === 'for' ? { ...step, body: passes.made, empty: empty.made } : { ...step, body: passes.made }
    return { made, places: this.#join(start, [...ends, ...empty.places], step.site) }
  }

  /** An action may render its body any number of times, and may write text of its own around it. */
  #actionWithBody(step: StepOf<'action'>, nodes: readonly BodyNode[], start: Places): Result {
    const passes = this.#repeat(start, step.site, (places) => {
      const pass = this.#sequence(
        nodes.flatMap(({ steps }) => steps),
        places,
      )
      let taken = 0
      const made = nodes.map(({ steps: { length }, site }) => {
        taken += length
        return { steps: pass.made.slice(taken - length, taken).flat(), site }
      })
      return { made, places: pass.places }
    })
    const places = this.#join(start, [...start, ...passes.places], step.site)
    const escaping = step.autoescape ? ownText(places, step.name) : undefined
    return { made: { ...step, nodes: passes.made, escaping }, places }
  }

  /** Follows a body that can run again from where it ends, until it starts in no new place. */
  #repeat<Made>(start: Places, site: Site, pass: (places: Places) => Result<Made>): Result<Made> {
    for (let places = start; ; ) {
      const result = pass(places)
      const next = this.#join(start, [...places, ...result.places], site)
      if (next.length === places.length) return result
      if (++this.#repeats > MOST_REPEATS) throw tooManyPlaces(site)
      places = next
    }
  }

  #join(start: Places, ends: Places, site: Site, isPrint = false): Places {
    const places = distinct(ends)
    if (places.length > MOST_PLACES) throw tooManyPlaces(site)
    const forks = places.length > (isPrint ? start.length : 1)
    if (forks && describe(start).length === 1) this.#fork = { site, isPrint }
    return places
  }

  #bindings(bindings: readonly Assignment[]): Assignment[] {
    return bindings.map(({ name, value }) => ({ name, value: this.#value(value) }))
  }

  #value(value: Value): Value {
    return isContent(value) ? this.#content(value) : value
  }

  /** Content that is used as a value becomes markup, so it is escaped as HTML text. */
  #content(content: Content): Content {
    if (content.kind === 'slots') {
      return { kind: 'slots', bodies: new Map([...content.bodies].map(([name, body]) => [name, this.#asMarkup(body)])) }
    }
    return { ...content, body: this.#asMarkup(content.body, content.kind === 'captured' && content.asString) }
  }

  /** Content that ends elsewhere is refused only when it is read: a script in a slot is set aside here too, and seldom is. */
  #asMarkup(body: Steps, mayEndAnywhere = false): Steps {
    const fork = this.#fork
    const startsAsPage = this.#language === 'xml' || this.#language === 'text'
    const start = mayEndAnywhere && isCode(body) ? INERT_TEXT : startOfPage(startsAsPage ? this.#language : 'html')
    const { made, places } = this.body(body, [start])
    this.#fork = fork
    const last = body.at(-1)
    if (!last || places.every(isText)) return made
    return mayEndAnywhere ? [...made, ...new Run(places).endWord(last.site)] : [unfinishedMarkup(places, last.site)]
  }
}

function isOrdinaryText(place: Place): boolean {
  return isPlainText(place) && !isForeign(place) && !place.isInert
}

/** A feed that was written for Nunjucks counts on a value in CDATA being escaped, and marks its HTML as safe. */
function withHtmlInCdata(place: Place): Place {
  const isBare = place.state === 'cdata' && place.content.language !== 'document'
  return isBare ? { ...place, content: { language: 'document', place: HTML_TEXT } } : place
}

function isPrint(step: Step): step is StepOf<'print' | 'page' | 'action'> {
  return (
    step.kind === 'print' ||
    step.kind === 'page' ||
    (step.kind === 'action' && !step.nodes && step.target === undefined)
  )
}

/** An unescaped value must still queue behind the pieces that a scheme's guard is holding. */
function unescaped(places: Places): Escaping | undefined {
  return places.some((place) => openWord(place) === 'scheme')
    ? { ...NO_ESCAPING, guard: { kind: 'scheme', written: '', allowsImages: true } }
    : undefined
}

/** An action's own text comes in pieces that no guard sees. */
function ownText(places: Places, action: string): Escaping {
  const choice = choose(places, places.some(mayStartUrl) ? '' : ' ')
  if (choice.kind === 'escape' && !choice.escaping.guard) return choice.escaping
  return { ...NO_ESCAPING, refusal: noTextOfItsOwn(places, action) }
}
