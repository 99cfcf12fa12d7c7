import {
  bodiesIn,
  type Expression,
  isContent,
  isMarkedSafe,
  literalText,
  type Piece,
  partsOf,
  piecesOf,
  type Site,
  type Step,
  type Steps,
  walkExpression,
} from '#internal'

/** What happens at an offset of an outline, beside its text. */
export type Mark = { readonly at: number } & (
  | /** These stand around a body that runs any number of times, none included. */
  { readonly kind: 'enter' | 'leave' }
  /** A `value` writes no tag, `content` is taken to close what it opens, and `unknown` may write any tag. */
  | { readonly kind: 'value' | 'content' | 'unknown' }
  /** A macro's call, with the macro's own text. */
  | { readonly kind: 'macro'; readonly text: string }
)

export interface PlacedPiece extends Piece {
  readonly at: number
}

/** The text that some steps write, with each branch after the one before and a letter for each value. */
export class Outline {
  text = ''
  readonly marks: Mark[] = []
  /** Bodies that are written somewhere else: macros, captured blocks and pushes. */
  readonly detachedBodies: Steps[] = []
  readonly #texts: { readonly at: number; readonly site: Site }[] = []

  constructor(steps: Steps) {
    this.#addAll(steps)
  }

  /** The text statement that wrote an offset, and what it had written before that. */
  originOf(offset: number): { site: Site; before: string } | undefined {
    const found = this.#texts.findLast(({ at }) => at <= offset)
    return found && { site: found.site, before: this.text.slice(found.at, offset) }
  }

  #addAll(steps: Steps): void {
    for (const [index, step] of steps.entries()) {
      // The escaping stage may have cut one statement's text into several steps.
      if ((step.kind === 'text' || step.kind === 'guarded') && step.site !== steps[index - 1]?.site)
        this.#texts.push({ at: this.text.length, site: step.site })
      this.#add(step)
    }
  }

  #add(step: Step): void {
    if (step.kind === 'text' || step.kind === 'guarded') {
      this.text += step.text
      return
    }
    const { values, bodies } = partsOf(step)
    this.detachedBodies.push(...values.filter(isContent).flatMap(bodiesIn))
    const mark = markFor(step, this.text.length)
    if (mark) {
      this.marks.push(mark)
      this.text += 'x'
    }
    const isCertain = step.kind === 'scope' || step.kind === 'slot'
    for (const body of bodies) {
      if (!isCertain) this.marks.push({ kind: 'enter', at: this.text.length })
      this.#addAll(body)
      if (!isCertain) this.marks.push({ kind: 'leave', at: this.text.length })
    }
  }
}

function markFor(step: Step, at: number): Mark | undefined {
  if (step.kind === 'print') return { kind: step.autoescape ? writtenBy(step.value) : 'unknown', at }
  if (step.kind === 'invoke')
    return step.expansion ? { kind: 'macro', text: step.expansion.outline, at } : { kind: writtenBy(step.call), at }
  if (step.kind === 'page' || step.kind === 'stack') return { kind: 'content', at }
  return step.kind === 'call' || step.kind === 'action' ? { kind: 'unknown', at } : undefined
}

function writtenBy(value: Expression): 'value' | 'content' | 'unknown' {
  const parts: Expression[] = []
  walkExpression(value, (part) => parts.push(part))
  if (parts.some((part) => isMarkedSafe(part) || literalText(part)?.includes('<'))) return 'unknown'
  return parts.some(({ kind }) => kind === 'call') ? 'content' : 'value'
}

/** The pieces of some text as HTML reads them, up to any that is not finished. */
export function* placedPieces(text: string): Generator<PlacedPiece> {
  for (let at = 0; at < text.length; ) {
    for (const piece of piecesOf(text.slice(at))) {
      if (piece.kind === 'unfinished') return
      // SVG could read a script such as `i<n` as a tag. In HTML it lasts until its end tag.
      const length =
        piece.kind === 'ambiguous' ? piece.html.toLowerCase().indexOf(`</${piece.name}`) : piece.html.length
      if (piece.kind === 'ambiguous' && (piece.name === '' || length <= 0)) return
      yield piece.kind === 'ambiguous'
        ? { ...piece, kind: 'code', html: piece.html.slice(0, length), at }
        : { ...piece, at }
      at += length
    }
  }
}

/** The marks and the pieces in order. A mark inside a piece follows it, and only if it is about a body. */
export function* eventsOf({ text, marks }: Outline): Generator<Mark | PlacedPiece> {
  let next = 0
  const upTo = (end: number) => {
    const first = next
    while ((marks[next]?.at ?? Infinity) < end) next++
    return marks.slice(first, next)
  }
  const isBoundary = ({ kind }: Mark) => kind === 'enter' || kind === 'leave'
  for (const piece of placedPieces(text)) {
    yield* upTo(piece.at + 1)
    const inside = upTo(piece.at + piece.html.length)
    if (piece.kind === 'text') {
      yield piece
      yield* inside
      continue
    }
    // The next branch does not go on where this one has ended, so what follows cannot be read.
    if (leavesBody(inside)) return
    const isNamed = piece.kind !== 'tag' || !inside.some((mark) => isInName(mark, piece))
    yield isNamed ? piece : { kind: 'unknown', at: piece.at }
    yield* inside.filter(isBoundary)
  }
  yield* upTo(Infinity)
}

function isInName({ at }: Mark, tag: PlacedPiece): boolean {
  return at <= tag.at + tag.name.length
}

function leavesBody(marks: readonly Mark[]): boolean {
  let depth = 0
  for (const { kind } of marks) {
    if (kind === 'enter') depth++
    else if (kind === 'leave' && --depth < 0) return true
  }
  return false
}
