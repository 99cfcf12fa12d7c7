import { type Expression, statementsIn } from '#internal'
import { isControlFlow, type Outline, type Range } from './outline.js'
import { startsBlock } from './pieces.js'
import type { Template } from './template.js'
import { bodiesByTag, type Destinations, fileBody } from './uses.js'

const PRINTING_ACTIONS = new Set(['cycle', 'firstof'])
const CODE = /["`={}]|(?<!&#?\w+);|(?<!\p{L})'|'(?!\p{L})|\/\/|\w\(/u

/** The prints that show a slot or call a macro, by their offsets. */
export function markupPrints({ body }: Template): Set<number> {
  const names = new Set([
    'slot',
    'slots',
    ...statementsIn(body, 'macro').map(({ name }) => name),
    ...statementsIn(body, 'block').map(({ superName }) => superName),
    ...statementsIn(body, 'import').flatMap(({ targets }) => targets.map(({ name }) => name)),
  ])
  const prints = statementsIn(body, 'print').filter(({ value }) => names.has(headOf(value) ?? ''))
  return new Set(prints.map(({ span }) => span.start))
}

function headOf(value: Expression): string | undefined {
  if (value.kind === 'call') return headOf(value.callee)
  if (value.kind === 'member') return headOf(value.owner)
  return value.kind === 'variable' ? value.name : undefined
}

/**
 * The bodies whose text may be something other than HTML, such as a script. A template that was not read may show a body
 * anywhere, so its own content has to look like HTML too. Gives nothing if the file itself may not be HTML.
 */
export function nonHtmlBodies(outline: Outline, { exact, html }: Destinations): Range[] | undefined {
  const { template, pieces, matchingTags } = outline
  const markup = markupPrints(template)
  const hasParent = template.tags.some(({ name }) => name === 'extends')

  const looksLikeHtml = (first: number, last: number, isShownAsHtml: boolean) => {
    const found = { element: false, block: false, value: false, text: '' }
    for (let index = first; index <= last; index++) {
      const piece = pieces[index]
      const end = matchingTags[index]?.at(-1) ?? index
      if (piece?.kind === 'start' || piece?.kind === 'doctype') {
        found.element = true
        found.block ||= piece.kind === 'doctype' || startsBlock(piece)
        index = end
      } else if (piece?.kind === 'word' || (piece?.kind === 'atom' && index > 0)) {
        found.text += ` ${template.masked.slice(piece.start, piece.end)}`
      } else if (piece?.kind === 'tag') {
        const { kind, name, span } = piece.tag
        found.value ||= (kind === 'print' && !markup.has(span.start)) || PRINTING_ACTIONS.has(name)
        if (!isControlFlow(piece) && (name !== 'block' || hasParent)) index = end
      }
    }
    if (found.text === '') return isShownAsHtml || found.element || !found.value
    return (isShownAsHtml || found.block) && !CODE.test(found.text)
  }

  const file = fileBody(template.source.name)
  if (exact.has(file) || !looksLikeHtml(0, pieces.length - 1, html.has(file))) return undefined
  const bodies = bodiesByTag(template)
  return pieces.flatMap((piece, index): Range[] => {
    if (piece.kind !== 'tag' || !bodies.has(piece.tag)) return []
    const names = bodies.get(piece.tag) ?? []
    const last = matchingTags[index]?.at(-1) ?? index
    const isInPlace = piece.tag.name === 'block' && !hasParent
    const isShownAsHtml = names.length > 0 && names.every((name) => html.has(name))
    const isSafe =
      !names.some((name) => exact.has(name)) && (isInPlace || looksLikeHtml(index + 1, last - 1, isShownAsHtml))
    return isSafe ? [] : [[index, last]]
  })
}
