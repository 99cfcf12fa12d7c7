import type { Site } from '../../errors/errors.js'
import type { PageLanguage } from '../../runtime/program.js'
import type { Assignment, BodyNode, Boundary, Content, Step, StepOf, Steps } from '../linking/steps.js'
import { lookAhead, NOTHING_AHEAD } from './ahead.js'
import { ContentEscaper } from './content-escaper.js'
import { notedIfForeign, notedIfHtmlOnly, writesForeignText } from './foreign.js'
import { advance, isPlainText } from './html.js'
import { outputOf } from './output-of.js'
import { afterTemplate, isAtTopLevel, languageAt, startOfPage } from './pages.js'
import { followPart, isInHtml } from './parts.js'
import type { Pass, Result } from './pass.js'
import { HTML_TEXT, isBetweenAttributes, isForeign, isInTag, isText, type Place, type Places } from './place.js'
import { actionEscaping, isPrint, literalAsText } from './prints.js'
import {
  describe,
  misplacedCall,
  misplacedMacro,
  misplacedStack,
  type Refusal,
  tooManyPlaces,
  unknownPlace,
} from './refusals.js'
import { type Ahead, Run } from './run.js'
import { followStretch } from './stretch.js'
import { needsOnlyEntities } from './treatments.js'

export interface Followed {
  readonly steps: Steps
  readonly endsInText: boolean
  readonly callsIn: readonly PageLanguage[]
}

/** Nested loops are followed again for each new place they start in. This bounds the total. */
const MOST_REPEATS = 20_000

/** Follows the places through branches, loops and calls. */
export class Follower {
  /** The places that `break` and `continue` leave the innermost loop's body in. */
  #jumps = { break: [] as Place[], continue: [] as Place[] }
  #repeats = 0
  readonly #outlines = new Map<string, boolean>()
  /** For each component that is copied in, the slots whose print reuses what a condition has rendered. */
  readonly #shownAsTested = new Map<Boundary, Set<string>>()
  readonly #pass: Pass
  readonly #contents: ContentEscaper
  readonly #language: PageLanguage
  readonly #callsIn = new Set<PageLanguage>()

  constructor(pass: Pass, language: PageLanguage) {
    this.#pass = pass
    this.#contents = new ContentEscaper(pass, language, (body, start) => this.#closedBody(body, start))
    this.#language = language
  }

  page(steps: Steps): Followed {
    const pass = this.#pass
    const body = this.#closedBody(steps, [startOfPage(this.#language)])
    const { places } = body
    const made = this.#language === 'html' ? notedIfHtmlOnly(pass, body.made) : body.made
    const callsIn = [...this.#callsIn].filter((language) => language !== 'html')
    const site = steps.at(-1)?.site
    if (!site || places.every(isAtTopLevel)) return { steps: made, endsInText: true, callsIn }
    if (places.some(isText) && !pass.isCompatible)
      pass.refuse(unknownPlace(places, pass.fork ?? { site, isPrint: false }))
    return { steps: [...made, ...new Run(pass, places).endWord(site)], endsInText: false, callsIn }
  }

  /** Follows a body. It may end inside a supplied quote, which `#closedBody` would close. */
  #body(steps: Steps, start: Places, after = NOTHING_AHEAD): Result<Steps> {
    const { made, places } = this.#sequence(steps, start, after)
    return { made: made.flat(), places }
  }

  #closedBody(steps: Steps, start: Places): Result<Steps> {
    const body = this.#body(steps, start)
    const last = steps.at(-1)
    return last ? this.#closed(body, last.site) : body
  }

  #closed({ made, places }: Result<Steps>, site: Site): Result<Steps> {
    const run = new Run(this.#pass, places)
    const closing = run.closeQuote(site)
    return { made: closing.length > 0 ? [...made, ...closing] : made, places: run.places }
  }

  /** Gives a list of new steps for each of the `given` ones. */
  #sequence(given: Steps, start: Places, after = NOTHING_AHEAD): Result<Step[][]> {
    const steps = given.map((step) => literalAsText(this.#pass, step))
    const run = new Run(this.#pass, start)
    const made: Step[][] = []
    while (made.length < steps.length) {
      const step = steps[made.length] as Step
      if (run.places.length === 0) made.push([])
      else if (step.kind === 'text' || (isPrint(step) && !(step.kind === 'page' && run.places.every(isAtTopLevel)))) {
        made.push(...followStretch(this.#pass, run, steps, made.length, after))
      } else {
        const closing = run.pause(step, run.isQuoting && this.#carriesQuote(step, run.places))
        const next = made.length + 1
        const result = this.#step(step, run.places, () => lookAhead(this.#pass, steps, next, after))
        run.places = result.places
        made.push([...closing, ...notedIfForeign(this.#pass, result.made, result.places)])
      }
    }
    const last = steps.at(-1)
    if (last) made.at(-1)?.push(...run.endOfBody(last.site))
    return { made, places: run.places }
  }

  /** Whether a value in supplied quotes can go on in this step, or after it. */
  #carriesQuote(step: Step, places: Places): boolean {
    if (step.kind !== 'for' && step.kind !== 'do') return outputOf(step) === 'bodies' || outputOf(step) === 'nothing'
    const outer = this.#jumps
    this.#jumps = { break: [], continue: [] }
    const bodies = [step.body, step.kind === 'for' ? step.empty : []]
    const ends = bodies.flatMap((body) => this.#body(body, places).places)
    const carries = [...ends, ...this.#jumps.break, ...this.#jumps.continue].every((place) => place.quoteIsSupplied)
    this.#jumps = outer
    return carries
  }

  /** Text and prints never come here, since `followStretch` takes them. */
  #step(step: Step, places: Places, after: Ahead): Result {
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
        return { made: { ...step, value: this.#contents.assigned(step.name, step.value) }, places }
      case 'push':
        return { made: { ...step, content: this.#contents.escaped(step.content) }, places }
      case 'stack': {
        if (step.autoescape && !places.every(isText)) this.#misplaced(places, misplacedStack(places, step.site))
        return {
          made: {
            ...step,
            isInForeignText: writesForeignText(this.#pass, step, places),
            isInHtml: places.every(isInHtml),
          },
          places: afterTemplate(places),
        }
      }
      case 'defer':
      case 'try':
      case 'cache':
        return followPart(this.#pass, step, places, after, (body, start) => this.#closedBody(body, start))
      case 'page':
        this.#callsIn.add(this.#language)
        return { made: step, places: afterTemplate(places) }
      case 'invoke':
        return this.#macroCall(step, places, after)
      case 'scope':
        return this.#scope(step, places, after)
      case 'slot':
        return this.#slot(step, places, after)
      case 'call':
        return this.#call(step, places)
      case 'action':
        return step.nodes ? this.#actionWithBody(step, step.nodes, places) : { made: step, places }
      case 'flush':
      case 'import':
      case 'export':
      case 'extend':
      case 'text':
      case 'print':
      case 'guarded':
      case 'note':
        return { made: step, places }
    }
  }

  #scope(step: StepOf<'scope'>, places: Places, after: Ahead): Result {
    const [tested, others] = [step.bindings.filter(isOnlyTested), step.bindings.filter((one) => !isOnlyTested(one))]
    const bindings = this.#contents.bindings(others)
    const body = this.#body(step.body, places, after)
    const shown = step.file && this.#shownAsTested.get(step.file)
    const escaped = tested.map(({ name, value }) => ({
      name,
      value: this.#contents.testedSlots(value as Content, shown),
    }))
    return { made: { ...step, bindings: [...escaped, ...bindings], body: body.made }, places: body.places }
  }

  /** What a condition has rendered of a slot is HTML text. For any other place, the slot is rendered again. */
  #slot(step: StepOf<'slot'>, start: Places, after: Ahead): Result {
    const bindings = this.#contents.bindings(step.bindings)
    const { made: body, places } = this.#body(step.body, start, after)
    const tested = step.tested && [...start, ...places].every(isOrdinaryText) ? step.tested : undefined
    if (tested)
      this.#shownAsTested.set(step.file, (this.#shownAsTested.get(step.file) ?? new Set<string>()).add(tested.key))
    return { made: { ...step, bindings, body, tested }, places }
  }

  #call(step: StepOf<'call'>, places: Places): Result {
    const known = languageAt(places, this.#pass.isCompatible)
    const hasSpread = step.passed?.some(({ value }) => value.kind === 'spread') === true
    if (step.autoescape && !known) this.#misplaced(places, misplacedCall(places, step.site, hasSpread))
    const language = known ?? (step.autoescape ? 'text' : 'html')
    this.#callsIn.add(language)
    return {
      made: { ...step, language, bindings: this.#contents.bindings(step.bindings) },
      places: afterTemplate(places),
    }
  }

  /** Refuses output that was escaped for HTML text and stands elsewhere, unless entities are all that it needs there. */
  #misplaced(places: Places, refusal: Refusal): void {
    if (!(this.#pass.isCompatible && places.every(needsOnlyEntities))) this.#pass.refuse(refusal)
  }

  /** A macro's function is escaped for HTML text. For any other place, or if it ends in one, the macro is copied in. */
  #macroCall(step: StepOf<'invoke'>, places: Places, after: Ahead): Result {
    const { expansion, autoescape, site } = step
    if (expansion && autoescape && !(places.every(isOrdinaryText) && this.#staysInText(expansion.outline))) {
      const call = expansion.unescapedCall
      // A captured body is escaped for the place where it lands, which shows only if the macro is copied in.
      const staysACall =
        call &&
        ignoresWhiteSpace(places, after) &&
        !call.inputs.some((input) => this.#pass.values.mayGiveContent(input))
      return this.#step((staysACall ? call : expansion).step(), places, after)
    }
    if (autoescape && !places.every(isText)) this.#misplaced(places, misplacedMacro(places, site))
    return { made: { ...step, content: this.#contents.bindings(step.content) }, places: afterTemplate(places) }
  }

  #staysInText(outline: string): boolean {
    const stays = this.#outlines.get(outline) ?? isOrdinaryText(advance(HTML_TEXT, outline, this.#pass.named))
    this.#outlines.set(outline, stays)
    return stays
  }

  #branches(step: StepOf<'if'>, start: Places): Result {
    const open = [...step.branches.map(({ body }) => body), step.otherwise].map((body) => this.#body(body, start))
    const staysOpen = open.every(({ places }) => places.every((place) => place.quoteIsSupplied))
    const arms = staysOpen ? open : open.map((arm) => this.#closed(arm, step.site))
    const branches = step.branches.map(({ test }, i) => ({ test, body: (arms[i] as Result<Steps>).made }))
    const otherwise = (arms.at(-1) as Result<Steps>).made
    const ends = (this.#pass.isCompatible ? likelyArms(start, arms) : arms).flatMap(({ places }) => places)
    return { made: { ...step, branches, otherwise }, places: this.#pass.join(start, ends, step.site) }
  }

  #loop(step: StepOf<'for' | 'do'>, start: Places): Result {
    const outer = this.#jumps
    const isQuoting = start.some((place) => place.quoteIsSupplied)
    const follow = (body: Steps, places: Places) =>
      isQuoting ? this.#body(body, places) : this.#closedBody(body, places)
    const passes = this.#repeat(start, step.site, (places) => {
      this.#jumps = { break: [], continue: [] }
      const pass = follow(step.body, places)
      return { made: pass.made, places: [...pass.places, ...this.#jumps.continue] }
    })
    const ends = [...passes.places, ...this.#jumps.break]
    this.#jumps = outer
    const empty = follow(step.kind === 'for' ? step.empty : [], start)
    const made =
      step.kind === 'for' ? { ...step, body: passes.made, empty: empty.made } : { ...step, body: passes.made }
    return { made, places: this.#pass.join(start, [...ends, ...empty.places], step.site) }
  }

  /** An action may render its body any number of times, and may write text of its own around it. */
  #actionWithBody(step: StepOf<'action'>, nodes: readonly BodyNode[], start: Places): Result {
    const passes = this.#repeat(start, step.site, (places) => {
      const pass = this.#sequence(
        nodes.flatMap(({ steps }) => steps),
        places,
      )
      const closing = this.#closed({ made: [], places: pass.places }, step.site)
      pass.made.at(-1)?.push(...closing.made)
      let taken = 0
      const made = nodes.map(({ steps: { length }, site }) => {
        taken += length
        return { steps: pass.made.slice(taken - length, taken).flat(), site }
      })
      return { made, places: closing.places }
    })
    const places = this.#pass.join(start, [...start, ...passes.places], step.site)
    const escaping = step.autoescape ? actionEscaping(this.#pass, places, step) : undefined
    return { made: { ...step, nodes: passes.made, escaping }, places }
  }

  /** Follows a body that can run again from where it ends, until it starts in no new place. */
  #repeat<Made>(start: Places, site: Site, pass: (places: Places) => Result<Made>): Result<Made> {
    for (let places = start; ; ) {
      const result = pass(places)
      const next = this.#pass.join(start, [...places, ...result.places], site)
      // There are fewer only where the compatible profile has met too many.
      if (next.length <= places.length) return result
      if (++this.#repeats > MOST_REPEATS) {
        this.#pass.refuse(tooManyPlaces(site))
        return result
      }
      places = next
    }
  }
}

function isOnlyTested({ value }: Assignment): boolean {
  return (value.kind === 'lazy' || value.kind === 'slots') && value.isOnlyTested
}

/** Whether white space here would leave the rest of a tag to be read as it is without. */
function ignoresWhiteSpace(places: Places, after: Ahead): boolean {
  return places.every(isBetweenAttributes) || (places.every(isInTag) && /^[\t\n\f\r />]/.test(after().text))
}

function isOrdinaryText(place: Place): boolean {
  return isPlainText(place) && !isForeign(place) && !place.isInert
}

/**
 * Where the place is not known, a branch that makes it known again is taken to close what an earlier one opened, as in
 * `{% if a %}<!--{% endif %}...{% if a %}-->{% endif %}`. The other branches would leave the rest of the page in doubt.
 */
function likelyArms<Arm extends Result<Steps>>(start: Places, arms: readonly Arm[]): readonly Arm[] {
  if (start.length < 2 || describe(start).length < 2) return arms
  const known = arms.filter(({ places }) => describe(places).length === 1)
  return known.length > 0 ? known : arms
}
