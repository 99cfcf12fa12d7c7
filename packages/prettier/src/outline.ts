import { PREFORMATTED, TEXTLESS, VOID } from './elements.js'
import { type Piece, piecesOf, type StartTag, startsBlock } from './pieces.js'
import { MASK, type Tag, type Template } from './template.js'

/** Pieces by their numbers, both ends included. */
export type Range = readonly [first: number, last: number]

/** How a page's elements and actions nest. */
export interface Outline {
  readonly template: Template
  readonly pieces: readonly Piece[]
  /** For each piece, all the tags of its element or action. One that stands alone has only itself. */
  readonly matchingTags: readonly (readonly number[])[]
  /** The stretches whose text is used as it is written: in a `<pre>`, as a value, or by a library's action. */
  readonly exact: readonly Range[]
  /** The stretches that do not nest, or that Prettier would misread. */
  readonly unsafe: readonly Range[]
  /** The gaps that are directly in an element that shows no text. */
  readonly textless: ReadonlySet<number>
  /** End tags that close nothing here, and which a browser may therefore skip. */
  readonly strays: ReadonlySet<number>
}

const CONTROL_FLOW = new Set(['if', 'for', 'do', 'with', 'autoescape', 'try', 'defer', 'cache'])

/** Whether it is a tag of an action whose bodies are written where they stand, and as they are. */
export function isControlFlow(piece: Piece | undefined): boolean {
  const first = piece?.kind === 'tag' ? piece.tag.actionTags?.[0] : undefined
  return first !== undefined && CONTROL_FLOW.has(first.name) && !first.isLibrary
}

const KEEPS_WHITE_SPACE = /white-?space(?:-collapse)?\s*[:-]\s*(?:pre|break-spaces|\0)|xml:space|\scontenteditable/i

interface OpenElement {
  readonly index: number
  readonly name: string
  readonly isPreformatted: boolean
  /** The action's tag that begins the body it is in, or -1. */
  readonly section: number
}

interface OpenAction {
  readonly tags: number[]
  readonly before: readonly OpenElement[]
  afterFirstSection: readonly OpenElement[] | undefined
}

/** Gives nothing if no part of the page can be shown to be ordinary HTML text. */
export function outlineOf(template: Template): Outline | undefined {
  const pieces = piecesOf(template)
  return pieces && new Outliner(template, pieces).run()
}

class Outliner {
  readonly #template: Template
  readonly #pieces: readonly Piece[]
  readonly #matchingTags: number[][]
  readonly #exact: Range[] = []
  readonly #unsafe: Range[] = []
  readonly #strays = new Set<number>()
  readonly #actions: OpenAction[] = []
  #elements: OpenElement[] = []
  /** Whether an element such as `<pre>` does not nest, so that any text at all may be in it. */
  #isLost = false

  constructor(template: Template, pieces: readonly Piece[]) {
    this.#template = template
    this.#pieces = pieces
    this.#matchingTags = pieces.map((_, index) => [index])
  }

  run(): Outline | undefined {
    const pieces = this.#pieces
    const textless = new Set<number>()
    for (const [index, piece] of pieces.entries()) {
      if (this.#showsNoText() && piece.kind !== 'word' && pieces[index - 1]?.kind !== 'word') textless.add(index)
      if (piece.kind === 'start') this.#start(piece, index)
      else if (piece.kind === 'end') this.#end(piece.name, index)
      else if (piece.kind === 'tag' && piece.tag.actionTags) this.#action(piece.tag, index)
    }
    this.#leaveOpen(this.#elements, pieces.length - 1)
    if (this.#isLost) return undefined
    const [template, matchingTags, unsafe, strays] = [this.#template, this.#matchingTags, this.#unsafe, this.#strays]
    return { template, pieces, matchingTags, exact: this.#exact, unsafe, textless, strays }
  }

  get #section(): number {
    return this.#actions.at(-1)?.tags.at(-1) ?? -1
  }

  #showsNoText(): boolean {
    const parent = this.#elements.at(-1)
    const leavesParent = ({ tags: [first = 0] }: OpenAction) =>
      first > (parent?.index ?? 0) && !isControlFlow(this.#pieces[first])
    if (!parent || this.#actions.some(leavesParent)) return false
    const isInSvg = this.#elements.some(({ name }) => name === 'svg')
    return isInSvg ? !this.#elements.some(({ isPreformatted }) => isPreformatted) : TEXTLESS.has(parent.name)
  }

  #start(piece: StartTag, index: number): void {
    const { name, start, end, closesItself } = piece
    const parent = this.#elements.at(-1)
    // The browser ends the paragraph here, and takes its end tag for another.
    if (parent?.name === 'p' && startsBlock(piece)) this.#unsafe.push([parent.index, index])
    if (name.includes(MASK) || this.#isFragile(piece)) this.#unsafe.push([index, index])
    const hasRawContent = this.#pieces[index + 1]?.kind === 'raw'
    if (VOID.has(name) || (closesItself && !hasRawContent && name !== 'pre')) return
    const isPreformatted = PREFORMATTED.has(name) || KEEPS_WHITE_SPACE.test(this.#template.masked.slice(start, end))
    this.#elements.push({ index, name, isPreformatted, section: this.#section })
  }

  /** Whether a space after the name, or before the tag's end, could change an attribute. */
  #isFragile({ name, attributes, start }: StartTag): boolean {
    const { masked } = this.#template
    const last = attributes.at(-1)
    if (!last) return false
    const endsInTrim = this.#template.tagsIn(last.start, last.end).at(-1)?.trimsAfter && masked[last.end - 1] === MASK
    // An action that touches the name may go on with it, unless each of its bodies starts with a space.
    const [touching] = this.#template.tagsIn(start + name.length + 1, start + name.length + 2)
    const extendsName = (tag: Tag) => !tag.actionTags || tag.trimsAfter || !/[ \t]/.test(masked.charAt(tag.span.end))
    const mayExtendName =
      touching !== undefined &&
      ((touching.actionTags?.slice(0, -1) ?? [touching]).some(extendsName) ||
        touching.actionTags?.at(-1)?.span.end !== attributes[0]?.end)
    return endsInTrim === true || mayExtendName || /[=/]$/.test(masked.slice(last.start, last.end))
  }

  #end(name: string, index: number): void {
    const depth = this.#elements.findLastIndex((element) => element.name === name)
    const element = this.#elements[depth]
    if (!element) {
      this.#isLost ||= PREFORMATTED.has(name)
      this.#strays.add(index)
      this.#unsafe.push([Math.max(this.#section, this.#elements.at(-1)?.index ?? -1) + 1, index])
      return
    }
    this.#leaveOpen(this.#elements.splice(depth).slice(1), index - 1)
    if (element.section === this.#section) {
      this.#matchingTags[element.index] = this.#matchingTags[index] = [element.index, index]
      const isCode = name === 'script' || name === 'style'
      const isForeign = this.#elements.some((outer) => outer.name === 'svg')
      if (element.isPreformatted && (!isCode || isForeign)) this.#exact.push([element.index, index])
    } else {
      this.#strays.add(index)
      this.#leaveOpen([element], index)
    }
  }

  #action(tag: Tag, index: number): void {
    if (tag === tag.actionTags?.[0])
      this.#actions.push({ tags: [], before: [...this.#elements], afterFirstSection: undefined })
    const action = this.#actions.at(-1) as OpenAction
    if (action.tags.length > 0) {
      // What the first branch opens stays open, since each of the others most likely opens the same.
      if (isControlFlow(this.#pieces[index]) && !action.afterFirstSection) action.afterFirstSection = this.#elements
      else
        this.#leaveOpen(
          this.#elements.filter((element) => !action.before.includes(element)),
          index,
        )
      this.#elements = [...(tag.isEnd ? (action.afterFirstSection ?? action.before) : action.before)]
    }
    action.tags.push(index)
    this.#matchingTags[index] = action.tags
    if (!tag.isEnd) return
    this.#actions.pop()
    if (tag.isLibrary || tag.name === 'set' || tag.name === 'verbatim')
      this.#exact.push([action.tags[0] as number, index])
  }

  #leaveOpen(elements: readonly OpenElement[], last: number): void {
    for (const { index, isPreformatted } of elements) {
      this.#isLost ||= isPreformatted
      this.#unsafe.push([index, last])
    }
  }
}

/** Widens ranges until each holds its elements and actions whole, and joins those that meet. Gives each one's end by its start. */
export function wholeRanges(ranges: readonly Range[], { matchingTags }: Outline): Map<number, number> {
  const widened = ranges.map(([first, last]): Range => {
    let [from, to] = [first, last]
    for (let [left, right] = [first, first]; left > from || right <= to; ) {
      const tags = matchingTags[right <= to ? right++ : --left] ?? []
      from = Math.min(from, tags[0] ?? from)
      to = Math.max(to, tags.at(-1) ?? to)
    }
    return [from, to]
  })
  const whole = new Map<number, number>()
  let [start, end] = [-1, -1]
  for (const [first, last] of widened.sort((a, b) => a[0] - b[0])) {
    if (first > end) start = first
    end = Math.max(end, last)
    whole.set(start, end)
  }
  return whole
}
