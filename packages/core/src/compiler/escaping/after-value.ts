import { decodeReferences } from '../../runtime/escape/references.js'
import { PURPOSE_ATTRIBUTES } from '../../runtime/escape/vocabulary.js'
import { directiveAfterValue } from './directive.js'
import { advanceContent } from './html.js'
import { type InnerState, PLAIN, type Place } from './place.js'
import { refreshAfterValue } from './refresh.js'
import { type ScriptState, scriptAfterValue } from './script.js'
import { styleAfterValue } from './style.js'
import { urlAfterValue } from './url.js'

/** Stands for a `type`, `rel` or `http-equiv` that a value has set. As a script's type it means JavaScript, the safe guess. */
export const ANY_PURPOSE = 'module;'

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
      return afterValue({ ...place, state: 'value' }, opensWord)
    default: {
      if (place.content === PLAIN && place.tail === '' && place.scriptNesting === 0) return [place]
      const contents = contentAfterValue(contentBeforeValue(place), opensWord)
      return tailsAfterValue(place).flatMap((tail) => contents.map((content) => ({ ...place, content, tail })))
    }
  }
}

/** An unfinished character reference is plain text once a value follows it. */
export function contentBeforeValue({ state, content, tail }: Place): InnerState {
  return state === 'value' ? advanceContent(content, decodeReferences(tail)) : content
}

/** A printed name may be the attribute that gives the element's purpose. A browser keeps the first of those. */
function afterName(place: Place, opensWord: boolean): Place {
  const purpose = PURPOSE_ATTRIBUTES.has(place.element) ? (place.purpose ?? ANY_PURPOSE) : undefined
  return { ...place, purpose, nameHasValue: opensWord || place.nameHasValue }
}

/** An empty value leaves an unfinished token as it was. Inside a script's `<!--`, a value may begin the `-->`. */
function tailsAfterValue({ state, tail, scriptNesting }: Place): string[] {
  const tails = tail === '' ? [''] : ['', state === 'value' ? '&' : tail]
  return scriptNesting > 0 ? [...tails, '--'] : tails
}

function contentAfterValue(content: InnerState, opensWord: boolean): InnerState[] {
  switch (content.language) {
    case 'url':
      return [urlAfterValue(content, opensWord)]
    case 'script':
      return orUnchanged(content, content, scriptAfterValue(content))
    case 'directive':
      return orUnchanged(content, content.script, directiveAfterValue(content))
    case 'trigger': {
      const { filter } = content
      return filter ? orUnchanged(content, filter, { ...content, filter: scriptAfterValue(filter) }) : [content]
    }
    case 'refresh':
      return [refreshAfterValue(content)]
    case 'style': {
      const after = styleAfterValue(content, opensWord)
      return content.pending === '/' || content.pending === '*' ? [after, content] : [after]
    }
    case 'document':
      return afterValue(content.place, opensWord).map((place) => ({ language: 'document', place }))
    case 'purpose':
      return [{ language: 'purpose', text: ANY_PURPOSE }]
    case 'question':
      return [content, PLAIN]
    case 'first-line':
      return [content.isOpen && opensWord ? content : PLAIN]
    case 'text':
    case 'settings':
    case 'unknown':
      return [content]
  }
}

/** After an empty value, the author's next character can still finish a `${` or the end of a comment. */
function orUnchanged(content: InnerState, { pending }: ScriptState, after: InnerState): InnerState[] {
  return pending === '$' || pending === '*' ? [after, content] : [after]
}
