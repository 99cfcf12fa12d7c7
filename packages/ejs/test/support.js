import ejs7 from 'ejs'
import ejs3 from 'ejs3'

/** The real package: its latest version, and the one that most apps are written for. */
export const ORACLES = { 3: ejs3, 7: ejs7 }

/** What a call gives, or that it throws. The words of an error are not compared. */
export function outcome(call) {
  try {
    return { page: call() }
  } catch {
    return { throws: true }
  }
}

export function errorOf(call) {
  try {
    call()
  } catch (error) {
    return error
  }
  throw new Error('nothing was thrown')
}
