import { BY_PLACE, type EscapingSettings } from '../../runtime/escape/policy.js'
import type { PageLanguage } from '../../runtime/program.js'
import type { Step, Steps } from '../linking/steps.js'
import { isAttributeList } from './choice.js'
import { type Followed, Follower } from './follower.js'
import { outlineOf } from './outline.js'
import { type Doubt, type Hindsight, Pass } from './pass.js'
import { isInForeignText, isInTag, isText, openWord, type Place, type Places } from './place.js'
import { type ValueReader, Values } from './values.js'

interface Escaped extends Followed {
  readonly doubts: readonly Doubt[]
}

/** A call, an assignment or a URL with a scheme. As data, such a string would be changed or blocked. */
const MAY_BE_CODE = /[\w)\]]\(|[\w\]] *=|^[a-z][a-z\d+.-]*:\S|^return\b/i

/**
 * Gives each print the escaping for its place. It follows the set of places that the output may be in, so branches
 * may end differently as long as one escaping suits them all by the next print.
 */
export function escapeByPlace(
  steps: Steps,
  language: PageLanguage,
  settings: EscapingSettings = BY_PLACE,
  reader?: ValueReader,
): Escaped {
  const hindsight: Hindsight = { unquoted: new Set(), landings: new Map() }
  const learnt = () => hindsight.unquoted.size + hindsight.landings.size
  for (;;) {
    const known = learnt()
    const values = new Values(steps)
    const pass = new Pass(settings.escaping, settings, values, reader ?? values, hindsight)
    const followed = new Follower(pass, language).page(steps)
    for (const [body, landings] of pass.landings) {
      const places =
        landings.some(isInTag) && isAttributes(body) ? landings.filter((place) => !isText(place)) : landings
      if (!hindsight.landings.has(body) && startsThere(pass, places)) hindsight.landings.set(body, places)
    }
    if (learnt() > known) continue
    return { ...followed, steps: [...spelledOut(pass, steps), ...followed.steps], doubts: [...pass.doubts.values()] }
  }
}

/** Attributes that are escaped for a tag are safe in text too, so it does not count that they are also printed there. */
function isAttributes(body: Steps): boolean {
  const { text } = outlineOf(body)
  return text.includes('=') && !text.includes('<') && isAttributeList(text)
}

/** Whether captured text is better escaped for these places than for HTML text. The place profile keeps that to tags. */
function startsThere({ isCompatible }: Pass, places: Places): boolean {
  if (places.every(isInTag)) return true
  const isApart = (place: Place) => openWord(place) === undefined && !place.quoteIsSupplied
  return isCompatible && places.every((place) => isInForeignText(place) || (!isText(place) && isApart(place)))
}

/** A note that lists the page's literals which may be code, so that a macro or an include can tell them from data. */
function spelledOut({ isCompatible, reader }: Pass, [first]: Steps): Step[] {
  const strings = isCompatible ? [...new Set(reader.strings())].filter((text) => MAY_BE_CODE.test(text)) : []
  return first && strings.length > 0 ? [{ kind: 'note', note: { kind: 'spelled-out', strings }, site: first.site }] : []
}
