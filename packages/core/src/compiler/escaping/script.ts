import { type Touching, touchingAfter, touchingAfterValue } from './touching.js'

/** As much of a JavaScript lexer's state as tells code from strings, comments and regular expressions. */
export interface ScriptState {
  readonly language: 'script'
  /** A `url` is percent-decoded before it runs, htmx cuts a `filter` out of its attribute, and an `expression` is rewritten. */
  readonly dialect: 'javascript' | 'json' | 'url' | 'filter' | 'expression'
  readonly mode: 'code' | '"' | "'" | '`' | 'regexp' | 'class' | 'line-comment' | 'block-comment'
  /** The last token. A slash divides after an `operand`, and starts a regular expression after anything else. */
  readonly last: 'operand' | 'operator' | 'keyword-with-test'
  readonly touching: Touching
  /** Open brackets that matter: `$` for `${`, `t` for the parenthesis of a test, and any `{` or `(` inside those. */
  readonly open: string
  /** The last characters, left unread because the next ones decide what they are. */
  readonly pending: string
}

type Lexer = { -readonly [Key in keyof ScriptState]: ScriptState[Key] }

const NEXT: Record<ScriptState['mode'], RegExp> = {
  code: /\/[/*]?|<!--|<\/(?=[a-zA-Z>])|["'`{}()]/g,
  '"': /["\n\r]|\\(?:\r\n|.)?/gs,
  "'": /['\n\r]|\\(?:\r\n|.)?/gs,
  '`': /`|\$(?:\{|$)|\\.?/gs,
  regexp: /[/[\n\r]|\\.?/gs,
  class: /[\]\n\r]|\\.?/gs,
  'line-comment': /[\n\r\u2028\u2029]/g,
  'block-comment': /\*(?:\/|$)/g,
}

const UNFINISHED_PERCENT = /%[0-7]?$/
const KEYWORD_WITH_TEST = /(?<![\w$.])(?:if|while|for|with)$/
const KEYWORD_BEFORE_VALUE =
  /(?<![\w$.])(?:return|typeof|instanceof|in|of|new|delete|void|throw|case|do|else|yield|await)$/
const END_OF_OPERAND = /(?:[\w$\]\u0080-\uffff]|\d\.|\+\+|--)$/

export function scriptStart(dialect: ScriptState['dialect']): ScriptState {
  return { language: 'script', dialect, mode: 'code', last: 'operator', touching: 'nothing', open: '', pending: '' }
}

export function advanceScript(state: ScriptState, written: string): ScriptState {
  const source = state.pending + written
  if (state.dialect !== 'url') return lex(state, source)
  const held = UNFINISHED_PERCENT.exec(source)?.[0] ?? ''
  const whole = source.slice(0, source.length - held.length).replace(/[\t\n\r]/g, '')
  const read = lex(state, whole.replace(/%[0-7][\da-f]/gi, decodeURIComponent))
  return { ...read, pending: read.pending + held }
}

/** To the lexer, any value that is not empty is like a letter: an operand in code, and nothing special elsewhere. */
export function scriptAfterValue(state: ScriptState): ScriptState {
  const after = advanceScript(state, 'x')
  return after.mode === 'code' ? { ...after, touching: touchingAfterValue(state.touching) } : after
}

function lex(state: ScriptState, text: string): ScriptState {
  const lexer: Lexer = { ...state, pending: '' }
  for (let at = 0; at < text.length; ) {
    const pattern = NEXT[lexer.mode]
    pattern.lastIndex = at
    const match = pattern.exec(text)
    if (lexer.mode === 'code') {
      const code = text.slice(at, match?.index)
      lexer.touching = match ? 'nothing' : touchingAfter(code, lexer.touching, lexer.last === 'operand')
      lexer.last = lastToken(code) ?? lexer.last
    }
    if (!match) break
    at = pattern.lastIndex
    const [token] = match
    if (at === text.length && (lexer.mode === 'code' ? token === '/' : '\\$*'.includes(token))) lexer.pending = token
    else if (lexer.mode === 'code') inCode(lexer, token)
    else inLiteral(lexer, token)
  }
  return lexer
}

function lastToken(code: string): ScriptState['last'] | undefined {
  const end = code.trimEnd().slice(-12)
  if (end === '') return undefined
  if (KEYWORD_WITH_TEST.test(end)) return 'keyword-with-test'
  return END_OF_OPERAND.test(end) && !KEYWORD_BEFORE_VALUE.test(end) ? 'operand' : 'operator'
}

function inCode(lexer: Lexer, token: string): void {
  if (token === '//' || token === '<!--' || token === '/*') {
    lexer.mode = token === '/*' ? 'block-comment' : 'line-comment'
    return
  }
  const { last } = lexer
  lexer.last = 'operator'
  // An end tag in JSX. Nobody compares with a regular expression.
  if (token === '</') return
  if (token === '"' || token === "'" || token === '`') lexer.mode = token
  else if (token === '/') lexer.mode = last === 'operand' ? 'code' : 'regexp'
  else if (token === '(' && last === 'keyword-with-test') lexer.open += 't'
  else if (token === '(' || token === '{') lexer.open &&= lexer.open + token
  else {
    const closed = lexer.open.at(-1)
    lexer.open = lexer.open.slice(0, -1)
    if (closed === '$') lexer.mode = '`'
    // After `if (…)` a statement starts. So it does after most braces: dividing an object literal makes no sense.
    else if (token === ')' && closed !== 't') lexer.last = 'operand'
  }
}

function inLiteral(lexer: Lexer, token: string): void {
  if (token.startsWith('\\')) return
  if (token === '[') lexer.mode = 'class'
  else if (token === ']') lexer.mode = 'regexp'
  else if (token === '${') Object.assign(lexer, { mode: 'code', last: 'operator', open: `${lexer.open}$` })
  else {
    // A line end also closes an unfinished string or expression. The script is broken there, and what follows may not be.
    if (!lexer.mode.endsWith('comment')) lexer.last = 'operand'
    lexer.mode = 'code'
  }
}
