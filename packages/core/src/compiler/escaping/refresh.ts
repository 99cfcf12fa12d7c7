import { type InnerState, PLAIN, type RefreshState } from './place.js'
import { advanceUrl, urlStart } from './url.js'

const LEAD = /^[\d.\s]*[;,]?\s*/
const URL_IS_NEXT = /^url\s*=\s*["']?/i
const URL_MAY_BE_NEXT = /^(?:u|ur|url\s*)?$/i

export function advanceRefresh(state: RefreshState, written: string): InnerState {
  const text = state.lead + written
  const lead = LEAD.exec(text)?.[0] ?? ''
  const rest = text.slice(lead.length)
  if (URL_MAY_BE_NEXT.test(rest)) return { ...state, lead: (lead + rest).replace(/^[\d.\s]+/, '0').replace(/\s/g, '') }
  const label = URL_IS_NEXT.exec(rest)?.[0] ?? ''
  const isRefresh = state.isCertain || (lead !== '' && label !== '')
  return isRefresh ? advanceUrl(urlStart('refresh'), rest.slice(label.length)).url : PLAIN
}

/** Before the author's separator, a value is taken for the delay. */
export function refreshAfterValue(state: RefreshState): RefreshState {
  return { ...state, lead: state.lead || '0' }
}
