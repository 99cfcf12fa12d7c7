import type { Dialect } from '#internal'
import { actionOf, type LooseTag, looseTags } from './tags.js'

/** The tags of an action that has a body. */
export interface Pair {
  readonly opener: LooseTag
  readonly dividers: readonly LooseTag[]
  readonly closer: LooseTag
}

/** A `set` with a value, and a tag that closes itself. Others of the same name have a body. */
const HAS_NO_BODY = /^..-?\s*set\s[^=]*=|\/\s*-?..$/s

const HOLDS_NO_TAGS = ['comment', 'raw', 'verbatim']

/** In the order in which they end. It goes by the tags alone, since the syntax tree keeps no end tags. */
export function pairsIn(text: string, { spelling, dividers, endNames }: Dialect): Pair[] {
  const tags = looseTags(text, spelling).flatMap((tag) => {
    if (tag.kind !== 'action') return []
    const { name, isEnd } = actionOf(text, tag.start, spelling)
    return { tag, isEnd, name: endNames.get(name) ?? name }
  })
  const ended = new Set(tags.filter(({ isEnd }) => isEnd).map(({ name }) => name))
  const open: { name: string; opener: LooseTag; dividers: LooseTag[] }[] = []
  const pairs: Pair[] = []
  for (const { tag, isEnd, name } of tags) {
    const innermost = open.at(-1)?.name ?? ''
    if (HOLDS_NO_TAGS.includes(innermost) && !(isEnd && name === innermost)) continue
    if (isEnd) {
      const index = open.findLastIndex((one) => one.name === name)
      const [closed] = index === -1 ? [] : open.splice(index)
      if (closed) pairs.push({ ...closed, closer: tag })
    } else if (!ended.has(name)) {
      if (dividers.has(name)) open.at(-1)?.dividers.push(tag)
    } else if (!HAS_NO_BODY.test(text.slice(tag.start, tag.end))) open.push({ name, opener: tag, dividers: [] })
  }
  return pairs
}
