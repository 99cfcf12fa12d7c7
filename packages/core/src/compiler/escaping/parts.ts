import type { StepOf, Steps } from '../linking/steps.js'
import type { FollowBody, Pass, Result } from './pass.js'
import { isForeign, isText, openWord, type Place, type Places } from './place.js'
import { describe } from './refusals.js'
import { type Ahead, Run } from './run.js'

/** Follows a `defer`, `try` or `cache`. */
export function followPart(
  pass: Pass,
  step: StepOf<'defer' | 'try' | 'cache'>,
  start: Places,
  after: Ahead,
  follow: FollowBody,
): Result {
  const { kind, site } = step
  const withWordsEnded = (steps: Steps) => {
    const { made, places } = follow(steps, start)
    return { made: [...made, ...new Run(pass, places).endWord(site)], places }
  }
  const body = withWordsEnded(step.body)
  const refuse = (problem: string, places: Places, fix: string) =>
    pass.refuse({ site, reason: `"${kind}" ${problem} ${describe(places)[0]}; ${fix}` })

  // The body has guards of its own, which must see the whole of a word.
  const endsWord = (place: Place) =>
    openWord(place) === 'scheme' && place.quote !== '' && after().text[0] === place.quote
  const split = [...start.filter(isInWord), ...body.places.filter((place) => isInWord(place) && !endsWord(place))]
  if (split.length > 0) refuse("would split a name or a URL's start", split, 'put all of that inside it')
  if (step.kind === 'cache') return { made: { ...step, body: body.made }, places: body.places }

  if (step.kind === 'try') {
    const fallback = follow(step.fallback, start)
    const made = { ...step, body: body.made, fallback: fallback.made, isInHtml: start.every(isInHtml) }
    return { made, places: pass.join(start, [...body.places, ...fallback.places], site) }
  }

  const fallback = withWordsEnded(step.fallback)
  const ends = [...body.places, ...fallback.places]
  if (step.autoescape && !start.every(isText))
    refuse('can only stand in HTML text, and this one is', start.filter(isNotText), 'defer whole elements')
  else if (step.autoescape && !ends.every(isText))
    refuse('must end in HTML text, and this one ends', ends.filter(isNotText), 'close what it opens')
  const made = { ...step, body: body.made, fallback: fallback.made, isInHtml: [...start, ...ends].every(isInHtml) }
  return { made, places: body.places }
}

const isNotText = (place: Place) => !isText(place)
const isInWord = (place: Place) => openWord(place) === 'scheme' || openWord(place) === 'name'
export const isInHtml = (place: Place) => isText(place) && !isForeign(place) && !place.isInert
