import { type NamedAttributes, NO_NAMED_ATTRIBUTES } from '../../runtime/escape/policy.js'
import { decodeReferences, unfinishedReference } from '../../runtime/escape/references.js'
import { FOREIGN_ELEMENTS, isOrdinaryElement, mayMatter, RAW_ELEMENTS } from '../../runtime/escape/vocabulary.js'
import { advanceDirective } from './directive.js'
import { attributeContent, elementContent } from './inner-start.js'
import {
  FIRST_LINE,
  HTML_TEXT,
  type HtmlState,
  type InnerState,
  isForeign,
  isPlainXml,
  PLAIN,
  type Place,
} from './place.js'
import { findEndTag, readRaw, unfinishedToken } from './raw.js'
import { advanceRefresh } from './refresh.js'
import { advanceScript, scriptStart } from './script.js'
import { advanceStyle } from './style.js'
import { advanceTrigger } from './trigger.js'
import { advanceUrl } from './url.js'

type Cursor = { -readonly [Key in keyof Place]: Place[Key] }

/** Reads `text` from `at`, moves the cursor, and gives the offset that it has reached. It may read nothing if it changes the state. */
type Transition = (place: Cursor, text: string, at: number, named: NamedAttributes) => number

// These bound the states that a loop can produce. Nothing that matters is longer or deeper.
const LONGEST_NAME = 48
const LONGEST_REFERENCE_START = 10
const DEEPEST_FOREIGN = 4

/** Stands for the name of any attribute that holds plain text, so that branches which write different ones end alike. */
const ANY_PLAIN_NAME = '_'

const NOT_SPACE = /[^\t\n\f\r ]/g
const END_OF_TAG_NAME = /[\t\n\f\r />]/g
const END_OF_NAME = /[\t\n\f\r />=]/g
const END_OF_UNQUOTED = /[\t\n\f\r >]/g
const CODE_PREFIXES = ['js:', 'javascript:']
const LETTER = /[a-z]/i
/** A comment's tail until it has content, since `<!-->` is a whole comment. */
const COMMENT_START = '\0'
/** Outlook and old versions of Internet Explorer read what follows the condition in `<!--[if mso]>` as HTML. */
const IN_CONDITION: InnerState = {
  language: 'document',
  place: { ...HTML_TEXT, state: 'bogus-comment', isConditional: true },
}
/** XML lets a prefix say that an element is HTML's or SVG's. */
const WEB_PREFIX = /^(?:h|x?html|svg):/

/** Enough of a tag to tell HTML from text with a `<` in it. */
export const HTML_TAG = /<\/?[a-z][a-z\d:-]*(?:\/?>|\s[^<>]*>|\s+[\w:-]+=)/i

/** The place that `text` ends in, if it starts in `place`. */
export function advance(place: Place, text: string, named: NamedAttributes): Place {
  if (place.isInert) return place
  const cursor: Cursor = { ...place }
  for (let at = 0; at < text.length; ) at = TRANSITIONS[cursor.state](cursor, text, at, named)
  return isPlainText(cursor) && !isForeign(cursor) && !cursor.isConditional ? HTML_TEXT : cursor
}

/** Whether a value printed here is HTML text, with nothing before it that it could join. */
export function isPlainText({ state, tail, content }: Place): boolean {
  return state === 'text' && tail === '' && content === PLAIN
}

export function advanceContent(content: InnerState, text: string, named = NO_NAMED_ATTRIBUTES): InnerState {
  if (text === '') return content
  switch (content.language) {
    case 'url': {
      const { url, script } = advanceUrl(content, text)
      return script === undefined ? url : advanceScript(scriptStart(url.scheme === 'js' ? 'javascript' : 'url'), script)
    }
    case 'script':
      return advanceScript(content, text)
    case 'style':
      return advanceStyle(content, text)
    case 'document':
      return { language: 'document', place: advance(content.place, text, named) }
    case 'directive':
      return advanceDirective(content, text)
    case 'trigger':
      return advanceTrigger(content, text)
    case 'refresh':
      return advanceRefresh(content, text)
    case 'purpose':
      return { language: 'purpose', text: (content.text + text).slice(0, LONGEST_NAME) }
    case 'question':
      return advanceQuestion(content.text + text)
    case 'first-line':
      return PLAIN
    case 'text':
    case 'settings':
    case 'unknown':
      return content
  }
}

function advanceQuestion(text: string): InnerState {
  const prefix = CODE_PREFIXES.find((known) => text.startsWith(known))
  if (prefix) return advanceScript(scriptStart('javascript'), text.slice(prefix.length))
  return CODE_PREFIXES.some((known) => known.startsWith(text)) ? { language: 'question', text } : PLAIN
}

const toEndOfComment = until(new RegExp(`^${COMMENT_START}-?>|--!?>`), new RegExp(`(?:^${COMMENT_START}-?|--!|--?)$`))
const toEndOfCdata = until(/]]>/, /]]?$/)

const TRANSITIONS: Record<HtmlState, Transition> = {
  text(place, text, at) {
    const open = text.indexOf('<', at)
    place.content = PLAIN
    if (open !== -1) return enter(place, 'tag-open', open + 1)
    return enter(place, 'text', text.length, unfinishedReference(place.tail + text.slice(at)) && '&')
  },

  'tag-open'(place, text, at) {
    const character = text.charAt(at)
    if (character === '/') return enter(place, 'end-tag-open', at + 1)
    if (character === '!') return enter(place, 'declaration', at + 1)
    if (character !== '?') return enter(place, LETTER.test(character) ? 'tag-name' : 'text', at)
    place.isXml ||= /^\?xml[\s-]/.test(text.slice(at, at + 5))
    return enter(place, 'bogus-comment', at)
  },

  'end-tag-open'(place, text, at) {
    place.isEndTag = LETTER.test(text.charAt(at))
    return enter(place, place.isEndTag ? 'tag-name' : 'bogus-comment', at)
  },

  declaration(place, text, at) {
    const seen = place.tail + text.charAt(at)
    const cdata = isForeign(place) ? '[CDATA[' : ''
    if (seen === '--') return enter(place, 'comment', at + 1, COMMENT_START)
    if (seen === cdata) return enter(place, 'cdata', at + 1)
    if (seen === '-' || cdata.startsWith(seen)) return enter(place, 'declaration', at + 1, seen)
    return enter(place, 'bogus-comment', at)
  },

  comment(place, text, at, named) {
    const isFirst = place.tail === COMMENT_START && !place.isConditional
    if (isFirst && /^\[if\b/i.test(text.slice(at, at + 4))) place.content = IN_CONDITION
    return toEndOfComment(place, text, at, named)
  },

  cdata(place, text, at, named) {
    const isText = place.content === PLAIN
    const next = toEndOfCdata(place, text, at, named)
    const tag = isText && place.state === 'cdata' && isPlainXml(place) ? text.slice(at).search(HTML_TAG) : -1
    if (tag !== -1) place.content = { language: 'document', place: advance(HTML_TEXT, text.slice(at + tag), named) }
    return next
  },

  'bogus-comment': until(/>/, /$/),

  'tag-name'(place, text, at) {
    const end = search(END_OF_TAG_NAME, text, at)
    place.element = extendName(place, place.element, text.slice(at, end))
    if (end === text.length) return end
    place.nameHasValue = false
    if (place.isXml) {
      place.element = place.element.replace(WEB_PREFIX, '')
      place.isXhtml ||= place.element.toLowerCase() === 'html'
    }
    // An ordinary element's name is dropped, so that branches which open different ones end in the same place.
    if (place.element !== 'pre' && isOrdinaryElement(place.element)) place.element = ''
    return enter(place, 'before-name', end)
  },

  'before-name'(place, text, at) {
    const next = search(NOT_SPACE, text, at)
    if (next > at) return enter(place, 'before-name', next)
    if (text[at] === '/') return enter(place, 'before-name', at + 1, '/')
    if (text[at] === '>') return closeTag(place, at + 1)
    // Here alone, "=" is part of a name.
    place.attribute = text[at] === '=' ? ANY_PLAIN_NAME : ''
    return enter(place, 'name', text[at] === '=' ? at + 1 : at)
  },

  name(place, text, at, named) {
    const end = search(END_OF_NAME, text, at)
    place.attribute = extendName(place, place.attribute, text.slice(at, end))
    if (place.attribute !== '' && !mayMatter(place.attribute, named)) place.attribute = ANY_PLAIN_NAME
    if (end === text.length) return end
    // With `=` right after it, the name's guard sees that it is not empty.
    if (text[end] === '=') place.nameHasValue = false
    return enter(place, 'after-name', end)
  },

  'after-name'(place, text, at, named) {
    const next = search(NOT_SPACE, text, at)
    if (next === text.length) return next
    if (text[next] !== '=') return endAttribute(place, 'before-name', next)
    place.content = place.nameHasValue ? { language: 'unknown' } : attributeContent(place, named)
    return enter(place, 'before-value', next + 1)
  },

  'before-value'(place, text, at) {
    const next = search(NOT_SPACE, text, at)
    if (next === text.length) return next
    place.quote = text[next] === '"' || text[next] === "'" ? text.charAt(next) : ''
    return enter(place, 'value', next + place.quote.length)
  },

  value(place, text, at, named) {
    const found = place.quote ? text.indexOf(place.quote, at) : search(END_OF_UNQUOTED, text, at)
    const end = found === -1 ? text.length : found
    const value = place.tail + text.slice(at, end)
    place.tail = end === text.length ? unfinishedReference(value) : ''
    if (place.content === PLAIN) place.tail &&= '&'
    else if (end === text.length || place.content.language === 'purpose') {
      place.content = advanceContent(
        place.content,
        decodeReferences(value.slice(0, value.length - place.tail.length)),
        named,
      )
    }
    if (!place.tail.startsWith('&#')) place.tail = place.tail.slice(0, LONGEST_REFERENCE_START)
    if (end === text.length) return end
    if (place.content.language === 'purpose') place.purpose ??= place.content.text
    return endAttribute(place, 'after-value', end + place.quote.length)
  },

  'after-value': (place, _, at) => enter(place, 'before-name', at),

  'after-supplied-quote': (place, text, at) =>
    enter(place, /^(?:[\t\n\f\r >]|\/>)/.test(text.slice(at, at + 2)) ? 'before-name' : 'cut-value', at),

  'cut-value': (_, text) => text.length,

  file(place, text, at) {
    place.content = advanceContent(place.content, text.slice(at))
    return text.length
  },

  raw(place, text, at) {
    const from = at - place.tail.length
    const rest = place.tail + text.slice(at)
    // In SVG itself a `<textarea>` holds markup. Once it has a tag, that reading is the safe one of the two.
    const tag = place.element === 'textarea' && isForeign(place) ? rest.search(/<[a-z!/?]/i) : -1
    if (tag !== -1) {
      toText(place)
      return enter(place, 'tag-open', from + tag + 1)
    }
    const { end, nesting } = findEndTag(place, rest)
    if (end === -1) {
      const read = readRaw(place, text.slice(at))
      place.content = advanceContent(place.content, read.text)
      place.inCdata = read.inCdata
      place.scriptNesting = nesting
      return enter(place, 'raw', text.length, unfinishedToken(place, rest))
    }
    const { element } = place
    toText(place)
    place.isEndTag = true
    return enter(place, 'before-name', from + end + `</${element}`.length)
  },
}

function enter(place: Cursor, state: HtmlState, at: number, tail = ''): number {
  place.state = state
  place.tail = tail
  return at
}

function search(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at
  return pattern.test(text) ? pattern.lastIndex - 1 : text.length
}

/** A transition for a state that only `end` leaves. */
function until(end: RegExp, unfinished: RegExp): Transition {
  return (place, text, at, named) => {
    const rest = place.tail + text.slice(at)
    const match = end.exec(rest)
    place.content = match ? PLAIN : advanceContent(place.content, text.slice(at), named)
    if (match) return enter(place, 'text', at - place.tail.length + match.index + match[0].length)
    return enter(place, place.state, text.length, unfinished.exec(rest)?.[0])
  }
}

function extendName(place: Place, name: string, more: string): string {
  return (name + (isPlainXml(place) ? more : more.toLowerCase())).slice(0, LONGEST_NAME)
}

function endAttribute(place: Cursor, state: HtmlState, at: number): number {
  place.attribute = place.quote = ''
  place.nameHasValue = place.quoteIsSupplied = false
  place.content = PLAIN
  return enter(place, state, at)
}

function toText(place: Cursor): void {
  place.element = ''
  place.isEndTag = false
  place.purpose = undefined
  place.scriptNesting = 0
  place.inCdata = false
  place.content = PLAIN
}

function closeTag(place: Cursor, at: number): number {
  const { element, isEndTag } = place
  const closesItself = place.tail === '/'
  if (FOREIGN_ELEMENTS.has(element) && !closesItself) {
    place.foreignDepth = Math.max(0, Math.min(place.foreignDepth + (isEndTag ? -1 : 1), DEEPEST_FOREIGN))
  }
  const content = elementContent(place)
  // In SVG and XML, only what holds another language is raw. A `<textarea>` is taken for HTML in a `<foreignObject>`.
  const isRaw = isForeign(place) ? content !== PLAIN && !closesItself : RAW_ELEMENTS.has(element)
  if (isRaw && !isEndTag) {
    place.content = content
    place.purpose = undefined
    return enter(place, 'raw', at)
  }
  toText(place)
  if (element === 'pre' && !isEndTag && !isForeign(place)) place.content = FIRST_LINE
  return enter(place, 'text', at)
}
