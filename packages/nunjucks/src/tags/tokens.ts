import { leftOut, NO_INTERNALS } from '../api/left-out.js'

export interface Token {
  readonly type: string
  readonly value: string
  /** Both count from 0. */
  readonly lineno: number
  readonly colno: number
}

const quotedText = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/sy
/** A name ends only at white space, a bracket or an operator. */
export const SYMBOL = /[^\s()[\]{}%*+\-~/#,:|.<>=!]+/y
const wordEnd = `(?!${SYMBOL.source})`

/** What stands inside a tag, in the order in which each is tried. */
export const TOKEN_PATTERNS = Object.entries({
  string: quotedText,
  regex: /r\/(?:[^/\\\n]|\\.)+\/[gimy]*/y,
  'left-paren': /\(/y,
  'right-paren': /\)/y,
  'left-bracket': /\[/y,
  'right-bracket': /\]/y,
  'left-curly': /\{/y,
  'right-curly': /\}/y,
  comma: /,/y,
  colon: /:/y,
  tilde: /~/y,
  pipe: /\|/y,
  operator: /[=!]==?|[<>]=|\/\/|\*\*|[%*+\-/#.<>=!]/y,
  float: /\d+\.\d*/y,
  int: new RegExp(String.raw`\d+${wordEnd}`, 'y'),
  boolean: new RegExp(`(?:true|false)${wordEnd}`, 'y'),
  none: new RegExp(`(?:none|null)${wordEnd}`, 'y'),
  symbol: SYMBOL,
})

const OTHER_TYPES = 'whitespace data block-start block-end variable-start variable-end comment special'.split(' ')

/** `TOKEN_BLOCK_END` and the like, for custom tags to compare a token's type with. */
export const lexer = {
  ...Object.fromEntries(
    [...TOKEN_PATTERNS.map(([type]) => type), ...OTHER_TYPES].map((type) => [
      `TOKEN_${type.toUpperCase().replace('-', '_')}`,
      type,
    ]),
  ),
  lex: leftOut('lexer.lex', NO_INTERNALS),
}
