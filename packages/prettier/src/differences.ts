import { VOID } from './elements.js'
import type { Plan } from './layout.js'
import { meaningOf } from './meaning.js'
import { gapAt, type Piece, piecesOf } from './pieces.js'
import type { Change } from './repairs.js'
import { MASK, type Tag, type Template } from './template.js'

export interface Differences {
  /** The first piece that came out as another. */
  readonly piece: number | undefined
  readonly gaps: readonly Change[]
}

/**
 * Compares a formatted page with the one that it was made from, under each of these settings of `trimBlocks`.
 * Gives nothing if they are too far apart to say where.
 */
export function differences(plan: Plan, after: Template, settings: readonly boolean[]): Differences | undefined {
  const { outline, gaps, kept, code } = plan
  const { template: before, pieces } = outline
  const others = piecesOf(after)
  if (!others) return undefined
  const piece = pieces.findIndex((one, index) => {
    const other = others[index]
    if (other?.kind !== one.kind) return true
    return !code.has(index) && settings.some((trims) => keyOf(before, one, trims) !== keyOf(after, other, trims))
  })
  if (piece !== -1) return { piece, gaps: [] }
  if (others.length !== pieces.length || meaningOf(before.body) !== meaningOf(after.body)) return undefined

  const exact = new Set<number>()
  for (const [first, last] of kept) for (let gap = first + 1; gap <= last; gap++) exact.add(gap)
  const all = Array.from({ length: pieces.length + 1 }, (_, gap) => gap)
  const changed = settings.flatMap((trimBlocks) => {
    const was = all.map((gap) => before.shown(...gapAt(pieces, gap, before), trimBlocks))
    const is = all.map((gap) => after.shown(...gapAt(others, gap, after), trimBlocks))
    const [wasCovered, isCovered] = [was, is].map((texts) => gaps.covered((gap) => texts[gap] !== ''))
    const differs = (gap: number) => {
      if (exact.has(gap)) return was[gap] !== is[gap]
      return was[gap] === '' ? is[gap] !== '' && !wasCovered?.[gap] : is[gap] === '' && !isCovered?.[gap]
    }
    return all.filter(differs).map((gap) => ({ gap, isLost: is[gap] === '' && !exact.has(gap) }))
  })
  return { piece: undefined, gaps: [...new Map(changed.map((change) => [change.gap, change])).values()] }
}

/** What a browser makes of a piece. */
function keyOf(template: Template, piece: Piece, trimBlocks: boolean): string {
  if (piece.kind === 'end') return piece.name
  if (piece.kind !== 'start') return template.shown(piece.start, piece.end, trimBlocks)
  const attributes = piece.attributes.map(({ start, end }) => {
    // If each action has a line of its own, white space is left between the attributes whichever lines are dropped.
    const lines = template.masked.slice(start, end).split('\n')
    const actions = template.tagsIn(start, end).filter(({ kind }) => kind !== 'print')
    const hasLine = ({ span }: Tag) =>
      /^\s*\0+\s*$/.test(lines[template.masked.slice(start, span.start).split('\n').length - 1] ?? '')
    return attributeKey(template.shown(start, end, trimBlocks && !actions.every(hasLine)))
  })
  return JSON.stringify([piece.name, piece.closesItself || VOID.has(piece.name), attributes])
}

function attributeKey(attribute: string): string {
  if (attribute.includes(MASK)) return attribute.replace(/("[^"]*"|'[^']*')|[ \t\n]+/g, (_, value) => value ?? ' ')
  const [, name = '', written = ''] = /^(.[^=\s]*)\s*(?:=\s*(.*))?$/s.exec(attribute) ?? []
  const value = /^["']/.test(written) ? written.slice(1, -1) : written
  const isClass = name.toLowerCase() === 'class'
  return `${name.toLowerCase()}=${
    isClass
      ? value
          .split(/[ \t\n]+/)
          .filter(Boolean)
          .join(' ')
      : value
  }`
}
