/** As much of a JavaScript lexer's state as tells code from strings, comments and regular expressions. */
export interface ScriptState {
  readonly language: 'script'
  readonly dialect: 'javascript' | 'json' | 'url'
  readonly mode: 'code' | '"' | "'" | '`' | 'regexp' | 'class' | 'line-comment' | 'block-comment'
  /** The last token. A slash divides after an `operand`, and starts a regular expression after anything else. */
  readonly last: 'operand' | 'operator' | 'minus' | 'keyword-with-test'
  /** Open brackets that matter: `$` for `${`, `t` for the parenthesis of a test, and any `{` or `(` inside those. */
  readonly open: string
  readonly afterBackslash: boolean
}

type Lexer = { -readonly [Key in keyof ScriptState]: ScriptState[Key] }

const NEXT: Record<ScriptState['mode'], RegExp> = {
  code: /\/[/*]?|<!--|["'`{}()]/g,
  '"': /["\\\n\r]/g,
  "'": /['\\\n\r]/g,
  '`': /[`\\]|\$\{/g,
  regexp: /[/[\\\n\r]/g,
  class: /[\]\\\n\r]/g,
  'line-comment': /[\n\r\u2028\u2029]/g,
  'block-comment': /\*\//g,
}

const KEYWORD_WITH_TEST = /(?<![\w$.])(?:if|while|for|with)$/
const KEYWORD_BEFORE_VALUE =
  /(?<![\w$.])(?:return|typeof|instanceof|in|of|new|delete|void|throw|case|do|else|yield|await)$/
const END_OF_OPERAND = /(?:[\w$\]\u0080-\uffff]|\d\.|\+\+|--)$/

export function scriptStart(dialect: ScriptState['dialect']): ScriptState {
  return { language: 'script', dialect, mode: 'code', last: 'operator', open: '', afterBackslash: false }
}

export function advanceScript(state: ScriptState, written: string): ScriptState {
  const text = state.dialect === 'url' ? written.replace(/%[0-7][\da-f]/gi, decodeURIComponent) : written
  const lexer: Lexer = { ...state }
  for (let at = 0; at < text.length; ) {
    if (lexer.afterBackslash) {
      lexer.afterBackslash = false
      at += text.startsWith('\r\n', at) ? 2 : 1
      continue
    }
    const pattern = NEXT[lexer.mode]
    pattern.lastIndex = at
    const match = pattern.exec(text)
    if (lexer.mode === 'code') lexer.last = lastToken(text.slice(at, match?.index)) ?? lexer.last
    if (!match) break
    at = pattern.lastIndex
    if (lexer.mode === 'code') inCode(lexer, match[0])
    else inLiteral(lexer, match[0])
  }
  return lexer
}

export function scriptAfterValue(state: ScriptState): ScriptState {
  return state.mode === 'code' ? { ...state, last: 'operand' } : state
}

function lastToken(code: string): ScriptState['last'] | undefined {
  const end = code.trimEnd().slice(-12)
  if (end === '') return undefined
  if (KEYWORD_WITH_TEST.test(end)) return 'keyword-with-test'
  if (END_OF_OPERAND.test(end)) return KEYWORD_BEFORE_VALUE.test(end) ? 'operator' : 'operand'
  return code.endsWith('-') ? 'minus' : 'operator'
}

function inCode(lexer: Lexer, token: string): void {
  if (token === '//' || token === '<!--' || token === '/*') {
    lexer.mode = token === '/*' ? 'block-comment' : 'line-comment'
    return
  }
  const { last } = lexer
  lexer.last = 'operator'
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
  if (token === '\\') lexer.afterBackslash = true
  else if (token === '[') lexer.mode = 'class'
  else if (token === ']') lexer.mode = 'regexp'
  else if (token === '${') Object.assign(lexer, { mode: 'code', last: 'operator', open: `${lexer.open}$` })
  else {
    // A line end also closes an unfinished string or expression. The script is broken there, and what follows may not be.
    if (!lexer.mode.endsWith('comment')) lexer.last = 'operand'
    lexer.mode = 'code'
  }
}
