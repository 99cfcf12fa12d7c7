// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the templates hold JavaScript
import fc from 'fast-check'
import { expect } from 'vitest'
import { awkward, nested, switches } from './generators.js'
import { evaluate, inAttribute, placed, propertyUnlessRefused } from './property.js'

const joined = (pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 2 }).map((all) => all.join(''))
const withSwitches = (fields) => fc.tuple(fc.record(fields), switches).map(([a, b]) => ({ ...a, ...b }))

const key = fc.oneof(
  fc.constantFrom('init', 'destroy', 'x-init', '@click', 'onclick', 'z'),
  joined(['in', 'it', 'on', 'z', '-']),
)
const object = fc.dictionary(key, fc.oneof(awkward, fc.constant({ init: 'ran()' })), { maxKeys: 2 })
const MEMBERS = [
  '...{= o =},',
  '...({ ...{= o>>json =} }),',
  "...JSON.parse('{= o>>json =}'),",
  'z: {= o =},',
  "z: ['}', `${{= v =}}`],",
  'z() { return { init: {= v =} } },',
  '{= k =}: {= v =},',
  "'{= k =}': '{= v =}',",
  '[{= k =}]: {= v =},',
  "'{= k =}{= j =}': {= v =},",
  "'{= k =}it': {= v =},",
]

/** An attribute that holds an object literal made of `members`. */
const literalIn = (attribute, members) =>
  nested(fc.constantFrom(...members).map((source) => ({ source }))).map(({ source }) => ({
    source: `<a id ${attribute}="{ ${source} }">`,
  }))
const objectIn = (html) => evaluate(`f(${inAttribute(html)})`)[0]
const members = withSwitches({ o: object, k: key, j: key, v: awkward })

propertyUnlessRefused(
  'no value gives x-data a hook',
  literalIn('x-data', [...MEMBERS, 'init: {= v =},', "'destroy': '{= v =}',"]),
  members,
  (html) => {
    const { init, destroy } = objectIn(html)
    expect(init || destroy).toBeFalsy()
  },
)

propertyUnlessRefused(
  'no value gives x-bind a directive or a handler',
  literalIn('x-bind', MEMBERS.slice(0, -2)),
  members,
  (html) => {
    for (const name of Object.keys(objectIn(html))) expect(name).not.toMatch(/^(?:x-|@|:|on[a-z]*$)/)
  },
)

const trigger = fc.oneof(
  { weight: 3, arbitrary: joined(['load', ' ', 'delay:1', '#z', '(', '/']) },
  joined([',', '[', ']', '\\u005b']),
  awkward,
)

propertyUnlessRefused(
  "a trigger's filters are the author's",
  placed([
    ['<a id hx-trigger="§">', ['z', ' ', ', ', 'z[1]', "z['{= a =}']", 'z[{= b =}]'], inAttribute],
    ['<a id hx-on="z[\'§\'] -> f()">', ['z', ' '], (html) => inAttribute(html).slice(2, -8)],
  ]),
  withSwitches({ a: trigger, b: trigger, c: trigger }),
  (html, { read, found }, given) => {
    const bracketsOf = (text) => text.replace(/[^[\]]/g, '')
    expect(bracketsOf(found(html))).toBe(bracketsOf(read({ ...given, a: '', b: '', c: '' })))
    expect(found(html).replace(/\[.*?]|^'.*/gs, '')).not.toContain('\\')
  },
)
