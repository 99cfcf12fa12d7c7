import { textOf } from '#internal'
import type { Outline, Range } from './outline.js'
import type { Tag, Template } from './template.js'

type Stretch = readonly [start: number, end: number]

const says = (tag: Tag, words: string) => tag.kind === 'comment' && textOf(tag.content).trim() === words

/** What comments tell the formatter to leave as it is, by offsets. */
export function ignoredStretches(template: Template, outline: Outline | undefined): Stretch[] {
  const { tags, source } = template
  const stretches: Stretch[] = []
  for (const [index, tag] of tags.entries()) {
    if (says(tag, 'prettier-ignore-start')) {
      const last = tags.slice(index).find((later) => says(later, 'prettier-ignore-end'))
      stretches.push([tag.span.start, last?.span.end ?? source.text.length])
    }
    const next = says(tag, 'prettier-ignore') ? tags[index + 1] : undefined
    if (next && source.text.slice(tag.span.end, next.span.start).trim() === '')
      stretches.push([next.span.start, (next.actionTags?.at(-1) ?? next).span.end])
  }
  for (const [index, piece] of outline?.pieces.entries() ?? []) {
    const written = source.text.slice(piece.start, piece.end)
    const isMarker =
      piece.kind === 'tag' ? says(piece.tag, 'prettier-ignore') : /^<!--\s*prettier-ignore\s*-->$/.test(written)
    const [next, last] = isMarker && outline ? nodeAfter(outline, index) : []
    if (next !== undefined && last !== undefined) stretches.push([next, last])
  }
  return stretches
}

/** The element, the action or the run of text that follows a piece. */
function nodeAfter({ pieces, matchingTags }: Outline, index: number): Stretch | [] {
  const tags = matchingTags[index + 1]
  if (tags?.[0] !== index + 1) return []
  const isText = (at: number) => {
    const piece = pieces[at]
    return piece?.kind === 'word' || (piece?.kind === 'tag' && piece.tag.kind === 'print')
  }
  let last = tags.at(-1) as number
  while (isText(last) && isText(last + 1)) last++
  return [pieces[index + 1]?.start ?? 0, pieces[last]?.end ?? 0]
}

export function piecesIn({ pieces }: Outline, [start, end]: Stretch): Range {
  return [pieces.findIndex((piece) => piece.end > start), pieces.findLastIndex((piece) => piece.start < end)]
}
