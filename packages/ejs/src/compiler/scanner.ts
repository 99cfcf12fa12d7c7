import { errorAt, quote, type Site, type Source } from '#internal'

/** The options that decide how a file is cut into text and tags. */
export interface Spelling {
  readonly openDelimiter: string
  readonly delimiter: string
  readonly closeDelimiter: string
  readonly rmWhitespace: boolean
}

/** Text to write, or the JavaScript in a tag. */
export interface Piece {
  readonly kind: 'text' | 'code' | 'escaped' | 'raw'
  readonly text: string
  /** The offset in the file of an offset in `text`. */
  origin(offset: number): number
}

const KIND_BY_MARK = { '': 'code', _: 'code', '=': 'escaped', '-': 'raw', '#': undefined } as const

/** Cuts a file into pieces. Tags are found by their delimiters alone, so one inside a JavaScript string counts too. */
export function scan(source: Source, spelling: Spelling, via: Site | undefined): Piece[] {
  const { openDelimiter, delimiter, closeDelimiter } = spelling
  const [open, close] = [openDelimiter + delimiter, delimiter + closeDelimiter]
  const { text, origin } = spelling.rmWhitespace ? withoutIndentation(source.text) : asWritten(source.text)
  const tokens = tokensOf(text, spelling)
  const pieces: Piece[] = []
  const add = (kind: Piece['kind'], content: string, start: number) => {
    if (kind !== 'text' || content !== '') pieces.push({ kind, text: content, origin: (at) => origin(start + at) })
  }

  let position = 0
  /** After `<%%` or `%%>`, the next closing delimiter is text. Any other that closes nothing is dropped. */
  let showsCloser = false
  let dropsLineEnd = false
  const addText = (end: number, next: string | undefined) => {
    let content = text.slice(position, end)
    if (next === `${open}_`) content = withoutTrailingBlanks(content)
    if (content === '') return
    add('text', dropsLineEnd ? content.replace(/^(?:\r\n?|\n)/, '') : content, position)
    dropsLineEnd = false
  }
  const pass = ({ written, end }: Token) => {
    dropsLineEnd = written !== close
    showsCloser = false
    position = end
    while (written === `_${close}` && isBlank(text[position])) position++
  }

  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token
    addText(token.start, token.written)
    if (token.role === 'literal') {
      add('text', token.written === open + delimiter ? open : close, token.start)
      showsCloser = true
      position = token.end
    } else if (token.role === 'closer') {
      if (showsCloser) add('text', token.written, token.start)
      pass(token)
    } else {
      const closer = tokens[++index]
      if (closer?.role !== 'closer') {
        const span = { source, start: origin(token.start), end: origin(token.end) }
        const inside = closer ? `; a tag cannot hold ${quote(closer.written)}, even in a string or a comment` : ''
        throw errorAt({ span, via }, 'syntax', `Could not find matching close tag for ${quote(token.written)}${inside}`)
      }
      const kind = KIND_BY_MARK[token.written.slice(open.length) as keyof typeof KIND_BY_MARK]
      if (kind) add(kind, text.slice(token.end, closer.start), token.end)
      pass(closer)
    }
  }
  addText(text.length, undefined)
  return pieces
}

interface Token {
  readonly role: 'literal' | 'opener' | 'closer'
  readonly written: string
  readonly start: number
  readonly end: number
}

function tokensOf(text: string, { openDelimiter, delimiter, closeDelimiter }: Spelling): Token[] {
  const [open, mark, close] = [openDelimiter, delimiter, closeDelimiter].map((part) => part.replace(/[^\w\s]/g, '\\$&'))
  const pattern = `(${open}${mark}${mark}|${mark}${mark}${close})|(${open}${mark}[-=_#]?)|[-_]?${mark}${close}`
  return Array.from(text.matchAll(new RegExp(pattern, 'g')), ({ 0: written, 1: literal, 2: opener, index }) => ({
    role: literal ? 'literal' : opener ? 'opener' : 'closer',
    written,
    start: index,
    end: index + written.length,
  }))
}

function isBlank(character: string | undefined): boolean {
  return character === ' ' || character === '\t'
}

function withoutTrailingBlanks(text: string): string {
  let end = text.length
  while (isBlank(text[end - 1])) end--
  return text.slice(0, end)
}

function asWritten(text: string): Omit<Piece, 'kind'> {
  return { text, origin: (offset) => offset }
}

/** Drops empty lines and the white space at both ends of a line, inside tags too. */
function withoutIndentation(written: string): Omit<Piece, 'kind'> {
  const text = written
    .split(/[\r\n]+/)
    .join('\n')
    .replace(/^\s+|\s+$/gm, '')
  // Only white space has changed, so each other character is the next of its kind in the file.
  const origins = new Uint32Array(text.length + 1).fill(written.length)
  for (let offset = 0, from = 0; offset < text.length; offset++) {
    const character = text.charAt(offset)
    if (/\S/.test(character)) from = written.indexOf(character, from)
    origins[offset] = from++
  }
  return { text, origin: (offset) => origins[offset] ?? written.length }
}
