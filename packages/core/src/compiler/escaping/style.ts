import { advanceUrl, type UrlState, urlStart } from './url.js'

/** As much of a CSS tokenizer's state as tells values from strings, comments and URLs. */
export interface StyleState {
  readonly language: 'style'
  readonly mode: 'code' | '"' | "'" | 'comment' | 'before-url' | 'bare-url'
  /** Set inside `url(…)`, and in the string after `@import`. */
  readonly url: UrlState | undefined
  /** The last character, left unread because the next one decides what it is. */
  readonly pending: string
}

const NEXT: Record<StyleState['mode'], RegExp> = {
  code: /["']|\\.?|\/(?:\*|$)|url\(|@import\s*(?=["'])/gis,
  '"': /["\n\r\f]|\\(?:\r\n|.)?/gs,
  "'": /['\n\r\f]|\\(?:\r\n|.)?/gs,
  comment: /\*(?:\/|$)/g,
  'before-url': /["']|(?=\S)/g,
  'bare-url': /\)|\\.?/gs,
}

export const STYLE_START: StyleState = { language: 'style', mode: 'code', url: undefined, pending: '' }

export function advanceStyle(state: StyleState, written: string): StyleState {
  const text = state.pending + written
  let { mode, url } = state
  for (let at = 0; at < text.length; ) {
    const pattern = NEXT[mode]
    pattern.lastIndex = at
    const match = pattern.exec(text)
    url &&= advanceUrl(url, text.slice(at, match?.index)).url
    if (!match) break
    at = pattern.lastIndex
    const [token] = match
    if (token === '\\' || token === '/' || token === '*') return { language: 'style', mode, url, pending: token }
    if (token.startsWith('\\')) continue
    if (mode !== 'code' && mode !== 'before-url') [mode, url] = ['code', undefined]
    else if (token === '"' || token === "'") mode = token
    else if (token === '') mode = 'bare-url'
    else if (token === '/*') mode = 'comment'
    else [mode, url] = ['before-url', urlStart(false)]
  }
  return { language: 'style', mode, url, pending: '' }
}
