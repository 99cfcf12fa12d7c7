import { advanceUrl, type UrlState, urlStart } from './url.js'

/** As much of a CSS tokenizer's state as tells values from strings, comments and URLs. */
export interface StyleState {
  readonly language: 'style'
  readonly mode: 'code' | '"' | "'" | 'comment' | 'before-url' | 'bare-url'
  /** Set inside `url(…)`. */
  readonly url: UrlState | undefined
  readonly afterBackslash: boolean
}

const NEXT: Record<StyleState['mode'], RegExp> = {
  code: /["'\\]|\/\*|url\(/gi,
  '"': /["\\\n\r\f]/g,
  "'": /['\\\n\r\f]/g,
  comment: /\*\//g,
  'before-url': /["']|(?=\S)/g,
  'bare-url': /[)\\]/g,
}

export const STYLE_START: StyleState = { language: 'style', mode: 'code', url: undefined, afterBackslash: false }

export function advanceStyle(state: StyleState, text: string): StyleState {
  let { mode, url, afterBackslash } = state
  for (let at = 0; at < text.length; ) {
    if (afterBackslash) {
      afterBackslash = false
      at++
      continue
    }
    const pattern = NEXT[mode]
    pattern.lastIndex = at
    const match = pattern.exec(text)
    url &&= advanceUrl(url, text.slice(at, match?.index)).url
    if (!match) break
    at = pattern.lastIndex
    const [token] = match
    if (token === '\\') afterBackslash = true
    else if (mode !== 'code' && mode !== 'before-url') [mode, url] = ['code', undefined]
    else if (token === '"' || token === "'") mode = token
    else if (token === '') mode = 'bare-url'
    else if (token === '/*') mode = 'comment'
    else [mode, url] = ['before-url', urlStart(false)]
  }
  return { language: 'style', mode, url, afterBackslash }
}
