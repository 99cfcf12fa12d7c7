import { Fault, quote } from '../../errors/errors.js'
import { isMap } from '../../realms.js'
import { contentsOf, describe } from '../values/instances.js'
import { Attributes, JsonText, type TagTraits } from '../values/markup.js'
import { isText, ready, toText } from '../values/values.js'
import { isOff, takesTrueOrFalse } from './boolean-attributes.js'
import { scopeObject } from './directives.js'
import { attribute, escapeHtml } from './html.js'
import { htmxSettings, notCode, triggers } from './htmx.js'
import type { Policy } from './policy.js'
import { possibleRefresh, refreshUrl } from './refresh.js'
import { refuse } from './refusal.js'
import { jsonValue, notRewritten, scriptValue } from './script.js'
import { styleDeclarations } from './style.js'
import { checkedEntries, checkedResource, checkedUrl, checkedUrlList } from './url.js'
import { attributeKind, isHarmlessName } from './vocabulary.js'

type Entry = readonly [name: string, value: unknown]

/** An object or Map as attributes, each value escaped for its attribute as a print there would be. */
export function attributesFrom(value: unknown, policy: Policy): Attributes {
  const entries = entriesOf(value)
  return new Attributes((tag) => entries.map((entry) => writtenAttribute(entry, entries, tag, policy)).join(' '))
}

function entriesOf(value: unknown): Entry[] {
  if (value === null || value === undefined) return []
  const contents = isText(value) ? undefined : contentsOf(value)
  if (contents === undefined || Array.isArray(contents)) {
    throw new Fault('invalid-call', `"attrs" takes an object or a Map, and was given ${describe(value)}`)
  }
  return [...(isMap(contents) ? contents : Object.entries(contents))]
    .map(([key, held]): Entry => {
      const name = toText(key)
      return [name, typeof ready(held) === 'boolean' && takesTrueOrFalse(name.toLowerCase()) ? `${held}` : held]
    })
    .filter(([, held]) => !isOff(held))
}

export function writtenAttribute([name, value]: Entry, all: readonly Entry[], tag: TagTraits, policy: Policy): string {
  const isName = name !== '' && isHarmlessName(name)
  const escaped = isName ? attributeValue([name.toLowerCase(), value], all, tag.isActive, policy) : undefined
  if (escaped === undefined) refuse(`"attrs" cannot write the attribute ${quote(name)}; write it in the template`)
  if (value !== true) return `${name}="${escaped}"`
  return tag.isXml ? `${name}="${name}"` : name
}

/** A value, escaped for an attribute whose name is in lower case. Nothing if data may not give that attribute. */
export function attributeValue(
  [name, value]: Entry,
  all: readonly Entry[],
  isActive: boolean,
  policy: Policy,
): string | undefined {
  const schemes = policy.urlSchemes
  const says = (key: string, word: RegExp) =>
    all.some(([other, held]) => other.toLowerCase() === key && word.test(toText(held)))
  switch (attributeKind(name, isActive, policy)) {
    case 'plain':
      if (!isActive || name !== 'content') return attribute(value)
      return attribute(says('http-equiv', /refresh/i) ? refreshUrl(value, schemes) : possibleRefresh(value))
    case 'question':
      return notCode(attribute(value))
    case 'trigger':
      return attribute(triggers(value))
    case 'settings':
      return attribute(htmxSettings(value))
    case 'url':
      return escapeHtml(checkedUrl(value, schemes))
    case 'resource':
      return escapeHtml(
        (name === 'href' && says('rel', /^[\w -]*icon$/i) ? checkedUrl : checkedResource)(value, schemes),
      )
    case 'srcset':
      return escapeHtml(checkedUrlList(value, schemes))
    case 'animation':
      return escapeHtml(checkedEntries(checkedUrl(value, schemes), schemes))
    case 'json':
      return escapeHtml(jsonValue(value))
    case 'style':
      return escapeHtml(styleDeclarations(value))
    case 'document':
      return escapeHtml(escapeHtml(toText(value)))
    case 'scope':
      return escapeHtml(scriptValue(scopeObject(value)))
    case 'expression':
      // A string was meant as code, and as JSON it would silently do nothing.
      return isText(value) && !(value instanceof JsonText) ? undefined : escapeHtml(notRewritten(jsonValue(value)))
    case 'script':
    case 'bindings':
    case 'listeners':
      // These act on their value, which the data must not choose. A directive's flag or number does nothing.
      return /^[xv]-/.test(name) && (value === true || value === '' || Number.isFinite(value)) ? `${value}` : undefined
  }
}
