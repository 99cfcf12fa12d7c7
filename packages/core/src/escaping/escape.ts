import { errorAt, type Site, type TemplateError } from '../errors.js'
import type { Assignment, BodyNode, Escaping, Step, StepOf, Steps, Value } from '../linking/steps.js'
import { positionOf } from '../source.js'
import { choose } from './choice.js'
import { afterValue, demandAt } from './demands.js'
import { distinct, HTML_TEXT, openWord, type Place, urlAt } from './place.js'
import { Run } from './run.js'

type Places = readonly Place[]

/** Steps, and the places that they may end in. */
interface Result<Made = Step> {
  readonly made: Made
  readonly places: Places
}

const MOST_PLACES = 200
/** Nested loops are followed again for each new place they start in. This bounds the total. */
const MOST_REPEATS = 20_000

/**
 * Gives each print the escaping for its place. It follows the set of places that the output may be in, so branches
 * may end differently as long as one escaping suits them all by the next print.
 */
export function escapeByPlace(steps: Steps): { steps: Steps; endsInText: boolean } {
  const follower = new Follower()
  const { made, places } = follower.body(steps, [HTML_TEXT])
  if (places.some(isText) && !places.every(isText)) throw follower.unknownPlace(places)
  return { steps: made, endsInText: places.every(isText) }
}

const isText = ({ state }: Place) => state === 'text'

class Follower {
  /** The places that `break` and `continue` leave the innermost loop's body in. */
  #jumps = { break: [] as Place[], continue: [] as Place[] }
  /** The last tag that started in one kind of place and may end in several. */
  #fork: Site | undefined
  #repeats = 0

  body(steps: Steps, start: Places): Result<Steps> {
    const { made, places } = this.#sequence(steps, start)
    return { made: made.flat(), places }
  }

  unknownPlace(places: Places, print?: Site): TemplateError {
    const either = [...new Set(places.map((place) => demandAt(place).where))].slice(0, 2).join(' or ')
    const site = this.#fork ?? print
    const what = print ? `the value on line ${positionOf(print.span).line}` : 'the end of the page'
    const reason = `${what} could be ${either}, depending on this tag; in each branch, close the tags, quotes and comments that it opens`
    return errorAt(site as Site, 'unsafe-context', reason)
  }

  /** What each step becomes. */
  #sequence(steps: Steps, start: Places): Result<Step[][]> {
    const run = new Run(start)
    const made = steps.map((step, i): Step[] => {
      const next = steps[i + 1]
      if (run.places.length === 0) return []
      if (step.kind === 'text') return run.text(step, next !== undefined && isPrint(next) && next.autoescape)
      if (isPrint(step)) return this.#print(step, run, next?.kind === 'text' ? next.text : '')
      const closing = run.closeQuotes(step.site)
      const result = this.#step(step, run.places)
      run.places = result.places
      return [...closing, result.made]
    })
    const last = steps.at(-1)
    if (last) made.at(-1)?.push(...run.closeQuotes(last.site))
    return { made, places: run.places }
  }

  #print(step: StepOf<'print' | 'page' | 'action'>, run: Run, following: string): Step[] {
    if (step.kind === 'page' && run.places.every(isText)) return [step]
    const print = step.kind === 'page' ? ({ ...step, kind: 'print' } as const) : step
    const opening = print.autoescape ? run.openQuotes(print.site) : []
    const escaping = print.autoescape
      ? this.#escaping(run.places, run.preview(following), print.site)
      : unescaped(run.places)
    const opensWord = (place: Place) =>
      print.autoescape ? escaping?.guard !== undefined : openWord(place) !== undefined
    const after = run.places.flatMap((place) => afterValue(place, opensWord(place)))
    // An unescaped value may be empty, and must not talk the next print out of checking its scheme.
    run.places = distinct(print.autoescape ? after : [...after, ...run.places.filter(urlAt)])
    return [...opening, { ...print, escaping }]
  }

  #escaping(places: Places, following: string, site: Site): Escaping {
    const choice = choose(places, following)
    if (choice.kind === 'escape') return choice.escaping
    throw choice.kind === 'refused' ? errorAt(site, 'unsafe-context', choice.reason) : this.unknownPlace(places, site)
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
      case 'scope':
      case 'slot': {
        const bound = step.kind === 'scope' ? { ...step, bindings: this.#bindings(step.bindings) } : step
        const body = this.body(step.body, places)
        return { made: { ...bound, body: body.made }, places: body.places }
      }
      case 'call':
        if (step.autoescape && !places.every(isText)) throw misplacedCall(step, places)
        return { made: { ...step, bindings: this.#bindings(step.bindings) }, places }
      case 'action':
        return step.nodes ? this.#actionWithBody(step, step.nodes, places) : { made: step, places }
      default:
        return { made: step, places }
    }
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

  #join(start: Places, ends: Places, site: Site): Places {
    const places = distinct(ends)
    if (places.length > MOST_PLACES) throw tooManyPlaces(site)
    if (places.length > 1 && new Set(start.map((place) => demandAt(place).where)).size === 1) this.#fork = site
    return places
  }

  #bindings(bindings: readonly Assignment[]): Assignment[] {
    return bindings.map(({ name, value }) => ({ name, value: this.#value(value) }))
  }

  /** Content that is used as a value becomes markup, so it is escaped as HTML text. */
  #value(value: Value): Value {
    const asMarkup = (body: Steps) => this.body(body, [HTML_TEXT]).made
    if (value.kind === 'deferred') return { kind: 'deferred', body: asMarkup(value.body) }
    if (value.kind !== 'slots') return value
    return { kind: 'slots', bodies: new Map([...value.bodies].map(([name, body]) => [name, asMarkup(body)])) }
  }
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
    ? { escapers: [], guard: { kind: 'scheme', written: '' } }
    : undefined
}

function ownText(places: Places, action: string): Escaping {
  const choice = choose(places, '/')
  if (choice.kind === 'escape' && !choice.escaping.guard) return choice.escaping
  const { where } = demandAt(places[0] as Place)
  return {
    escapers: [],
    refusal: `${where}, the action "${action}" can return its rendered body but no text of its own`,
  }
}

function misplacedCall({ site }: StepOf<'call'>, places: Places): TemplateError {
  const { where } = demandAt(places.find((place) => !isText(place)) as Place)
  const reason = `a computed or recursive include can only stand in HTML text, and this one is ${where}; choose among fixed names with "if"`
  return errorAt(site, 'unsafe-context', reason)
}

function tooManyPlaces(site: Site): TemplateError {
  const reason =
    'this tag can end in too many different places; in each branch, finish the names and brackets that it begins'
  return errorAt(site, 'unsafe-context', reason)
}
