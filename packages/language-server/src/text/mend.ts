import { TemplateError } from '#core'
import { type Dialect, dialectOf, endTag, type ParsedFile, type ParseSettings, parse, type Source } from '#internal'
import { actionOf, type LooseTag, looseTags } from './tags.js'

export interface Mended extends ParsedFile {
  /** The blocks that lacked an end tag, innermost first, by the name that it has. */
  readonly unclosed: readonly string[]
}

const MOST_FAULTS = 100

/**
 * Parses a text whatever its faults: a tag that the parser refuses is blanked, and a block that is never closed gets its
 * end tag. Offsets stay as they were, except that after `gap` an end tag may be put in.
 */
export function mend({ name, text: written }: Source, settings: ParseSettings, gap?: number): Mended {
  const dialect = dialectOf(name, settings)
  const unclosed: string[] = []
  /** For each block that has had no end, where one has been put. */
  const tried = new Map<number, { readonly start: number; readonly end: number; readonly isAtGap: boolean }>()
  let text = written
  for (let faults = 0; faults < MOST_FAULTS; faults++) {
    const source = { name, text }
    let fault: TemplateError
    try {
      return { source, body: parse(source, settings), unclosed }
    } catch (error) {
      if (!(error instanceof TemplateError)) break
      fault = error
    }
    const at = fault.spans[0]?.start ?? 0
    const tags = looseTags(text, dialect.spelling)
    const stray = fault.code === 'unclosed-block' ? strayEnd(text, tags, dialect) : undefined
    const earlier = tried.get(at)
    if (fault.code !== 'unclosed-block' || stray) {
      text = blanked(text, stray ?? faultyPart(text, tags, at))
      continue
    }
    const block = endNameOf(actionOf(text, at, dialect.spelling).name, dialect)
    const closer = endTag(dialect.spelling, block)
    if (earlier) text = blanked(text, earlier)
    else unclosed.push(block)
    // The end of the file is tried first. Inside another block that is too late, so next comes the gap.
    const start = !earlier ? text.length : !earlier.isAtGap && gap !== undefined && at < gap ? gap : undefined
    if (start === undefined) text = blanked(text, faultyPart(text, tags, at))
    else {
      text = text.slice(0, start) + closer + text.slice(start)
      tried.set(at, { start, end: start + closer.length, isAtGap: earlier !== undefined })
      if (earlier) gap = start + closer.length
    }
  }
  return { source: { name, text: '' }, body: [], unclosed: [] }
}

function endNameOf(action: string, { endNames }: Dialect): string {
  return endNames.get(action) ?? action
}

/** The first end tag with nothing to close, which the parser blames on the block around it. */
function strayEnd(text: string, tags: readonly LooseTag[], dialect: Dialect): LooseTag | undefined {
  const open = new Map<string, number>()
  return tags.find(({ kind, start }) => {
    if (kind !== 'action') return false
    const { name, isEnd } = actionOf(text, start, dialect.spelling)
    const block = endNameOf(name, dialect)
    const count = (open.get(block) ?? 0) + (isEnd ? -1 : 1)
    open.set(block, count)
    return count < 0
  })
}

/** A tag that is not closed loses only its opening delimiter, and the rest is text. */
function faultyPart(text: string, tags: readonly LooseTag[], at: number): { start: number; end: number } {
  const tag = tags.findLast(({ start }) => start <= at)
  if (tag && at < tag.end) return tag.isClosed ? tag : { start: tag.start, end: tag.start + 2 }
  const start = Math.max(0, text.lastIndexOf('{', at))
  return { start, end: start + 1 }
}

function blanked(text: string, { start, end }: { start: number; end: number }): string {
  return text.slice(0, start) + text.slice(start, end).replace(/[^\r\n]/g, ' ') + text.slice(end)
}
