import {
  type Doubt,
  type EscapingSettings,
  escapeByPlace,
  lazy,
  type PageLanguage,
  type Site,
  type Step,
  type StepOf,
  type Steps,
  type ValueReader,
} from '#internal'
import type { Instance, LinkedPage, LinkedWrite } from './link.js'
import { escapingNamesIn, stringsIn, traitsOf } from './prints.js'

export interface EscapedPage {
  /** What each write has become, by its site. One that cannot be reached has nothing. */
  readonly steps: ReadonlyMap<Site, Steps>
  /** A note from the escaping stage that must run before the page's first write. */
  readonly opening: StepOf<'note'> | undefined
  readonly endsInText: boolean
  readonly doubts: readonly Doubt[]
}

/** The language that has no places, so that each value gets EJS's own escaping. */
const ANYWHERE: PageLanguage = 'text'

/** Runs the escaping stage on a page and its routines, and assigns each step that it gives back to a write. */
export function escapePage(page: LinkedPage, language: PageLanguage, settings: EscapingSettings): EscapedPage {
  const byPlace = new PageEscaper(page, settings)
  const obstacle = byPlace.follow(language)
  if (!obstacle || language === ANYWHERE) return byPlace
  const anywhere = new PageEscaper(page, settings)
  anywhere.follow(ANYWHERE)
  anywhere.doubts.push(obstacle)
  return anywhere
}

class PageEscaper implements EscapedPage {
  readonly steps = new Map<Site, Step[]>()
  readonly doubts: Doubt[] = []
  opening: StepOf<'note'> | undefined
  endsInText = true
  readonly #page: LinkedPage
  readonly #settings: EscapingSettings
  readonly #writes: ReadonlyMap<Site, LinkedWrite>
  /** The language at each call of a routine. */
  readonly #languages = new Map<Site, PageLanguage>()
  /** Why no place in the page can be known. */
  #obstacle: Doubt | undefined

  readonly #programs = lazy(() => [...new Set(this.#page.instances.map(({ view }) => view.script.program))])
  readonly #escapingNames = lazy(() => escapingNamesIn(this.#programs()))
  readonly #reader: ValueReader = {
    describe: ({ site }) => traitsOf(this.#writes.get(site) as LinkedWrite, this.#escapingNames()),
    strings: lazy(() => this.#programs().flatMap(stringsIn)),
  }

  constructor(page: LinkedPage, settings: EscapingSettings) {
    this.#page = page
    this.#settings = settings
    this.#writes = new Map(page.instances.flatMap(({ writes }) => [...writes.values()]).map((one) => [one.site, one]))
  }

  /** Escapes the page for a language. It gives the reason if no place in the page can be known. */
  follow(language: PageLanguage): Doubt | undefined {
    this.endsInText = this.#escape(this.#page.steps, language)
    for (const instance of this.#page.instances) {
      this.#routines(instance, language === ANYWHERE ? ANYWHERE : 'html')
      const [first] = instance.writes.values()
      if (first && instance.view.editsOutput) this.#giveUp(first.site, 'this file reads or changes __output')
    }
    return this.#obstacle
  }

  /** A file's routines are escaped for HTML text, if that is where all of their calls stand. */
  #routines({ view, routines, routineCalls }: Instance, language: PageLanguage): void {
    const doubts = this.doubts.length
    for (const steps of routines) {
      const last = steps.at(-1)
      if (!this.#escape(steps, language) && last) this.#giveUp(last.site, 'a function ends outside HTML text')
    }
    const misplaced = routineCalls.find((site) => (this.#languages.get(site) ?? 'html') !== 'html')
    const first = routines.flat()[0]
    if (language === ANYWHERE || !first || !(misplaced || view.hasUntrackedRoutine)) return
    this.doubts.length = doubts
    for (const steps of routines) this.#escape(steps, ANYWHERE)
    const reason = misplaced ? 'this call stands outside HTML text' : 'a function that writes is passed on as a value'
    this.doubts.push(unknownPlace(misplaced ?? first.site, reason, "the file's functions"))
  }

  #escape(steps: Steps, language: PageLanguage): boolean {
    const escaped = escapeByPlace(steps, language, this.#settings, this.#reader)
    this.doubts.push(...escaped.doubts)
    this.#assignToWrites(escaped.steps, new Set())
    return escaped.endsInText
  }

  /**
   * The stage adds steps, such as a closing quote, and gives each the site of a neighbour. Where that is no write, the
   * step goes to the write just before or after it.
   */
  #assignToWrites(steps: Steps, begun: Set<Site>): void {
    let previous: Step[] | undefined
    let waiting: Step[] = []
    for (const step of steps) {
      const { site } = step
      if (step.kind === 'note' && step.note.kind === 'spelled-out') this.opening = step
      else if (this.#writes.has(site)) {
        if (!begun.has(site)) this.steps.set(site, [])
        begun.add(site)
        previous = this.steps.get(site)
        previous?.push(...waiting, step)
        waiting = []
      } else if (step.kind === 'text' || step.kind === 'guarded' || step.kind === 'note')
        (previous ?? waiting).push(step)
      else {
        this.#giveUpIfAny(waiting)
        if (step.kind === 'call') this.#languages.set(site, step.language)
        previous = undefined
      }
      for (const body of bodiesOf(step)) this.#assignToWrites(body, begun)
    }
    this.#giveUpIfAny(waiting)
  }

  #giveUpIfAny([unassigned]: Steps): void {
    if (unassigned) this.#giveUp(unassigned.site, 'this code stands in the middle of a word')
  }

  #giveUp(site: Site, reason: string): void {
    this.#obstacle ??= unknownPlace(site, reason, 'the page')
  }
}

function unknownPlace(site: Site, reason: string, where: string): Doubt {
  return { kind: 'unknown-place', site, reason: `${reason}, so the values in ${where} get only EJS's escaping` }
}

function bodiesOf(step: Step): Steps[] {
  if (step.kind === 'if') return [...step.branches.map(({ body }) => body), step.otherwise]
  return step.kind === 'do' || step.kind === 'scope' ? [step.body] : []
}
