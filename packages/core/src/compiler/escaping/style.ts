import { advanceUrl, type UrlState, urlAfterValue, urlStart } from './url.js'

/** Where in a rule some code ends. */
interface RulePosition {
  /** How many blocks of declarations are open. The block of `@media` around whole rules is not one. */
  readonly depth: number
  /** A `condition` follows an at-rule whose block holds what could stand outside it. */
  readonly part: 'start' | 'property' | 'value' | 'selector' | 'condition'
  /** What a print here would touch: a `word`, a `mark` that begins a name in a selector, or another `value`. */
  readonly touches: 'word' | 'mark' | 'value' | 'nothing'
}

/** As much of a CSS tokenizer's state as tells selectors and values from strings, comments and URLs. */
export interface StyleState {
  readonly language: 'style'
  readonly isAttribute: boolean
  readonly mode: 'code' | '"' | "'" | 'comment' | 'before-url' | 'bare-url'
  readonly position: RulePosition
  /** Set inside `url(…)`, and in the string after `@import`. */
  readonly url: UrlState | undefined
  /** The last character, left unread because the next one decides what it is. */
  readonly pending: string
}

const NEXT: Record<StyleState['mode'], RegExp> = {
  code: /["']|\\.?|\/(?:\*|$)|(?:@import\s*)?url\(|@import\s*(?=["'])/gis,
  '"': /["\n\r\f]|\\(?:\r\n|.)?/gs,
  "'": /['\n\r\f]|\\(?:\r\n|.)?/gs,
  comment: /\*(?:\/|$)/g,
  'before-url': /["']|(?=\S)/g,
  'bare-url': /\)|\\.?/gs,
}

const GROUPING_RULE = /^\s*@(?:media|supports|container|layer|scope|starting-style|(?:-\w+-)?(?:keyframes|document))\b/i
/** Old style sheets put `*` before a property, to hide it from most browsers. */
const PROPERTY = /^[\s*\w\u0080-\uffff-]*(?::|$)/
const LAST_WORD = /[a-z_\u0080-\uffff-][\w\u0080-\uffff-]*$/i
// These bound the states that a loop can produce, and the time that finding a word takes.
const DEEPEST = 8
const LONGEST_WORD = 40

export function styleStart(isAttribute: boolean): StyleState {
  const position = { depth: isAttribute ? 1 : 0, part: 'start', touches: 'nothing' } as const
  return { language: 'style', isAttribute, mode: 'code', position, url: undefined, pending: '' }
}

export function advanceStyle(state: StyleState, written: string): StyleState {
  const text = state.pending + written
  let { mode, url, position } = state
  for (let at = 0; at < text.length; ) {
    const pattern = NEXT[mode]
    pattern.lastIndex = at
    const match = pattern.exec(text)
    const passed = text.slice(at, match?.index)
    url &&= advanceUrl(url, passed).url
    if (mode === 'code') position = advanceRule(position, passed + inRule(match?.[0] ?? ''))
    if (!match) break
    at = pattern.lastIndex
    const [token] = match
    if (token === '\\' || token === '/' || token === '*') return { ...state, mode, position, url, pending: token }
    if (token.startsWith('\\')) continue
    if (mode !== 'code' && mode !== 'before-url') [mode, url] = ['code', undefined]
    else if (token === '"' || token === "'") mode = token
    else if (token === '') mode = 'bare-url'
    else if (token === '/*') mode = 'comment'
    else [mode, url] = ['before-url', urlStart(token.startsWith('@') ? 'resource' : 'url')]
  }
  return { ...state, mode, position, url, pending: '' }
}

export function styleAfterValue(state: StyleState, opensWord: boolean): StyleState {
  const { mode, position, url } = state
  const part = position.part === 'start' && position.depth === 0 ? 'selector' : position.part
  const touches = position.touches === 'word' || position.touches === 'mark' ? 'word' : 'value'
  return {
    ...state,
    mode: mode === 'before-url' ? 'bare-url' : mode,
    position: mode === 'code' ? { ...position, part, touches } : position,
    url: url && urlAfterValue(url, opensWord),
    pending: '',
  }
}

/** What a token amounts to in its rule: an escape is a letter, and a comment is a space. */
function inRule(token: string): string {
  if (token.startsWith('\\')) return token.length > 1 ? 'x' : ''
  return token.startsWith('/') ? ' ' : token
}

function advanceRule(position: RulePosition, code: string): RulePosition {
  if (code === '') return position
  let { depth, part } = position
  for (const piece of code.split(/([{};])/)) {
    if (piece === '{' && (depth > 0 || part !== 'condition')) depth = Math.min(depth + 1, DEEPEST)
    else if (piece === '}') depth = Math.max(depth - 1, 0)
    if (piece === '{' || piece === '}' || piece === ';') part = 'start'
    else if ((part === 'start' || part === 'property') && piece.trim() !== '') part = partBegunBy(piece, depth)
  }
  return { depth, part, touches: touchedAfter(code, position.touches) }
}

function partBegunBy(code: string, depth: number): RulePosition['part'] {
  if (code.trimStart().startsWith('@')) return GROUPING_RULE.test(code) ? 'condition' : 'value'
  const property = depth > 0 ? PROPERTY.exec(code)?.[0] : undefined
  if (property === undefined) return 'selector'
  return property.endsWith(':') ? 'value' : 'property'
}

function touchedAfter(code: string, before: RulePosition['touches']): RulePosition['touches'] {
  if (LAST_WORD.test(code.slice(-LONGEST_WORD)) || (before === 'word' && /^\d+$/.test(code))) return 'word'
  return '.#:'.includes(code.slice(-1)) ? 'mark' : 'nothing'
}
