import type { Spelling } from '#internal'
import { looseTags } from './tags.js'

/** The HTML of a template: the text with its tags blanked, and each offset as it was. */
export function withoutTags(text: string, spelling: Spelling): string {
  let html = ''
  for (const { kind, start, end, isClosed } of looseTags(text, spelling)) {
    const tag = text.slice(start, end)
    // An attribute whose value was all blank would take the next attribute for it.
    const filler = kind === 'print' && text[start - 1] === '=' ? '_' : ' '
    const blank = (part: string) => part.replace(/[^\r\n]/g, filler)
    html += text.slice(html.length, start) + (isClosed ? blank(tag) : tag.replace(/.*/, blank))
  }
  return html + text.slice(html.length)
}
