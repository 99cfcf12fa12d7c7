import type { NamedAttributes } from '../../runtime/escape/policy.js'
import { attributeKind, PURPOSE_ATTRIBUTES } from '../../runtime/escape/vocabulary.js'
import { directiveStart } from './directive.js'
import { FIRST_LINE, HTML_TEXT, type InnerState, isActive, isPlainXml, PLAIN, type Place } from './place.js'
import { scriptStart } from './script.js'
import { styleStart } from './style.js'
import { TRIGGER_START } from './trigger.js'
import { urlStart } from './url.js'

/** HTML standard, 4.12.1, and the types that tools compile to JavaScript in the browser. */
const JAVASCRIPT_TYPE = /^(?:|module|(?:text|application)\/(?:x-)?(?:(?:java|ecma|j|live|type)script[\d.]*|babel|jsx))$/
const JSON_TYPE = /^(?:importmap|speculationrules|[\w.-]+\/(?:[\w.-]+\+)?json)$/

export function attributeContent(place: Place, named: NamedAttributes): InnerState {
  const { element, attribute, purpose } = place
  if (PURPOSE_ATTRIBUTES.get(element) === attribute) return { language: 'purpose', text: '' }
  if (element === 'meta' && attribute === 'content') {
    return { language: 'refresh', lead: '', isCertain: /refresh/i.test(purpose ?? '') }
  }
  const kind = attributeKind(attribute, isActive(place), named)
  switch (kind) {
    case 'url':
    case 'resource':
    case 'srcset':
    case 'animation':
      return urlStart(kind)
    case 'script':
      return scriptStart('javascript')
    case 'expression':
      return scriptStart('expression')
    case 'listeners':
      return scriptStart('filter')
    case 'json':
      return scriptStart('json')
    case 'scope':
    case 'bindings':
      return directiveStart(kind)
    case 'trigger':
      return TRIGGER_START
    case 'style':
      return styleStart(true)
    case 'document':
      return { language: 'document', place: HTML_TEXT }
    case 'question':
      return { language: 'question', text: '' }
    case 'settings':
      return { language: 'settings' }
    case 'plain':
      return PLAIN
  }
}

export function elementContent(place: Place): InnerState {
  const { element, purpose = '' } = place
  if (element === 'style') return styleStart(false)
  if (element === 'textarea' && !isPlainXml(place)) return FIRST_LINE
  if (element !== 'script') return PLAIN
  const type = purpose.replace(/;.*/s, '').trim().toLowerCase()
  if (JAVASCRIPT_TYPE.test(type)) return scriptStart('javascript')
  return JSON_TYPE.test(type) ? scriptStart('json') : PLAIN
}
