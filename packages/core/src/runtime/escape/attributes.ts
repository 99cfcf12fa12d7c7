import { Fault, quote } from '../../errors/errors.js'
import { type Argument, argumentsIn } from '../arguments.js'
import { describe } from '../values/instances.js'
import { Attributes, JsonText, type TagTraits } from '../values/markup.js'
import { isText, ready, toText } from '../values/values.js'
import { isOff, takesTrueOrFalse } from './boolean-attributes.js'
import { boundObject, scopeObject } from './directives.js'
import { attribute, escapeHtml } from './html.js'
import { filterValue, htmxSettings, notCode, triggers } from './htmx.js'
import type { NamedAttributes, Policy } from './policy.js'
import { possibleRefresh, refreshUrl } from './refresh.js'
import { refuse } from './refusal.js'
import { keyOfAttribute, withoutRepeats } from './repeats.js'
import { replaceEach } from './replace-each.js'
import { jsonValue, notRewritten, scriptValue } from './script.js'
import { styleDeclarations } from './style.js'
import { checkedEntries, checkedResource, checkedUrl, checkedUrlList } from './url.js'
import { type AttributeKind, attributeKind, isHarmlessName } from './vocabulary.js'

type Entry = readonly [name: string, value: unknown]

/** An object or Map as attributes, each value escaped for its attribute as a print there would be. */
export function attributesFrom(value: unknown, policy: Policy): Attributes {
  const given = argumentsIn(value)
  if (!given) throw new Fault('invalid-call', `"attrs" takes an object or a Map, and was given ${describe(value)}`)
  const shown = given.map((one) => withBooleanAsWord(one, policy)).filter(([, held]) => !isOff(held))
  const entries = shown.map(([name, held]): Entry => [name, held])
  const repeats = new Set(shown.map(([name]) => keyOfAttribute(name, false))).size < shown.length
  return new Attributes((tag) => {
    const written = shown.map((one, index) =>
      one[2]
        ? passedAttribute(one, entries, tag, policy)
        : dataAttribute(entries[index] as Entry, entries, tag, policy),
    )
    return repeats ? withoutRepeats(written.join(' '), tag.isXml) : written.join(' ')
  })
}

/** Whether `true` and `false` are values of an attribute that the author has named, and do not switch it on and off. */
export function printsBooleans(name: string, named: NamedAttributes): boolean {
  const kind = attributeKind(name.toLowerCase(), false, named)
  return kind === 'script' || kind === 'expression' || takesTrueOrFalse(name.toLowerCase())
}

function withBooleanAsWord(argument: Argument, named: NamedAttributes): Argument {
  const [name, value, authored] = argument
  if (typeof ready(value) !== 'boolean' || (authored !== 'safe' && authored?.includes(value as true))) return argument
  const isWord = authored ? printsBooleans(name, named) : takesTrueOrFalse(name.toLowerCase())
  return isWord ? [name, `${value}`, authored && [`${value}`]] : argument
}

/** The author's text, for the inside of an attribute's quotes. */
export function inQuotes(text: string, mark = '"'): string {
  return mark === '"' ? replaceEach(text, /"/g, () => '&quot;') : replaceEach(text, /'/g, () => '&#39;')
}

export function bareAttribute(name: string, isXml: boolean): string {
  return isXml ? `${name}="${name}"` : name
}

/** An attribute that the author has named, as if written in the tag. `compiler/attributes` does the same when compiling. */
function passedAttribute(
  [name, value, authored]: Argument,
  all: readonly Entry[],
  tag: TagTraits,
  policy: Policy,
): string {
  if (value === true) return bareAttribute(name, tag.isXml)
  if (authored === 'safe' || authored?.includes(value as string)) return `${name}="${inQuotes(toText(value))}"`
  const key = name.toLowerCase()
  const code = asScriptValue(attributeKind(key, tag.isActive, policy), value, policy)
  return `${name}="${code === undefined ? attributeValue([key, value], all, tag.isActive, policy) : escapeHtml(code)}"`
}

/** For the attributes that data may not name. */
function asScriptValue(kind: AttributeKind, value: unknown, { urlSchemes }: Policy): string | undefined {
  if (kind === 'script') return scriptValue(value)
  if (kind === 'expression') return notRewritten(scriptValue(value))
  if (kind === 'bindings') return scriptValue(boundObject(value, urlSchemes))
  return kind === 'listeners' ? filterValue(scriptValue(value)) : undefined
}

/** An attribute whose name may be data. */
export function dataAttribute([name, value]: Entry, all: readonly Entry[], tag: TagTraits, policy: Policy): string {
  const isName = name !== '' && isHarmlessName(name)
  const escaped = isName ? attributeValue([name.toLowerCase(), value], all, tag.isActive, policy) : undefined
  if (escaped === undefined) refuse(`"attrs" cannot write the attribute ${quote(name)}; write it in the template`)
  return value === true ? bareAttribute(name, tag.isXml) : `${name}="${escaped}"`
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
