import type { Doc, RequiredOptions } from 'prettier'
import { builders, printer, utils } from 'prettier/doc'
import { textOf } from '#internal'
import { meaningOf } from './meaning.js'
import { closesItself, type Language, reread, type Tag, type Template } from './template.js'
import { CLOSERS, type Landmarks, landmarksOf, OPENERS, type Term, termsOf } from './terms.js'

const { group, indent, line, softline } = builders

type Style = Pick<RequiredOptions, 'singleQuote' | 'bracketSpacing'>

/** Prints a template's tags. One that tidying would give another meaning keeps its content as written. */
export class TagPrinter {
  readonly #template: Template
  readonly #style: Style
  readonly #landmarks: Landmarks
  readonly #ignored: ReadonlySet<Tag>
  readonly #asWritten = new Set<Tag>()

  /** The `ignored` tags are not touched at all. */
  constructor(template: Template, language: Language, style: Style, ignored: ReadonlySet<Tag>) {
    this.#template = template
    this.#style = style
    this.#landmarks = landmarksOf(template.body)
    this.#ignored = ignored
    this.#findUnsafe(language)
  }

  /** A tag that may be broken over lines. */
  breakable(tag: Tag): Doc {
    return this.#isRespaced(tag) ? this.#respaced(tag, true) : utils.replaceEndOfLine(this.#padded(tag))
  }

  /** A stretch of the source, with its text as it is and its tags on the lines that they have. */
  stretch(start: number, end: number): string {
    const { text } = this.#template.source
    let tidied = ''
    let at = start
    for (const tag of this.#template.tagsIn(start, end)) {
      const isRespaced = this.#isRespaced(tag) && !textOf(tag.span).includes('\n')
      tidied += text.slice(at, tag.span.start) + (isRespaced ? flat(this.#respaced(tag, false)) : this.#padded(tag))
      at = tag.span.end
    }
    return tidied + text.slice(at, end)
  }

  #findUnsafe(language: Language): void {
    const { source, body, tags } = this.#template
    const meaning = meaningOf(body)
    const keepsMeaning = (changed: readonly Tag[]) => {
      const text = changed.reduceRight(
        (text, tag) => text.slice(0, tag.span.start) + flat(this.breakable(tag)) + text.slice(tag.span.end),
        source.text,
      )
      const after = reread(source, text, language)
      return after !== undefined && meaningOf(after.body) === meaning
    }
    const search = (suspects: readonly Tag[]) => {
      if (keepsMeaning(suspects)) return
      if (suspects.length === 1) this.#asWritten.add(suspects[0] as Tag)
      else
        for (const half of [suspects.slice(0, suspects.length >> 1), suspects.slice(suspects.length >> 1)]) search(half)
    }
    search(tags)
  }

  /** False for a library's action, which may match its text against a pattern, and for what TypeScript reads. */
  #isRespaced(tag: Tag): boolean {
    if (tag.kind === 'comment' || this.#ignored.has(tag) || this.#asWritten.has(tag)) return false
    const outsideStrings = textOf(tag.content).replace(/"[^"]*"|'[^']*'/g, '')
    return (tag.isEnd || !tag.isLibrary) && !/^\s*import\s+type\b|\/[/*]/.test(outsideStrings)
  }

  #delimiters({ kind, name, trimsBefore, trimsAfter }: Tag): [string, string] {
    const { print, action } = this.#template.dialect.spelling
    const [open, close] = kind === 'print' ? print : name === '' ? ['{#', '#}'] : action
    return [trimsBefore ? `${open}-` : open, trimsAfter ? `-${close}` : close]
  }

  /** With one space inside each delimiter, unless a line ends there. */
  #padded(tag: Tag): string {
    const written = textOf(tag.span)
    const content = textOf(tag.content)
    const isCommentBlock = tag.kind === 'comment' && tag.name === '' && !written.startsWith('{#')
    const isBanner = tag.kind === 'comment' && /^#|#$|^\s*$/.test(content)
    if (this.#ignored.has(tag) || this.#asWritten.has(tag) || isCommentBlock || isBanner) return written
    const [open, close] = this.#delimiters(tag)
    return open + content.replace(/^(?![ \t]*[\r\n])[ \t]*/, ' ').replace(/(?<=\S)[ \t]*$/, ' ') + close
  }

  #respaced(tag: Tag, isInText: boolean): Doc {
    const terms = termsOf(tag, this.#landmarks, this.#template.dialect.spelling)
    const [open, close] = this.#delimiters(tag)
    const end = closesItself(tag.content) ? `/${tag.trimsAfter ? ' ' : ''}${close}` : close
    let next = 0
    let isList = false

    const startsItem = (term: Term) => {
      if (tag.name === 'props') return next === 1 || terms[next - 1]?.text === ','
      const isArgument = this.#landmarks.names.has(term.start) && terms[next - 1]?.text !== 'as'
      return isArgument && ['component', 'include', 'with'].includes(tag.name)
    }
    const sequence = (isTop: boolean): Doc[] => {
      const parts: Doc[] = []
      for (let term = terms[next]; term && (isTop || !CLOSERS.has(term.text)); term = terms[next]) {
        if (parts.length > 0 && term.isSpaced) {
          const breaks = isTop ? startsItem(term) : terms[next - 1]?.text === ','
          isList ||= isTop && breaks
          parts.push(breaks ? line : ' ')
        }
        next++
        parts.push(OPENERS.has(term.text) ? bracketed(term.text) : this.#word(term, isInText))
      }
      return parts
    }
    const bracketed = (opener: string): Doc => {
      const start = next
      const inside = sequence(false)
      const closer = terms[next++]?.text ?? ''
      const isOneThing = inside.length === 0 || (inside.length === 1 && opener !== '{')
      if (isOneThing || (opener === '[' && terms[start - 1]?.isSpaced === false && !inside.includes(line)))
        return [opener, inside, closer]
      const edge = opener === '{' && this.#style.bracketSpacing ? line : softline
      return group([opener, indent([edge, inside]), edge, closer])
    }

    const content = sequence(true)
    return isList ? group([open, ' ', indent(content), line, end]) : [open, ' ', content, ' ', end]
  }

  /** In an attribute or a script, the author has chosen quotes that stand out from those around them. */
  #word({ text, isString }: Term, isInText: boolean): Doc {
    const quote = this.#style.singleQuote ? "'" : '"'
    const inside = text.slice(1, -1)
    return utils.replaceEndOfLine(isString && isInText && !/["']/.test(inside) ? quote + inside + quote : text)
  }
}

function flat(doc: Doc): string {
  return printer.printDocToString(doc, { printWidth: Infinity, tabWidth: 0 }).formatted
}
