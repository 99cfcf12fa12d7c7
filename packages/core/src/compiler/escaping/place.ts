import { isOrdinaryElement } from '../../runtime/escape/vocabulary.js'
import type { DirectiveState } from './directive.js'
import type { ScriptState } from './script.js'
import type { StyleState } from './style.js'
import type { TriggerState } from './trigger.js'
import { mayBeInScheme, type UrlState } from './url.js'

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
export type InnerState =
  | { readonly language: 'text' }
  /** A `<textarea>` or `<pre>` with nothing in it yet. Once it `isOpen`, only a guard knows whether that still holds. */
  | { readonly language: 'first-line'; readonly isOpen: boolean }
  /** The value of the attribute that gives an element's `purpose`. */
  | { readonly language: 'purpose'; readonly text: string }
  /** The value of `hx-config` and the like. */
  | { readonly language: 'settings' }
  /** The start of `hx-confirm`, for as long as it could become `js:` or `javascript:`. */
  | { readonly language: 'question'; readonly text: string }
  /** The value after a printed name. If that name is empty, the browser gives the value to the attribute before it. */
  | { readonly language: 'unknown' }
  /** The HTML inside `srcdoc`, a conditional comment or a feed's CDATA section. */
  | { readonly language: 'document'; readonly place: Place }
  | RefreshState
  | UrlState
  | ScriptState
  | StyleState
  | DirectiveState
  | TriggerState

/** The `content` of a `<meta>`, for as long as it reads as the part of a refresh before the URL. */
export interface RefreshState {
  readonly language: 'refresh'
  /** What it holds so far, with one `0` for the delay and no white space. */
  readonly lead: string
  /** Whether an `http-equiv` before it has said so. */
  readonly isCertain: boolean
}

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
  /** Whether the compiler wrote that quote, and so must close it where the author's value ends. */
  readonly quoteIsSupplied: boolean
  /** The `type` of a script, the `rel` of a link or the `http-equiv` of a meta, once the tag has had one. */
  readonly purpose: string | undefined
  readonly content: InnerState
  /** The last characters, where they could be the start of a longer token. */
  readonly tail: string
  /** In a script: 1 after `<!--`, and 2 after `<script` in that, where `</script>` does not end the element. */
  readonly scriptNesting: number
  /** In a script or style in SVG or XML, whether a CDATA section is open. */
  readonly inCdata: boolean
  /** How many `<svg>` and `<math>` elements are open. */
  readonly foreignDepth: number
  readonly isXml: boolean
  /** Whether XML has had an `<html>` tag, and so may well be read as HTML. */
  readonly isXhtml: boolean
  /** Whether it is in the HTML of a conditional comment, which cannot hold another. */
  readonly isConditional: boolean
  /** Whether it is in text that is not markup, where `<` opens nothing. */
  readonly isInert: boolean
}

/** Every place that some output may end in. */
export type Places = readonly Place[]

export const PLAIN: InnerState = { language: 'text' }

export const FIRST_LINE: InnerState = { language: 'first-line', isOpen: false }

export const OPEN_FIRST_LINE: InnerState = { language: 'first-line', isOpen: true }

export const HTML_TEXT: Place = {
  state: 'text',
  element: '',
  isEndTag: false,
  attribute: '',
  nameHasValue: false,
  quote: '',
  quoteIsSupplied: false,
  purpose: undefined,
  content: PLAIN,
  tail: '',
  scriptNesting: 0,
  inCdata: false,
  foreignDepth: 0,
  isXml: false,
  isXhtml: false,
  isConditional: false,
  isInert: false,
}

export const INERT_TEXT: Place = { ...HTML_TEXT, isInert: true }

export function isText({ state }: Place): boolean {
  return state === 'text'
}

export function isForeign({ isXml, foreignDepth }: Place): boolean {
  return isXml || foreignDepth > 0
}

/** Whether it is in the text of SVG, MathML or other XML, where no element's content is raw. */
export function isInForeignText(place: Place): boolean {
  return isText(place) && (place.foreignDepth > 0 || isPlainXml(place))
}

/** Whether a space or a quote has ended the last name or value of a tag. */
export function isBetweenAttributes({ state }: Place): boolean {
  return state === 'before-name' || state === 'after-name' || state === 'after-value'
}

/** Whether attributes may follow, after a space if need be. */
export function isInTag(place: Place): boolean {
  return isBetweenAttributes(place) || place.state === 'tag-name' || place.state === 'name'
}

/** Whether it is XML that no browser should read as HTML, so that names keep their case. */
export function isPlainXml({ isXml, isXhtml, foreignDepth }: Place): boolean {
  return isXml && !isXhtml && foreignDepth === 0
}

/** Whether it is in the tag of an element that loads or runs something. */
export function isActive({ element }: Place): boolean {
  return element !== '' && !isOrdinaryElement(element)
}

/** The URL that a place is in, through any style or document around it. */
export function urlAt({ content }: Place): UrlState | undefined {
  if (content.language === 'document') return urlAt(content.place)
  return content.language === 'url' ? content : content.language === 'style' ? content.url : undefined
}

export function mayStartUrl(place: Place): boolean {
  const url = urlAt(place)
  return url !== undefined && mayBeInScheme(url)
}

/** The kind of word that a value has begun here and that no text has ended yet. */
export function openWord(place: Place): 'scheme' | 'name' | 'line' | undefined {
  const { state, content } = place
  if (place.nameHasValue && (state === 'tag-name' || state === 'name')) return 'name'
  if (content.language === 'document' && state !== 'value') return openWord(content.place)
  if (content === OPEN_FIRST_LINE) return 'line'
  return urlAt(place)?.isOpen ? 'scheme' : undefined
}

export function distinct(places: readonly Place[]): readonly Place[] {
  if (places.length < 2) return places
  const unique = [...new Set(places)]
  return unique.length < 2 ? unique : [...new Map(unique.map((place) => [JSON.stringify(place), place])).values()]
}
