import type { TextToken, Token } from './lexer.js'

/** HTML's white space. A no-break space in text is content, so it stays. */
const isSpace = (character: string | undefined) => character !== undefined && ' \t\n\r\f'.includes(character)

/** Applies each `-` inside a delimiter to the text beside it. */
export function applyTrimMarks(tokens: readonly Token[], text: string): void {
  tokens.forEach((token, i) => {
    if (token.kind !== 'text') return
    const [before, after] = [i > 0 ? tokens.at(i - 1) : undefined, tokens.at(i + 1)]
    if (before?.kind !== 'text' && before?.trimsAfter) {
      while (token.start < token.end && isSpace(text[token.start])) token.start++
    }
    if (after?.kind !== 'text' && after?.trimsBefore) {
      while (token.end > token.start && isSpace(text[token.end - 1])) token.end--
    }
  })
}

/** Drops each line that holds actions or comments and nothing else, with its line end. */
export function dropTagLines(tokens: readonly Token[], text: string): void {
  let pieces: { token: TextToken; start: number; end: number }[] = []
  let hasTag = false
  let hasContent = false

  const addPiece = (token: TextToken, start: number, end: number) => {
    pieces.push({ token, start, end })
    hasContent ||= /[^ \t\r\n]/.test(text.slice(start, end))
  }
  const endLine = () => {
    for (const { token, start, end } of hasTag && !hasContent ? pieces : []) {
      if (start === token.start) token.start = end
      else token.end = start
    }
    pieces = []
    hasTag = hasContent = false
  }

  for (const token of tokens) {
    if (token.kind === 'print') hasContent = true
    else if (token.kind !== 'text') hasTag = true
    else {
      const { start, end } = token
      const own = text.slice(start, end)
      if (own.includes('\n')) {
        addPiece(token, start, start + own.indexOf('\n') + 1)
        endLine()
      }
      addPiece(token, start + own.lastIndexOf('\n') + 1, end)
    }
  }
  endLine()
}
