import { attributeKind } from '../../runtime/escape/vocabulary.js'
import { type Content, FIRST_LINE, HTML_TEXT, PLAIN, type Place } from './place.js'
import { scriptStart } from './script.js'
import { STYLE_START } from './style.js'
import { urlStart } from './url.js'

/** HTML standard, 4.12.1, and the types that tools compile to JavaScript in the browser. */
const JAVASCRIPT_TYPE = /^(?:|module|(?:text|application)\/(?:x-)?(?:(?:java|ecma|j|live|type)script[\d.]*|babel|jsx))$/
const JSON_TYPE = /^(?:importmap|speculationrules|[\w.-]+\/(?:[\w.-]+\+)?json)$/

export function attributeContent({ element, attribute }: Place): Content {
  if (element === 'script' && attribute === 'type') return { language: 'type', text: '' }
  switch (attributeKind(attribute)) {
    case 'url':
      return urlStart(false)
    case 'srcset':
      return urlStart(true)
    case 'script':
      return scriptStart('javascript')
    case 'json':
      return scriptStart('json')
    case 'style':
      return STYLE_START
    case 'document':
      return { language: 'document', place: HTML_TEXT }
    case 'question':
      return { language: 'question', text: '' }
    case 'plain':
      return PLAIN
  }
}

export function elementContent({ element, scriptType = '' }: Place): Content {
  if (element === 'style') return STYLE_START
  if (element === 'textarea') return FIRST_LINE
  if (element !== 'script') return PLAIN
  const type = scriptType.replace(/;.*/s, '').trim().toLowerCase()
  if (JAVASCRIPT_TYPE.test(type)) return scriptStart('javascript')
  return JSON_TYPE.test(type) ? scriptStart('json') : PLAIN
}
