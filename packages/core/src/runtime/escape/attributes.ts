import { Fault, quote } from '../../errors/errors.js'
import { Attributes } from '../values/markup.js'
import { isText, kindOf, ready, toText } from '../values/values.js'
import { attribute, escapeHtml, notCode } from './html.js'
import { jsonValue, scriptValue } from './script.js'
import { styleValue } from './style.js'
import { checkedUrl, checkedUrlList } from './url.js'
import { attributeKind, isHarmlessName } from './vocabulary.js'

/** An object or Map as attributes, each value escaped for its attribute as a print there would be. */
export function attributesFrom(value: unknown, schemes: ReadonlySet<string>): Attributes {
  if (value === null || value === undefined) return new Attributes('')
  if (typeof value !== 'object' || Array.isArray(value) || isText(value)) {
    throw new Fault('invalid-call', `"attrs" takes an object or a Map, and was given ${kindOf(value)}`)
  }
  const written: string[] = []
  for (const [key, held] of value instanceof Map ? value : Object.entries(value)) {
    if (ready(held) === false || held === null || held === undefined) continue
    const name = toText(key)
    const escaped = name !== '' && isHarmlessName(name) ? escapeFor(name.toLowerCase(), held, schemes) : undefined
    if (escaped === undefined) {
      throw new Fault('unsafe-context', `"attrs" cannot write the attribute ${quote(name)}; write it in the template`)
    }
    written.push(held === true ? name : `${name}="${escaped}"`)
  }
  return new Attributes(written.join(' '))
}

function escapeFor(name: string, value: unknown, schemes: ReadonlySet<string>): string | undefined {
  switch (attributeKind(name)) {
    case 'plain':
      return attribute(value)
    case 'question':
      return notCode(attribute(value))
    case 'url':
      return escapeHtml(checkedUrl(value, schemes))
    case 'srcset':
      return escapeHtml(checkedUrlList(value, schemes))
    case 'json':
      return escapeHtml(jsonValue(value))
    case 'style':
      return escapeHtml(toText(value).split(';').map(styleValue).join(';'))
    case 'document':
      return escapeHtml(escapeHtml(toText(value)))
    case 'script':
      // Alpine only stores x-data. The others act on their value, which the data must not choose.
      return name === 'x-data' ? escapeHtml(scriptValue(value)) : undefined
  }
}
