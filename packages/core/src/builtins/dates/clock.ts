import { DAY, HOUR, MINUTE } from './time-zone.js'

/** The Gregorian calendar repeats itself after 400 years. */
const DAYS_IN_AN_ERA = 146_097
/** From 1 March of the year 0 to 1 January 1970, which was a Thursday. */
const DAYS_TO_EPOCH = 719_468
const THURSDAY = 4

/** What calendars and clocks show, as `Date`'s UTC fields do. Each of those is a native call, so these are worked out here. */
export class Clock {
  /** The instant at which UTC shows the same. */
  readonly time: number
  /** Since 1970. */
  readonly days: number
  readonly year: number
  /** From 0. */
  readonly month: number
  readonly day: number
  readonly #sinceMidnight: number

  constructor(time: number) {
    this.time = time
    this.days = Math.floor(time / DAY) | 0
    this.#sinceMidnight = (time - this.days * DAY) | 0
    // Years start in March here, which puts a leap day last.
    const era = Math.floor((this.days + DAYS_TO_EPOCH) / DAYS_IN_AN_ERA) | 0
    const inEra = this.days + DAYS_TO_EPOCH - era * DAYS_IN_AN_ERA
    const leapDays = ((inEra / 1460) | 0) - ((inEra / 36_524) | 0) + ((inEra / 146_096) | 0)
    const year = ((inEra - leapDays) / 365) | 0
    const inYear = inEra - (365 * year + (year >> 2) - ((year / 100) | 0))
    // From March on, each five months have 153 days.
    const month = ((5 * inYear + 2) / 153) | 0
    this.day = inYear - (((153 * month + 2) / 5) | 0) + 1
    this.month = (month + 2) % 12
    this.year = era * 400 + year + (month < 10 ? 0 : 1)
  }

  /** From Sunday, which is 0. */
  get weekday(): number {
    return (((this.days + THURSDAY) % 7) + 7) % 7
  }

  get hours(): number {
    return (this.#sinceMidnight / HOUR) | 0
  }

  get minutes(): number {
    return ((this.#sinceMidnight / MINUTE) | 0) % 60
  }

  get seconds(): number {
    return ((this.#sinceMidnight / 1000) | 0) % 60
  }

  get milliseconds(): number {
    return this.#sinceMidnight % 1000
  }

  /** The same time of day on another day of this year. A day that the month lacks runs over, as in `Date`. */
  on(month: number, day: number): Clock {
    return new Clock(new Date(this.time).setUTCMonth(month, day))
  }
}
