/*
 * Reads the ways of writing a date that have one meaning. `Date.parse` would guess at any text, and read a time with no
 * offset in the process's zone.
 */

/** A date's parts in ISO 8601. Nothing has checked that the day exists. */
export interface WrittenDate {
  readonly day: string
  readonly time: string | undefined
  /** Such as `Z` or `+01:00`. */
  readonly offset: string | undefined
}

const LONGEST = 120
const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?) ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i

const WEEKDAY = /^(?:sun|mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?)(?:day)?\.?,? /
const MONTHS = 'january february march april may june july august september october november december'.split(' ')
/** The names that email's dates allow for zones, other than those of UTC. */
const AMERICAN_ZONES = new Map(
  Object.entries({ edt: '-04', est: '-05', cdt: '-05', cst: '-06', mdt: '-06', mst: '-07', pdt: '-07', pst: '-08' }),
)

const DAYS = [
  /^(?<year>\d{4})([-/.])(?<month>\d\d?|[a-z]{3,9})\2(?<day>\d\d?)(?!\d)/,
  /^(?<year>\d{4})年(?<month>\d\d?)月(?<day>\d\d?)日/,
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?(?: of |[ /-])(?<month>[a-z]{3,9})\.?,?[ /-](?<year>\d{4})(?!\d)/,
  /^(?<month>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})(?!\d)/,
  /^(?<first>\d\d?)([-/.])(?<second>\d\d?)\2(?<year>\d{4})(?!\d)/,
]
const TIME =
  /^(?:t|,? (?:at )?)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?= ?[ap]))(?: ?([ap])\.?m\.?)? ?(z|ut|utc|gmt|[ecmp][sd]t)?(?:([+-])(\d\d?)(?::?(\d\d))?)?$/

export function readDate(text: string): WrittenDate | undefined {
  const [, day, time, offset] = ISO.exec(text) ?? []
  if (day !== undefined) return { day, time, offset }
  if (text.length > LONGEST) return undefined
  const usual = inUsualOrder(text.trim().toLowerCase().replace(/\s+/g, ' ').replace(WEEKDAY, ''))
  for (const pattern of DAYS) {
    const found = pattern.exec(usual)
    const date = found?.groups && dayFrom(found.groups)
    if (date) return withTime(date, usual.slice(found[0].length))
  }
  return undefined
}

function inUsualOrder(text: string): string {
  return (
    text
      // JavaScript and Temporal name the zone after its offset.
      .replace(/(?<=[+-]\d\d:?\d\d|z)(?: \(.*\)|\[.*\])$/, '')
      .replace(/^(\d{4})(\d\d)(\d\d)t(\d\d)(\d\d)(\d\d)/, '$1-$2-$3t$4:$5:$6')
      // HTTP's two older forms, both in UTC.
      .replace(/^([a-z]{3} \d\d?) (\d\d:\d\d:\d\d) (?:utc |gmt )?(\d{4})$/, '$1 $3 $2 gmt')
      .replace(/(?<=^\d\d-[a-z]{3}-)\d\d(?= [\d:]{8} gmt$)/, (year) => `${withCentury(Number(year))}`)
  )
}

/** RFC 9110, 5.6.7: the latest such year that is at most fifty years ahead. */
function withCentury(year: number): number {
  const latest = new Date().getUTCFullYear() + 50
  return latest - ((latest - year) % 100)
}

function dayFrom({ year, month, day, first, second }: Record<string, string | undefined>): string | undefined {
  if (month === undefined) {
    // Countries differ on whether the day or the month comes first, so only one order may make sense.
    const [smaller, larger] = [Math.min(Number(first), Number(second)), Math.max(Number(first), Number(second))]
    return larger > 12 || larger === smaller ? `${year}-${padded(smaller)}-${padded(larger)}` : undefined
  }
  const number = Number(month) || MONTHS.findIndex((name) => name.startsWith(month)) + 1
  return `${year}-${padded(number)}-${padded(day)}`
}

function withTime(day: string, rest: string): WrittenDate | undefined {
  if (rest === '') return { day, time: undefined, offset: undefined }
  const [, hours, minutes, seconds, fraction = '0', half, zone, sign, offsetHours, offsetMinutes] =
    TIME.exec(rest) ?? []
  const american = AMERICAN_ZONES.get(zone ?? '')
  if (hours === undefined || (half && Number(hours) > 12) || (american && sign)) return undefined
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : hours
  const time = `${padded(hour)}:${padded(minutes)}:${padded(seconds)}.${fraction}`
  if (sign) return { day, time, offset: `${sign}${padded(offsetHours)}:${padded(offsetMinutes)}` }
  return { day, time, offset: american ?? (zone && 'Z') }
}

function padded(number: string | number = 0): string {
  return `${number}`.padStart(2, '0')
}
