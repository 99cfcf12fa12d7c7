import { errorAt, type Site } from '../../errors/errors.js'
import type { NamedAttributes, Profile } from '../../runtime/escape/policy.js'
import type { Step, Steps } from '../linking/steps.js'
import { distinct, openWord, type Place, type Places } from './place.js'
import { describe, type Fork, type Refusal, tooManyPlaces } from './refusals.js'
import type { ValueReader, Values } from './values.js'

/**
 * A warning about a print, for `strana check`: its place cannot be known, so that it gets only entities; it is raw; or
 * it will be refused when it is rendered.
 */
export interface Doubt extends Refusal {
  readonly kind: 'unknown-place' | 'raw' | 'refused'
}

/** What a pass learns of a step only after it has escaped it. The page is followed again until nothing is added. */
export interface Hindsight {
  /** The sites where no quote can be supplied, since the value goes on past the end of a branch or a loop. */
  readonly unquoted: Set<Site>
  /** The places, other than HTML text, in which a captured body is printed raw. */
  readonly landings: Map<Steps, readonly Place[]>
}

/** Escaped steps, and the places that they may end in. */
export interface Result<Made = Step> {
  readonly made: Made
  readonly places: Places
}

export type FollowBody = (body: Steps, start: Places) => Result<Steps>

const MOST_PLACES = 200
/** Past that, the compatible profile goes on with this many places of each kind. */
const FEW_PLACES = 4
const ONLY_ENTITIES = 'the place cannot be known, so values here are escaped only as HTML text'

/** The state of one pass over a page's steps. */
export class Pass {
  readonly named: NamedAttributes
  readonly values: Values
  readonly reader: ValueReader
  readonly hindsight: Hindsight
  /** By site, since a loop's body is followed more than once and only the last time counts. */
  readonly doubts = new Map<Site, Doubt>()
  /** The places in which each captured body is printed raw. */
  readonly landings = new Map<Steps, readonly Place[]>()
  profile: Profile
  /** The last tag that started in one kind of place and may end in several. */
  fork: Fork | undefined
  /** Where the last quote was supplied. */
  quotedAt: Site | undefined

  constructor(profile: Profile, named: NamedAttributes, values: Values, reader: ValueReader, hindsight: Hindsight) {
    this.profile = profile
    this.named = named
    this.values = values
    this.reader = reader
    this.hindsight = hindsight
  }

  get isCompatible(): boolean {
    return this.profile === 'compatible'
  }

  /** Ends the compilation. The compatible profile only takes note, and its caller goes on with entities alone. */
  refuse({ site, reason }: Refusal): void {
    if (!this.isCompatible) throw errorAt(site, 'unsafe-context', reason)
    this.doubt({ kind: 'unknown-place', site, reason: `${ONLY_ENTITIES}: ${reason}` })
  }

  doubt(doubt: Doubt): void {
    this.doubts.set(doubt.site, doubt)
  }

  /** The places that a tag which began in `start` may end in. */
  join(start: readonly Place[], ends: readonly Place[], site: Site, isPrint = false): readonly Place[] {
    const places = distinct(ends)
    if (places.length > MOST_PLACES) {
      this.refuse(tooManyPlaces(site))
      return fewOfEachKind(places)
    }
    const forks = places.length > (isPrint ? start.length : 1)
    if (forks && describe(start).length === 1) this.fork = { site, isPrint }
    return places
  }
}

function fewOfEachKind(places: readonly Place[]): Place[] {
  const counts = new Map<string, number>()
  return places.filter((place) => {
    const kind = `${describe([place])} ${openWord(place)}`
    counts.set(kind, (counts.get(kind) ?? 0) + 1)
    return (counts.get(kind) as number) <= FEW_PLACES
  })
}
