// White space between two pieces shows unless, on every path through the actions around it, it meets the edge of a block
// or other white space.
import { BLOCKS, HIDDEN, INLINE_BLOCKS } from './elements.js'
import { isControlFlow, type Outline } from './outline.js'
import type { Piece } from './pieces.js'

/** What a path ends at. Any other step of it is the number of a gap. */
const [CONTENT, EDGE] = [-1, -2]

const SILENT_ACTIONS = new Set(['set', 'props', 'import', 'from', 'extends', 'flush', 'macro', 'push', 'slot'])
const LOOPS = new Set(['for', 'do'])
const MAY_NOT_BE_A_BLOCK = /\s(?:hidden|popover)(?![\w-])|display\s*:/i

export interface Gaps {
  /** Whether a gap may hold any white space, or none. */
  isFree(index: number): boolean
  /** For each gap, whether white space there would make no difference, given which of the others have some. */
  covered(hasSpace: (gap: number) => boolean): boolean[]
}

export function isSilent(piece: Piece | undefined): boolean {
  if (piece?.kind !== 'tag') return piece?.kind === 'comment'
  const { kind, name, isLibrary } = piece.tag
  return kind === 'comment' ? name === '' : SILENT_ACTIONS.has(name) && !isLibrary
}

/** Where it `isStrict`, no element is taken for a block. */
export function gapsOf(outline: Outline, isStrict: boolean): Gaps {
  const { pieces } = outline
  const { ahead, behind } = pathsOf(outline, isStrict)
  const unseen = new Set([...outline.textless, ...outsideBlocks(outline)])
  const edgeAhead = onEveryPath(ahead, (gap) => unseen.has(gap))
  const edgeBehind = onEveryPath(behind, (gap) => unseen.has(gap))
  const isTrimmed = (index: number) => {
    const [before, after] = [pieces[index - 1], pieces[index]]
    return (before?.kind === 'tag' && before.tag.trimsAfter) || (after?.kind === 'tag' && after.tag.trimsBefore)
  }
  return {
    isFree: (index) => unseen.has(index) || edgeAhead[index] || edgeBehind[index] || isTrimmed(index),
    covered(hasSpace) {
      const [before, after] = [behind, ahead].map((steps) =>
        onEveryPath(steps, (gap) => unseen.has(gap) || hasSpace(gap)),
      )
      return ahead.map((_, gap) => unseen.has(gap) || before?.[gap] === true || after?.[gap] === true)
    },
  }
}

/** After `extends`, a file prints only what is in its blocks. */
function outsideBlocks({ pieces, matchingTags }: Outline): number[] {
  const start = pieces.findIndex(
    (piece) => piece.kind === 'tag' && piece.tag.name === 'extends' && !piece.tag.isLibrary,
  )
  const gaps: number[] = []
  for (let gap = start + 1; start !== -1 && gap <= pieces.length; gap = (matchingTags[gap]?.at(-1) ?? gap) + 1)
    gaps.push(gap)
  return gaps
}

/** For each gap, whether all of its paths reach an edge, or a gap that `counts` as one, before any content. */
function onEveryPath(steps: readonly (readonly number[])[], counts: (gap: number) => boolean): boolean[] {
  const holds = steps.map(() => true)
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false
    for (const [gap, next] of steps.entries()) {
      if (!holds[gap] || next.every((step) => step === EDGE || (step !== CONTENT && (holds[step] || counts(step)))))
        continue
      holds[gap] = false
      hasChanged = true
    }
  }
  return holds
}

/** For each gap, what may come next in the page, and what may have come before. */
function pathsOf(
  { template, pieces, matchingTags, strays }: Outline,
  isStrict: boolean,
): { ahead: number[][]; behind: number[][] } {
  const ahead = Array.from({ length: pieces.length + 1 }, (): number[] => [])
  const behind = ahead.map((): number[] => [])
  const link = (from: number, to: number) => {
    ahead[from]?.push(to)
    behind[to]?.push(from)
  }
  const stop = (index: number, before: number, after: number) => {
    link(index, before)
    link(after, index + 1)
  }
  const isJump = (piece: Piece) => piece.kind === 'tag' && ['break', 'continue'].includes(piece.tag.name)

  const linkBranches = (name: string, tags: readonly number[]) => {
    const [first, second, last] = [tags[0], tags[1], tags.at(-1)] as [number, number, number]
    const lastDivider = pieces[tags.at(-2) as number]
    const hasElse = lastDivider?.kind === 'tag' && ['else', 'empty'].includes(lastDivider.tag.name)
    if (!hasElse && name !== 'with' && name !== 'autoescape') link(first, last + 1)
    for (const tag of tags.slice(0, -1)) link(first, tag + 1)
    for (const tag of tags.slice(1)) link(tag, last + 1)
    if (!LOOPS.has(name)) return
    link(second, first + 1)
    if (pieces.slice(first, second).some(isJump)) for (const target of [first + 1, last + 1]) link(CONTENT, target)
  }

  link(CONTENT, 0)
  link(pieces.length, CONTENT)
  for (const [index, piece] of pieces.entries()) {
    const tags = matchingTags[index] ?? []
    const last = tags.at(-1) ?? index
    if (piece.kind === 'start' || piece.kind === 'end') {
      const { start, end } = pieces[tags[0] ?? index] ?? piece
      const mayBeInline = isStrict || strays.has(index) || MAY_NOT_BE_A_BLOCK.test(template.masked.slice(start, end))
      const outer = BLOCKS.has(piece.name) && !mayBeInline ? EDGE : CONTENT
      const inner = INLINE_BLOCKS.has(piece.name) && tags.length > 1 && !mayBeInline ? EDGE : outer
      if (HIDDEN.has(piece.name)) link(index, index + 1)
      else if (piece.kind === 'start') stop(index, outer, inner)
      else stop(index, inner, outer)
    } else if (piece.kind === 'raw') link(index, index + 1)
    else if (piece.kind === 'doctype') stop(index, EDGE, EDGE)
    else if (piece.kind === 'tag' && isControlFlow(piece)) {
      if (index === tags[0]) linkBranches(piece.tag.name, tags)
    } else if (isSilent(piece)) {
      // Its body, if it has one, is shown somewhere else.
      if (index === tags[0]) link(index, last + 1)
      else link(index, CONTENT)
      if (index !== last) link(CONTENT, index + 1)
    } else stop(index, CONTENT, CONTENT)
  }
  return { ahead, behind }
}
