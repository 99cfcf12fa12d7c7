import { decodeReferences } from '../../runtime/escape/references.js'
import { advanceContent } from './html.js'
import { type Content, PLAIN, type Place } from './place.js'
import { scriptAfterValue } from './script.js'
import { urlAfterValue } from './url.js'

/** A script's type, once a value may have set it. Values escaped for JavaScript hold no markup, so this is the safe guess. */
const ANY_TYPE = 'module;'

/** The places that a print can end in, an empty value included. `opensWord` says that it went through a guard. */
export function afterValue(place: Place, opensWord: boolean): Place[] {
  switch (place.state) {
    case 'tag-open':
    case 'end-tag-open':
    case 'tag-name': {
      const isEndTag = place.isEndTag || place.state === 'end-tag-open'
      return [{ ...afterName(place, opensWord), state: 'tag-name', isEndTag }]
    }
    case 'name':
      return [afterName(place, opensWord)]
    case 'before-name':
    case 'after-name':
    case 'after-value':
      return [{ ...afterName({ ...place, nameHasValue: false }, opensWord), state: 'name', attribute: '', tail: '' }]
    case 'before-value':
      return [{ ...place, state: 'value' }]
    default: {
      if (place.content === PLAIN && place.tail === '' && place.scriptNesting === 0) return [place]
      const contents = contentAfterValue(contentBeforeValue(place), opensWord)
      return tailsAfterValue(place).flatMap((tail) => contents.map((content) => ({ ...place, content, tail })))
    }
  }
}

/** An unfinished character reference is plain text once a value follows it. */
export function contentBeforeValue({ state, content, tail }: Place): Content {
  return state === 'value' ? advanceContent(content, decodeReferences(tail)) : content
}

/** The value may be a `type` attribute, and a script's first one wins. */
function afterName(place: Place, opensWord: boolean): Place {
  const scriptType = place.element === 'script' ? (place.scriptType ?? ANY_TYPE) : undefined
  return { ...place, scriptType, nameHasValue: opensWord || place.nameHasValue }
}

/** An empty value leaves an unfinished token as it was. Inside a script's `<!--`, a value may begin the `-->`. */
function tailsAfterValue({ state, tail, scriptNesting }: Place): string[] {
  const tails = tail === '' ? [''] : ['', state === 'value' ? '&' : tail]
  return scriptNesting > 0 ? [...tails, '--'] : tails
}

function contentAfterValue(content: Content, opensWord: boolean): Content[] {
  switch (content.language) {
    case 'url':
      return [urlAfterValue(content, opensWord)]
    case 'script':
      return content.pending === '$' ? [scriptAfterValue(content), content] : [scriptAfterValue(content)]
    case 'style': {
      const mode = content.mode === 'before-url' ? 'bare-url' : content.mode
      const after = { ...content, mode, url: content.url && urlAfterValue(content.url, opensWord), pending: '' }
      return content.pending === '/' || content.pending === '*' ? [after, content] : [after]
    }
    case 'document':
      return afterValue(content.place, opensWord).map((place) => ({ language: 'document', place }))
    case 'type':
      return [{ language: 'type', text: ANY_TYPE }]
    case 'question':
      return [content, PLAIN]
    case 'first-line':
      return [PLAIN]
    default:
      return [content]
  }
}
