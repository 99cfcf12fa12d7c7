/** What an attribute's value is written in. */
export type AttributeKind = 'plain' | 'url' | 'srcset' | 'script' | 'json' | 'style' | 'document' | 'question'

const URL_NAMES = 'href src action formaction poster cite data xlink:href background ping longdesc manifest codebase'
const KIND_BY_NAME = new Map<string, AttributeKind>([
  ...URL_NAMES.split(' ').map((name) => [name, 'url'] as const),
  ['srcset', 'srcset'],
  ['imagesrcset', 'srcset'],
  ['style', 'style'],
  ['srcdoc', 'document'],
])

/** How every name that the patterns below match begins. */
const PREFIXES = ['on', '@', ':', 'x-', 'hx-', 'data-hx-']
const URL_ATTRIBUTE = /^(?:data-)?hx-(?:get|post|put|patch|delete|query|action|push-url|replace-url)(?::|$)/
const SCRIPT_ATTRIBUTE =
  /^(?:on|@|:|(?:data-)?hx-(?:on|vars$)|x-(?:on|bind):|x-(?:data|init|show|if|for|text|html|model|modelable|effect|id|bind|intersect|resize|trap)(?:$|[.:]))/
const JSON_ATTRIBUTE = /^(?:data-)?hx-(?:vals|headers|request)(?::|$)/
/** Text to show, which htmx runs as code if it starts with `js:` or `javascript:`. */
const QUESTION_ATTRIBUTE = /^(?:data-)?hx-confirm(?::|$)/

/** Elements whose content the tokenizer does not read as HTML. */
export const RAW_ELEMENTS = new Set('script style title textarea iframe xmp noembed noframes plaintext'.split(' '))

/** Elements inside which the tokenizer follows XML's habits. */
export const FOREIGN_ELEMENTS = new Set(['svg', 'math'])

const ACTIVE_ELEMENTS = new Set('noscript object embed base link meta frame frameset animate set'.split(' '))

/** Whether data may choose this element: it neither changes how the page is read nor loads or runs anything. */
export function isOrdinaryElement(name: string): boolean {
  return !RAW_ELEMENTS.has(name) && !FOREIGN_ELEMENTS.has(name) && !ACTIVE_ELEMENTS.has(name)
}

/** `name` is in lower case. */
export function attributeKind(name: string): AttributeKind {
  if (URL_ATTRIBUTE.test(name)) return 'url'
  if (SCRIPT_ATTRIBUTE.test(name)) return 'script'
  if (QUESTION_ATTRIBUTE.test(name)) return 'question'
  return JSON_ATTRIBUTE.test(name) ? 'json' : (KIND_BY_NAME.get(name) ?? 'plain')
}

const STARTS = new Set(
  [...KIND_BY_NAME.keys(), ...PREFIXES, 'type'].flatMap((name) => [...name].map((_, i) => name.slice(0, i + 1))),
)

/** Whether an attribute's name that begins so could turn out to matter. A script's `type` does. */
export function mayMatter(start: string): boolean {
  return STARTS.has(start) || PREFIXES.some((prefix) => start.startsWith(prefix))
}

export function isHarmlessName(name: string): boolean {
  return /^[\p{L}\p{N}_:.-]*$/u.test(name)
}
