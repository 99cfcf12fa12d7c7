/** What an attribute's value is written in. */
export type AttributeKind = 'plain' | 'url' | 'srcset' | 'script' | 'json' | 'style' | 'document'

const URL_ATTRIBUTE =
  /^(?:href|src|action|formaction|poster|cite|data|xlink:href|background|ping|longdesc|manifest|codebase|(?:data-)?hx-(?:get|post|put|patch|delete|query|action|push-url|replace-url))$/
const SCRIPT_ATTRIBUTE =
  /^(?:on|@|:|(?:data-)?hx-(?:on|vars$)|x-(?:on|bind):|x-(?:data|init|show|if|for|text|html|model|modelable|effect|id|bind|intersect|resize|trap)(?:$|[.:]))/
const JSON_ATTRIBUTE = /^(?:data-)?hx-(?:vals|headers)$/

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
  if (JSON_ATTRIBUTE.test(name)) return 'json'
  if (name === 'srcset' || name === 'imagesrcset') return 'srcset'
  return name === 'style' ? 'style' : name === 'srcdoc' ? 'document' : 'plain'
}

export function isHarmlessName(name: string): boolean {
  return /^[\p{L}\p{N}_:.-]*$/u.test(name)
}
