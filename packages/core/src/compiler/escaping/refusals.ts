import type { Site } from '../../errors/errors.js'
import { positionOf } from '../../errors/source.js'
import type { Step } from '../linking/steps.js'
import { STRANA_PRINTS } from '../syntax/ast.js'
import { demandAt } from './demands.js'
import { NO_ESCAPING } from './escaping.js'
import { isAtTopLevel } from './pages.js'
import type { Place } from './place.js'

export interface Refusal {
  readonly site: Site
  readonly reason: string
}

/** A tag that starts in one kind of place and may end in several. */
export interface Fork {
  readonly site: Site
  readonly isPrint: boolean
}

/** The kinds of place among `places`, in a reader's words. */
export function describe(places: readonly Place[]): string[] {
  return [...new Set(places.map((place) => demandAt(place).where))]
}

export function unknownPlace(places: readonly Place[], fork: Fork, print?: Site): Refusal {
  const what = print ? `the value on line ${positionOf(print.span).line}` : 'the end of the page'
  const cause = fork.isPrint
    ? 'what this value holds; put a space after it'
    : 'this tag; in each branch, close the tags, quotes and comments that it opens'
  const either = describe(places).slice(0, 2).join(' or ')
  return { site: fork.site, reason: `${what} could be ${either}, depending on ${cause}` }
}

export function misplacedCall(places: readonly Place[], site: Site, hasSpread: boolean): Refusal {
  const home = places.some(({ state }) => state === 'file') ? "a page's code" : 'HTML text'
  const [what, fix] = hasSpread
    ? ['a component that is given a spread of data', 'pass its arguments by name']
    : ['a computed or recursive include', 'choose among fixed names with "if"']
  const reason = `${what} can only stand in ${home}, and this one is ${outsideText(places)}; ${fix}`
  return { site, reason }
}

export function misplacedMacro(places: readonly Place[], site: Site): Refusal {
  const reason = `a macro that calls itself, or is chosen while rendering, can only stand in HTML text, and this one is ${outsideText(places)}`
  return { site, reason }
}

export function misplacedStack(places: readonly Place[], site: Site): Refusal {
  const reason = `a stack can only stand in HTML text, and this one is ${outsideText(places)}; push whole elements`
  return { site, reason }
}

export function tooManyPlaces(site: Site): Refusal {
  const reason =
    'this tag can end in too many different places; in each branch, finish the names and brackets that it begins'
  return { site, reason }
}

export function noTextOfItsOwn(places: readonly Place[], action: string): string {
  return `${outsideText(places)}, the action "${action}" can return its rendered body but no text of its own`
}

/** A step that fails when it runs. */
export function unfinishedMarkup(places: readonly Place[], site: Site): Step {
  const reason = `content that is used as a value must end in HTML text, and this ends ${outsideText(places)}; close what it opens`
  const value = { kind: 'literal', value: reason, span: site.span } as const
  return {
    kind: 'print',
    value,
    rules: STRANA_PRINTS,
    autoescape: true,
    escaping: { ...NO_ESCAPING, escapers: ['refuse'] },
    site,
  }
}

function outsideText(places: readonly Place[]): string | undefined {
  return describe(places.filter((place) => !isAtTopLevel(place)))[0] ?? describe(places)[0]
}
