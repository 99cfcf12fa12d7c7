// Holds the manual's lists to the code. Those of the modifiers and of the check's warnings are tested in their packages.
import { readdirSync, readFileSync } from 'node:fs'
import { Engine } from 'strana'
import { expect, test } from 'vitest'
import { COMMANDS } from '../packages/cli/src/commands.js'
import { stranaDialect } from '../packages/core/src/compiler/syntax/strana.js'
import { settingsFrom } from '../packages/core/src/engine/settings.js'
import { BOOLEAN_ATTRIBUTES } from '../packages/core/src/runtime/escape/boolean-attributes.js'
import { DEFAULT_SCHEMES } from '../packages/core/src/runtime/escape/url.js'
import { options as prettierOptions } from '../packages/prettier/src/index.js'
import { mediaTypeNamed } from '../packages/serving/src/content-type.js'
import { readPage } from './support/docs.js'

const PACKAGES = new URL('../packages/', import.meta.url)
const OPTIONS = 'core/src/engine/check-options.ts'

const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, capture]) => capture)
const codeIn = (text) => captures(text, /`([^`]+)`/g)
const manual = (name) => readPage(`docs/${name}.md`).text.replace(/^```.*?^```/gms, '')
const expectSame = (listed, real) => expect([...new Set(listed)].sort()).toEqual([...new Set(real)].sort())

/** The text under a heading, up to the next. */
const section = (name, heading) => new RegExp(`^#+ ${heading}\\n(.*?)(?=^#|$(?!\\n))`, 'ms').exec(manual(name))[1]
const firstColumn = (text) => captures(text, /^\| (.*?) \|/gm).flatMap(codeIn)

/** A top-level declaration's source. Types and private tables have nothing to import. */
function declaration(file, name) {
  const source = readFileSync(new URL(file, PACKAGES), 'utf8')
  return new RegExp(`^(?:export )?(?:const|type|interface) ${name}\\b.*?\\n\\n`, 'ms').exec(source)[0]
}
const keysOf = (file, name) => captures(declaration(file, name), /^ {2}(\w+)\??:/gm)

test('actions', () => {
  const { actions, dividers } = stranaDialect('strana')
  const headings = manual('actions').match(/^## `.*/gm)
  const listed = [...headings.flatMap(codeIn), ...firstColumn(section('actions', 'The others'))]
  expectSame(listed, [...actions.keys(), ...dividers.keys(), 'comment', 'verbatim'])
})

test("Django's tags that are not built in", () => {
  const missing = codeIn(/These\stags\sare\snot:(.*?)\./s.exec(manual('from-django'))[1])
  expect(missing.filter((name) => stranaDialect('django').actions.has(name))).toEqual([])
})

test("the engine's options", () => {
  const options = keysOf(OPTIONS, 'ENGINE').filter((name) => name !== 'nunjucksHooks')
  expectSame(firstColumn(section('api', 'Options')), options)
  expectSame(codeIn(/^\| `cache` \|(.*)/m.exec(manual('api'))[1]), keysOf(OPTIONS, 'CACHE'))
})

test('render options', () => {
  expectSame(firstColumn(section('api', 'Render options')), keysOf(OPTIONS, 'RENDER'))
})

test("the adapters' options", () => {
  const shared = captures(section('servers', 'Options'), /^- `(\w+)/gm)
  expectSame(shared, keysOf('express/src/view-engine.ts', 'StranaOptions'))
  const named = [...shared, ...codeIn(manual('fastify'))]
  expect(keysOf('fastify/src/options.ts', 'StranaOptions').filter((name) => !named.includes(name))).toEqual([])
})

test("the Prettier plugin's options", () => {
  expectSame(captures(manual('formatting'), /^- `(strana\w+)`/gm), Object.keys(prettierOptions))
})

test('limits and their defaults', () => {
  const amount = (text) => Number.parseInt(text.replaceAll(',', ''), 10) * (text.endsWith('MiB') ? 2 ** 20 : 1)
  const rows = readPage('docs/escaping.md').rows('Limit', 'Default', 'Counts')
  expect(Object.fromEntries(rows.map(([name, value]) => [name, amount(value)]))).toEqual(settingsFrom({}).limits)
})

test('error codes', () => {
  const codes = captures(declaration('core/src/errors/errors.ts', 'ErrorCode'), /'(.*?)'/g)
  expectSame(firstColumn(section('api', 'Errors')), codes)
})

test('process warnings', () => {
  const sources = readdirSync(PACKAGES).flatMap((name) => {
    const folder = new URL(`${name}/src/`, PACKAGES)
    const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.ts'))
    return files.map((file) => readFileSync(new URL(file, folder), 'utf8'))
  })
  expectSame(firstColumn(section('api', 'Process warnings')), captures(sources.join('\n'), /'(STRANA_\w+)'/g))
})

test('commands and their flags', () => {
  const usages = readPage('docs/cli.md').rows('Command', 'Does')
  const listed = usages.map(([usage]) => [usage.split(' ')[1], ['config', ...captures(usage, /--(\w+)/g)].sort()])
  const real = [...COMMANDS].map(([name, { flags }]) => [name, [...flags].sort()])
  expect(Object.fromEntries(listed)).toEqual(Object.fromEntries(real))
})

test('boolean attributes', () => {
  expectSame(codeIn(/The boolean attributes are (.*?)\./s.exec(manual('escaping'))[1]), BOOLEAN_ATTRIBUTES)
})

test('URL schemes', () => {
  expectSame(codeIn(/\*\*The scheme\*\* may be (.*?) or none/s.exec(manual('escaping'))[1]), DEFAULT_SCHEMES)
})

test('extensions that give a content type', () => {
  const known = captures(declaration('serving/src/content-type.ts', 'MEDIA_TYPES'), /\['(\w+)'/g).map(
    (one) => `.${one}`,
  )
  const listed = codeIn(/get their usual types:(.*?)\n\n/s.exec(manual('servers'))[1])
  expectSame(
    listed,
    known.filter((extension) => mediaTypeNamed(`page${extension}`) !== 'text/html'),
  )
})

test('each letter of a date format writes what its table shows', () => {
  const { fences, rows } = readPage('docs/modifiers.md')
  const { at } = JSON.parse(fences.find(({ label }) => label === 'data').code)
  const cells = rows('Part', 'Letters, and what they write for `at`').map(([, letters]) => letters)
  const shown = [...cells.join(', ').matchAll(/`(\w)` (.*?)(?: \(.*?\))?(?=, `|$)/g)].map(([, ...pair]) => pair)
  const engine = new Engine({ locale: 'en-US', timeZone: 'UTC' })
  const write = (letter) => engine.renderString('{= at>>date(letter) =}', { at, letter })
  const alphabet = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ']
  const written = alphabet.map((letter) => [letter, write(letter)]).filter(([letter, text]) => text !== letter)
  expect(Object.fromEntries(shown)).toEqual(Object.fromEntries(written))
})
