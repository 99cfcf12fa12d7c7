import { eventsOf, type Mark, type Outline, type PlacedPiece, placedPieces } from './outline.js'

const names = (list: string) => new Set(list.split(' '))

const VOID = names(
  'area base basefont bgsound br col embed frame hr image img input keygen link meta param source track wbr',
)
const END_IS_OPTIONAL = names(
  'body caption colgroup dd dt head html li optgroup option p rb rp rt rtc tbody td tfoot th thead tr',
)
const START_IS_OPTIONAL = names('body colgroup head html tbody tr')

/** An end tag that comes while `open` still needs its own. It `closes` an element further out, or none that is known. */
export interface Mismatch {
  readonly open: PlacedPiece
  readonly end: PlacedPiece
  readonly closes: boolean
}

export interface Nesting {
  readonly mismatches: readonly Mismatch[]
  /** The elements that it may leave open, or close without opening. */
  readonly unbalanced: readonly string[]
}

interface Element {
  readonly tag: PlacedPiece
  /** Whether it is open however the render has gone. Only then is it ever reported. */
  isCertain: boolean
  /** Whether it holds content from elsewhere, which could have opened another. */
  hasContent: boolean
}

/** The elements of one body. Two branches may depend on each other, so nothing is concluded across bodies. */
interface Frame {
  readonly open: Element[]
  /** End tags whose element may have been opened outside the body. */
  readonly closed: Set<string>
  hasUnknown: boolean
}

/** Finds the tags that fail to nest whenever they are written. */
export function nestingOf(outline: Outline): Nesting {
  const reader = new NestingReader()
  for (const event of eventsOf(outline)) reader.read(event)
  return reader.finish()
}

class NestingReader {
  readonly #mismatches: Mismatch[] = []
  readonly #around: Frame[] = []
  #frame = newFrame()

  read(event: Mark | PlacedPiece): void {
    if (event.kind === 'tag') this.#tag(event)
    else if (event.kind === 'enter') {
      this.#around.push(this.#frame)
      this.#frame = newFrame()
    } else if (event.kind === 'leave') this.#leave()
    else if (event.kind === 'unknown' || (event.kind === 'macro' && !isBalanced(event.text))) this.#markAllUncertain()
    else if (event.kind === 'content' || event.kind === 'macro') this.#noteContent()
  }

  finish(): Nesting {
    const { open, closed } = this.#frame
    const leftOpen = open.map(({ tag }) => tag).filter(needsEndTag)
    return { mismatches: this.#mismatches, unbalanced: [...leftOpen.map(({ name }) => name), ...closed] }
  }

  #tag(tag: PlacedPiece): void {
    if (VOID.has(elementOf(tag))) return
    if (isEndTag(tag)) this.#close(tag)
    // `<g/>` is closed in SVG and open in HTML, and a partial does not say which it is in.
    else this.#frame.open.push({ tag, isCertain: !isSelfClosed(tag), hasContent: false })
  }

  #close(end: PlacedPiece): void {
    const { open, closed } = this.#frame
    const name = elementOf(end)
    const index = open.findLastIndex(({ tag }) => tag.name === name)
    const isWaiting = ({ tag, isCertain }: Element) => isCertain && needsEndTag(tag)
    if (index === -1) {
      const innermost = open.findLast(isWaiting)
      if (innermost && !innermost.hasContent && !START_IS_OPTIONAL.has(name)) {
        this.#mismatches.push({ open: innermost.tag, end, closes: false })
        // It may be this element's end tag, misspelt.
        innermost.isCertain = false
      } else closed.add(name)
      return
    }
    const [element, ...inside] = open.splice(index) as [Element, ...Element[]]
    for (const { tag } of inside.filter(isWaiting)) {
      this.#mismatches.push({ open: tag, end, closes: true })
      // Its end tag may come late, as in `<b><i></b></i>`, which is one fault.
      open.push({ tag, isCertain: false, hasContent: false })
    }
    if (!element.isCertain) this.#markUncertain(name)
  }

  #leave(): void {
    const { open, closed, hasUnknown } = this.#frame
    this.#frame = this.#around.pop() as Frame
    if (hasUnknown) this.#markAllUncertain()
    for (const name of closed) this.#markUncertain(name)
    this.#frame.open.push(...open.map((element) => ({ ...element, isCertain: false })))
  }

  #noteContent(): void {
    for (const { open } of [...this.#around, this.#frame]) for (const element of open) element.hasContent = true
  }

  /** Notes that an element of this name may have been closed. */
  #markUncertain(name: string): void {
    for (const element of this.#frame.open) element.isCertain &&= element.tag.name !== name
    this.#frame.closed.add(name)
  }

  #markAllUncertain(): void {
    for (const element of this.#frame.open) element.isCertain = false
    this.#frame.hasUnknown = true
  }
}

function newFrame(): Frame {
  return { open: [], closed: new Set(), hasUnknown: false }
}

function isBalanced(text: string): boolean {
  const depths = new Map<string, number>()
  for (const tag of placedPieces(text)) {
    if (tag.kind !== 'tag' || !needsEndTag(tag)) continue
    const depth = (depths.get(elementOf(tag)) ?? 0) + (isEndTag(tag) ? -1 : 1)
    if (depth < 0) return false
    depths.set(elementOf(tag), depth)
  }
  return [...depths.values()].every((depth) => depth === 0)
}

export function elementOf({ name }: PlacedPiece): string {
  return name.replace(/^\//, '')
}

export function isEndTag({ name }: PlacedPiece): boolean {
  return name.startsWith('/')
}

function isSelfClosed({ html }: PlacedPiece): boolean {
  return html.endsWith('/>')
}

function needsEndTag(tag: PlacedPiece): boolean {
  return !VOID.has(elementOf(tag)) && !END_IS_OPTIONAL.has(elementOf(tag)) && !isSelfClosed(tag)
}
