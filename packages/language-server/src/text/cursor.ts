import { NAME_CHARACTER, type Spelling } from '#internal'
import { looseTags, openIn } from './tags.js'

/** The cursor in a tag, which may be unfinished. */
export interface Cursor {
  readonly kind: 'print' | 'action'
  readonly tagStart: number
  /** The tag's content, up to `start`. */
  readonly before: string
  /** The name, or the text of the string, that the cursor is in. */
  readonly start: number
  readonly end: number
  readonly isInString: boolean
  /** The tag's content up to the innermost open bracket, and with it. */
  readonly bracketed: string | undefined
  /** The whole text with a name at `start` and the tag finished there, and where the tag then ends. */
  finished(): { readonly text: string; readonly tagEnd: number }
}

/** The name that is put at the cursor, so that the tag parses. No template is likely to have it. */
export const STAND_IN = 'x$0'
const LONGEST_NAME = 200
const WORD_BEFORE = new RegExp(`${NAME_CHARACTER}*$`, 'u')
const WORD_AFTER = new RegExp(`^${NAME_CHARACTER}*`, 'u')
/** An action's name, or a block's. */
const LABEL_BEFORE = /^\s*(?:block\s+)?(\/?[\p{L}\p{M}\p{N}_$.:-]*)$/u

/** The cursor at `offset`, or nothing if that is in text or in a comment. */
export function cursorAt(text: string, offset: number, spelling: Spelling): Cursor | undefined {
  const tag = looseTags(text.slice(0, offset), spelling, true).at(-1)
  if (!tag || tag.isClosed || tag.kind === 'comment') return undefined
  const { kind, start: tagStart } = tag
  const content = text.slice(tagStart + spelling[kind][0].length, offset).replace(/^-/, '')
  const { string, brackets } = openIn(content)
  const label = kind === 'action' ? LABEL_BEFORE.exec(content)?.[1] : undefined
  const typed = string !== undefined ? content.slice(string) : (label ?? wordBefore(content))
  const following = text.slice(offset, offset + LONGEST_NAME)
  const rest = (string === undefined ? WORD_AFTER : /^[\p{L}\p{N}_./-]*(?=["'])/u).exec(following)?.[0] ?? ''
  const start = offset - typed.length
  const innermost = brackets.at(-1)
  return {
    kind,
    tagStart,
    before: content.slice(0, content.length - typed.length),
    start,
    end: offset + rest.length,
    isInString: string !== undefined,
    bracketed: innermost && content.slice(0, innermost.at + 1),
    finished() {
      const [open, close] = spelling[kind]
      const closers = brackets.map(({ closer }) => closer).reverse()
      const quote = string === undefined ? '' : content.charAt(string - 1)
      const head = `${text.slice(0, start)}${STAND_IN}${quote}${closers.join('')} ${close}`
      const [tail] = looseTags(`${open} ${text.slice(offset)}`, spelling)
      const resumeAt = tail?.isClosed ? offset + tail.end - open.length - 1 : offset
      return { text: head + text.slice(resumeAt), tagEnd: head.length }
    },
  }
}

function wordBefore(content: string): string {
  return WORD_BEFORE.exec(content.slice(-LONGEST_NAME))?.[0] ?? ''
}
