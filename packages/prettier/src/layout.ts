// Prettier's HTML printer lays out the file and each body of an action, with placeholders for the tags in it.
import type { Doc } from 'prettier'
import { builders, utils } from 'prettier/doc'
import type { TextToDoc } from './code.js'
import { BLOCKS, HIDDEN } from './elements.js'
import { type Gaps, isSilent } from './gaps.js'
import type { Outline, Range } from './outline.js'
import { gapAt, type Piece, type StartTag, startsBlock } from './pieces.js'
import { Placeholders } from './placeholders.js'
import type { Repairs } from './repairs.js'
import type { TagPrinter } from './tags.js'
import { MASK, type Tag } from './template.js'

const { breakParent, dedentToRoot, group, hardline, indent, line, softline } = builders
const { replaceEndOfLine } = utils

export interface Plan {
  readonly outline: Outline
  readonly gaps: Gaps
  readonly tags: TagPrinter
  /** The stretches whose text stays as it is: each one's last piece, by its first. */
  readonly kept: ReadonlyMap<number, number>
  readonly repairs: Repairs
  /** Each script and style that is formatted, by the number of its content. */
  readonly code: ReadonlyMap<number, Doc>
  readonly textToDoc: TextToDoc
}

/** An element, an action, a stretch that is kept, or a single piece. */
interface Node {
  readonly first: number
  readonly last: number
  /** Either Prettier gets its `html`, or a placeholder for its `doc`. */
  readonly html?: string
  readonly doc?: Doc
}

export class Layout {
  readonly #plan: Plan
  readonly #pieces: readonly Piece[]
  /** The bodies that Prettier's HTML parser would not read. */
  readonly refused: Range[] = []

  constructor(plan: Plan) {
    this.#plan = plan
    this.#pieces = plan.outline.pieces
  }

  async file(): Promise<Doc> {
    const { gaps } = this.#plan
    const { pinned, widened } = this.#plan.repairs
    const end = this.#pieces.length
    const [leading, trailing] = [this.#gap(0), this.#gap(end)]
    return [
      pinned.has(0) || !gaps.isFree(0) ? replaceEndOfLine(leading) : '',
      await this.#body(0, end - 1, true),
      pinned.has(end) || widened.has(end)
        ? replaceEndOfLine(trailing)
        : trailing !== '' || gaps.isFree(end)
          ? hardline
          : '',
    ]
  }

  #gap(index: number): string {
    const { template } = this.#plan.outline
    if (this.#plan.repairs.widened.has(index)) return '\n\n'
    return template.masked.slice(...gapAt(this.#pieces, index, template))
  }

  #piece(index: number): Piece {
    return this.#pieces[index] as Piece
  }

  #endsLine(gap: number): boolean {
    return this.#gap(gap).includes('\n') || gap === 0 || gap === this.#pieces.length
  }

  #mayEndLine(gap: number): boolean {
    return this.#endsLine(gap) || (this.#plan.gaps.isFree(gap) && !this.#plan.repairs.pinned.has(gap))
  }

  async #body(first: number, last: number, isUnindented: boolean): Promise<Doc> {
    const placeholders = new Placeholders(this.#plan.outline.template.source.text)
    const html = await this.#children(first, last, placeholders, isUnindented)
    const doc = await this.#plan.textToDoc(html, { parser: 'html' })
    if (doc === undefined) this.refused.push([first, last])
    return placeholders.fill(doc ?? '')
  }

  /** Without the gaps at the two ends. */
  async #children(first: number, last: number, placeholders: Placeholders, isUnindented: boolean): Promise<string> {
    const nodes: Node[] = []
    for (let index = first; index <= last; index = (nodes.at(-1) as Node).last + 1)
      nodes.push(await this.#node(index, placeholders, isUnindented))
    const ownsLine = nodes.map((node) => this.#ownsLine(node, nodes.length === 1))
    return nodes
      .map(({ first: gap, html, doc = '' }, at) => {
        const breaks = ownsLine[at] || ownsLine[at - 1]
        const before = at === 0 ? '' : this.#between(gap, placeholders, breaks)
        return before + (html ?? (ownsLine[at] ? placeholders.comment([doc, breakParent]) : placeholders.word(doc)))
      })
      .join('')
  }

  #between(index: number, placeholders: Placeholders, breaks = false): string {
    const gap = this.#gap(index)
    if (this.#plan.repairs.pinned.has(index)) return gap && placeholders.word(replaceEndOfLine(gap))
    return breaks && !gap.includes('\n') ? '\n' : gap
  }

  #ownsLine({ first, last, doc }: Node, isOnlyChild: boolean): boolean {
    if (doc === undefined || !this.#mayEndLine(first) || !this.#mayEndLine(last + 1)) return false
    const piece = this.#piece(first)
    const hadLine = this.#endsLine(first) && this.#endsLine(last + 1)
    if (piece.kind === 'start') return hadLine || BLOCKS.has(piece.name) || HIDDEN.has(piece.name)
    if (piece.kind !== 'tag') return hadLine || piece.kind === 'doctype'
    if (piece.tag.kind === 'print') return hadLine && !isOnlyChild
    return hadLine || utils.willBreak(doc) || (!isOnlyChild && (first < last || isSilent(piece)))
  }

  async #node(first: number, placeholders: Placeholders, isUnindented: boolean): Promise<Node> {
    const { outline, kept, tags } = this.#plan
    const piece = this.#piece(first)
    const matchingTags = outline.matchingTags[first] ?? []
    const last = kept.get(first) ?? matchingTags.at(-1) ?? first
    if (!kept.has(first)) {
      if (piece.kind === 'word') return { first, last, html: outline.template.masked.slice(piece.start, piece.end) }
      if (piece.kind === 'start') return { first, last, html: await this.#element(first, last, placeholders) }
      if (first < last) return { first, last, doc: await this.#action(matchingTags, isUnindented) }
    }
    const head = piece.kind === 'tag' ? tags.breakable(piece.tag) : ''
    const rest = tags.stretch(piece.kind === 'tag' ? piece.end : piece.start, this.#piece(last).end)
    return { first, last, doc: [head, replaceEndOfLine(rest)] }
  }

  async #element(first: number, last: number, placeholders: Placeholders): Promise<string> {
    const piece = this.#piece(first) as StartTag
    const name = this.#plan.outline.template.masked.slice(piece.start + 1, piece.start + 1 + piece.name.length)
    const attributes = piece.attributes.map(({ start, end }) => ` ${this.#attribute(start, end, placeholders)}`)
    const open = `<${name}${attributes.join('')}`
    if (first === last) return `${open} />`
    const code = this.#plan.code.get(first + 1)
    if (code !== undefined) return `${open}>${code === '' ? '' : placeholders.word(code)}</${name}>`
    const edge = (gap: number) => this.#between(gap, placeholders)
    if (last === first + 1) return `${open}>${edge(last)}</${name}>`
    const children = await this.#children(first + 1, last - 1, placeholders, false)
    return `${open}>${edge(first + 1)}${children}${edge(last)}</${name}>`
  }

  #attribute(start: number, end: number, placeholders: Placeholders): string {
    const { outline, tags } = this.#plan
    const { template } = outline
    const masked = template.masked.slice(start, end)
    if (!masked.includes(MASK)) {
      if (/^class\s*=/i.test(masked)) return masked.replace(/[ \t\n]+/g, ' ').replace(/(?<=["']) | (?=["']$)/g, '')
      return /\n|\{\{|&(?:quot|apos);/.test(masked) ? placeholders.word(replaceEndOfLine(masked)) : masked
    }
    // Between attributes, an action's lines are indented. A value is left as it is.
    const parts: Doc[] = []
    let at = start
    for (const { 0: match, index } of masked.matchAll(/"[^"]*"|'[^']*'|[ \t]*\n[ \t\n]*/g)) {
      if (/^["']/.test(match)) continue
      const next = start + index + match.length
      const encloses = ({ actionTags, span }: Tag) =>
        actionTags?.[0]?.span === span &&
        (actionTags.at(-1) as Tag).span.start > next &&
        !actionTags.some((tag) => tag.span.start === next)
      const lineBreak = template
        .tagsIn(start, next)
        .filter(encloses)
        .reduce<Doc>((doc) => indent(doc), hardline)
      parts.push(replaceEndOfLine(tags.stretch(at, start + index)), lineBreak)
      at = next
    }
    return placeholders.word([...parts, replaceEndOfLine(tags.stretch(at, end))])
  }

  async #action(matchingTags: readonly number[], isUnindented: boolean): Promise<Doc> {
    const { outline, tags } = this.#plan
    const { pinned, widened } = this.#plan.repairs
    const edges = matchingTags.slice(1).flatMap((end, at) => [(matchingTags[at] as number) + 1, end])
    const mayBreak = edges.every((gap) => this.#mayEndLine(gap))
    const inside = outline.pieces.slice(matchingTags[0], matchingTags.at(-1))
    const isBroken = inside.some(startsBlock) || (mayBreak && edges.some((gap) => this.#endsLine(gap)))
    const separator = (index: number): Doc => {
      const gap = this.#gap(index)
      if (pinned.has(index)) return replaceEndOfLine(gap)
      if (widened.has(index)) return [hardline, hardline]
      if ((isBroken && this.#mayEndLine(index)) || gap.includes('\n')) return hardline
      if (!mayBreak) return gap && ' '
      return gap === '' ? softline : line
    }

    const parts: Doc[] = []
    for (const [at, index] of matchingTags.entries()) {
      parts.push(tags.breakable((this.#piece(index) as Piece & { kind: 'tag' }).tag))
      const end = matchingTags[at + 1]
      if (end === undefined) break
      if (end > index + 1) {
        // Where the first line of a body may not be indented, it looks better if none is.
        const staysLeft = isUnindented && pinned.has(index + 1) && this.#gap(index + 1).endsWith('\n')
        const body = [separator(index + 1), await this.#body(index + 1, end - 1, staysLeft)]
        parts.push(staysLeft ? dedentToRoot(body) : indent(body))
      }
      parts.push(separator(end))
    }
    return group(parts)
  }
}
