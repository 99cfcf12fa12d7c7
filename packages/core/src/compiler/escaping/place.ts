import type { ScriptState } from './script.js'
import type { StyleState } from './style.js'
import type { UrlState } from './url.js'

/** The HTML tokenizer's states (HTML standard, 13.2.5), merged where escaping does not tell them apart. */
export type HtmlState =
  | 'text'
  | 'tag-open'
  | 'end-tag-open'
  | 'declaration'
  | 'comment'
  | 'bogus-comment'
  | 'cdata'
  | 'tag-name'
  | 'before-name'
  | 'name'
  | 'after-name'
  | 'before-value'
  | 'value'
  | 'after-value'
  /** After a closing quote that the compiler supplied. More of the value here would fall outside it. */
  | 'after-supplied-quote'
  | 'cut-value'
  /** Inside `<script>`, `<title>` or another element whose content is not HTML. */
  | 'raw'
  /** In a page that is a script or a style sheet, which no tag can end. */
  | 'file'

/** The language of an attribute's value or a raw element's content. */
export type Content =
  | { readonly language: 'text' }
  /** A `<textarea>` or `<pre>` with nothing in it yet. */
  | { readonly language: 'first-line' }
  /** The value of a script's `type`. */
  | { readonly language: 'type'; readonly text: string }
  /** The start of `hx-confirm`, for as long as it could become a prefix that makes it code. */
  | { readonly language: 'question'; readonly text: string }
  /** The value of an attribute whose name may be empty, so that the browser may read it as something else. */
  | { readonly language: 'unknown' }
  | { readonly language: 'document'; readonly place: Place }
  | UrlState
  | ScriptState
  | StyleState

/** Where in a page some output ends. Places are plain, immutable data, and compare by their JSON. */
export interface Place {
  readonly state: HtmlState
  readonly element: string
  readonly isEndTag: boolean
  readonly attribute: string
  /** Whether a value is part of the tag's or attribute's name. */
  readonly nameHasValue: boolean
  /** Empty in a value without quotes. */
  readonly quote: string
  readonly scriptType: string | undefined
  readonly content: Content
  /** The last characters, where they could be the start of a longer token. */
  readonly tail: string
  /** In a script: 1 after `<!--`, and 2 after `<script` in that, where `</script>` does not end the element. */
  readonly scriptNesting: number
  /** In a script or style in SVG or XML, whether a CDATA section is open. */
  readonly inCdata: boolean
  /** How many `<svg>` and `<math>` elements are open. */
  readonly foreignDepth: number
  readonly isXml: boolean
}

export const PLAIN: Content = { language: 'text' }

export const FIRST_LINE: Content = { language: 'first-line' }

export const HTML_TEXT: Place = {
  state: 'text',
  element: '',
  isEndTag: false,
  attribute: '',
  nameHasValue: false,
  quote: '',
  scriptType: undefined,
  content: PLAIN,
  tail: '',
  scriptNesting: 0,
  inCdata: false,
  foreignDepth: 0,
  isXml: false,
}

export function isText({ state }: Place): boolean {
  return state === 'text'
}

export function isForeign({ isXml, foreignDepth }: Place): boolean {
  return isXml || foreignDepth > 0
}

/** The URL that a place is in, through any style or document around it. */
export function urlAt({ content }: Place): UrlState | undefined {
  if (content.language === 'document') return urlAt(content.place)
  return content.language === 'url' ? content : content.language === 'style' ? content.url : undefined
}

/** The kind of word that a value has begun here and that no text has ended yet. */
export function openWord(place: Place): 'scheme' | 'name' | undefined {
  if (place.nameHasValue && (place.state === 'tag-name' || place.state === 'name')) return 'name'
  return urlAt(place)?.isOpen ? 'scheme' : undefined
}

export function distinct(places: readonly Place[]): readonly Place[] {
  const unique = [...new Set(places)]
  return unique.length < 2 ? unique : [...new Map(unique.map((place) => [JSON.stringify(place), place])).values()]
}
