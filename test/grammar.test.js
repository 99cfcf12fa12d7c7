import { readdirSync, readFileSync } from 'node:fs'
import { createHighlighter } from 'shiki'
import { afterAll, describe, expect, test } from 'vitest'
import { dialectOf } from '#internal'
import { djangoGrammar } from '../editors/vscode/src/django-grammar.js'

const EXTENSION = new URL('../editors/vscode/', import.meta.url)
const VIEWS = new URL('../examples/views/', import.meta.url)

const readJson = (file) => JSON.parse(readFileSync(new URL(file, EXTENSION), 'utf8'))
const readView = (name) => readFileSync(new URL(name, VIEWS), 'utf8')

const { contributes } = readJson('package.json')
const grammar = readJson(contributes.grammars[0].path)
const highlighter = await createHighlighter({ langs: ['html', grammar, djangoGrammar(grammar)], themes: [] })

afterAll(() => highlighter.dispose())

function tokenize(source, language = 'ptm') {
  let state = null
  const tokens = source.split('\n').flatMap((line) => {
    const result = highlighter.getLanguage(language).tokenizeLine(line, state)
    state = result.ruleStack
    return result.tokens.map(({ startIndex, endIndex, scopes }) => ({ text: line.slice(startIndex, endIndex), scopes }))
  })
  return { tokens: tokens.filter(({ text }) => text.trim()), isClosed: state.depth === 1 }
}

const isIn = (token, scope) => token.scopes.some((name) => name.startsWith(scope))

function textsIn(scope, source) {
  return tokenize(source)
    .tokens.filter((token) => isIn(token, scope))
    .map(({ text }) => text)
}

function expectEveryTagRecognised(source) {
  const { tokens, isClosed } = tokenize(source)
  const isBare = (token) => token.scopes.at(-1).startsWith('meta.embedded.template')
  expect(textsIn('punctuation.section.embedded', source)).toEqual(source.match(/\{[=>]|[=<]\}/g))
  expect(tokens.filter((token) => isBare(token) || isIn(token, 'invalid'))).toEqual([])
  expect(isClosed).toBe(true)
}

test('the manifest ties .ptm files to the grammar and the configuration', () => {
  const [language] = contributes.languages
  expect(language.extensions).toEqual(['.ptm'])
  expect(contributes.grammars[0]).toMatchObject({ language: language.id, scopeName: grammar.scopeName })
  expect(readJson(language.configuration).comments.blockComment).toEqual(['{#', '#}'])
})

test("Shiki colours a tag, as the extension's README shows", async () => {
  await highlighter.loadTheme('github-light')
  // Shiki leaves a line uncoloured after half a second, which the first can take on a busy machine.
  const options = { lang: 'ptm', theme: 'github-light', tokenizeTimeLimit: 0 }
  const [line] = highlighter.codeToTokensBase('a {> if "b" <}', options)
  const colourOf = (text) => line.find(({ content }) => content.includes(text)).color
  expect(new Set(['a', 'if', 'b'].map(colourOf)).size).toBe(3)
})

describe("the shop's views", () => {
  const names = readdirSync(VIEWS, { recursive: true }).filter((name) => name.endsWith('.ptm'))

  test.each(names)('every tag in %s is recognised and closed', (name) => expectEveryTagRecognised(readView(name)))

  test.each([
    ['list.ptm', 'keyword.control', ['extends', 'block', 'for', '/for', 'component', 'slot', 'else']],
    ['list.ptm', 'entity.name.section', ['title', 'results', 'action']],
    ['list.ptm', 'entity.name.tag.html', ['form', 'option']],
    ['list.ptm', 'comment.block.ptm', [' The live search asks for this block alone. ']],
    ['product.ptm', 'support.function.modifier', ['yesno', 'currency']],
    ['layout.ptm', 'entity.other.attribute-name.html', ['aria-current']],
    ['partials/availability.ptm', 'entity.name.function.action', ['badge']],
    ['partials/availability.ptm', 'variable.parameter', ['tone']],
  ])('%s has %s', (name, scope, texts) => {
    expect(textsIn(scope, readView(name))).toEqual(expect.arrayContaining(texts))
  })
})

describe('a tag inside HTML', () => {
  test.each([
    ['<p>TAG</p>', 'text.html.ptm'],
    ['<!-- TAG -->', 'comment.block.html'],
    ['<a title="a TAG">', 'string.quoted.double.html'],
    ["<a title='a TAG'>", 'string.quoted.single.html'],
    ['<td colspan=TAG lang=en>', 'meta.attribute'],
    ['<td id=rowTAG lang=en>', 'meta.attribute'],
    ['<option TAG>', 'meta.tag'],
    ['<p data-aTAG>', 'meta.tag'],
    ['<hTAG id="a">', 'meta.tag'],
    ['<p onclick="go(TAG)">', 'meta.attribute.event-handler'],
    [`<p onclick="go('TAG')">`, 'meta.attribute.event-handler'],
    ['<p style="color: TAG">', 'source.css'],
    ['<script>const a = TAG;</script>', 'source.js'],
    ['<script>go({ a: TAG }, [1, TAG], () => TAG)</script>', 'source.js'],
    ['<script>go("a TAG")</script>', 'string.quoted.double.js'],
    ['<script>go(`a TAG`)</script>', 'string.template.js'],
    ['<style>p { color: TAG }</style>', 'source.css'],
    ['<style>#rowTAG { background: url(/a/TAG) }</style>', 'source.css'],
  ])('%s', (html, scope) => {
    const source = html.replaceAll('TAG', '{= name>>cut=>"x" =}')
    expectEveryTagRecognised(source)
    expect(textsIn(scope, source)).toContain('cut')
  })

  test.each([
    '<script>\n{> if a <}\ngo(1)\n{> else <}\nconst b = [{> for c in d <}{= c =}, {> /for <}]\n{> /if <}\n</script>',
    '<style>\n{> for a in b <}\n.c-{= a =} { top: {= a =}px }\n{> /for <}\n</style>',
    '<input{> if a <} checked{> /if <} class="b{> if c == "d" <} e{> /if <}">',
    '<script>go({= {a: {b: c ?? [1]}} =}, {= f({d}) =})</script>',
    '{> include "a"\n  with b=1\n<}',
  ])('actions in %j', expectEveryTagRecognised)
})

describe('scopes', () => {
  test.each([
    ['{= a.b.0[ключ] =}', 'variable.other.property', ['b', '0']],
    ['{= a.b.0[ключ] =}', 'variable.other.ptm', ['a', 'ключ']],
    ['{= a>>replace=>"b","c">>up =}', 'support.function.modifier', ['replace', 'up']],
    ['{= a>>replace=>"b","c">>up =}', 'keyword.operator', ['>>', '=>', '>>']],
    ['{= 1.5 + a2 * 1e3 =}', 'constant.numeric', ['1.5', '1e3']],
    ['{= True or null or Nonesuch =}', 'constant.language', ['True', 'null']],
    ['{= a if b not in index else c.if =}', 'keyword.operator.word', ['if', 'not', 'in', 'else']],
    ['{>if a<b and c>=1<}{>/if<}', 'keyword', ['if', '<', 'and', '>=', '/if']],
    ['{> do 3 times <}{= iteration =}{= times =}', 'keyword', ['do', 'times']],
    ['{> for a in b reversed <}{= forloop.last =}', 'variable.language', ['forloop']],
    ['{> autoescape off <}', 'keyword', ['autoescape', 'off']],
    ['{> format a <}{> if-admin <}{> /if-admin <}', 'entity.name.function', ['format', 'if-admin', '/if-admin']],
    ['{>- if a -<}{=- b -=}', 'keyword.operator.trim', ['-', '-', '-', '-']],
    ['{=-1 =}{= a - 1 =}', 'keyword.operator.trim', []],
    [`{= "=} <}" =}{> a '<}' <}`, 'string.quoted.ptm', ['"', '=} <}', '"', "'", '<}', "'"]],
    ['{= "a\\"=}" =}', 'constant.character.escape', ['\\"']],
    ["{> greet o'clock <}", 'string', []],
    ['{#\n{= a =}\n#}b', 'comment', ['{#', '{= a =}', '#}']],
    ['{#a#}', 'comment', ['{#', 'a', '#}']],
    ['<style>@media print{#nav{top:0}}</style>', 'comment', []],
    ['{> comment "why" <}{= a {> /comment <}{= b =}', 'variable', ['b']],
    ['{> verbatim <}{= a =}{# {>- /verbatim -<}{= b =}', 'markup.raw', ['{= a =}{# ']],
    ['{> verbatim a <}{> /verbatim <}{> /verbatim a <}', 'markup.raw', ['{> /verbatim <}']],
    ['{> do 2 times <}{>/do}a{> verbatim <}b{>/verbatim}{> comment <}{>/comment}{= c =}', 'variable', ['c']],
    ['{= t("a", count=n == 1).b.add(1) if not(c) =}', 'entity.name.function', ['t', 'add']],
    ['{= t("a", count=n == 1)>>round(method="ceil") =}', 'variable.parameter', ['count', 'method']],
    ['{= a ?? b is None =}', 'keyword.operator', ['??', 'is']],
    ['{= {a: {if: [1, {c}]}, "d": "}}"} =}', 'variable.other.key', ['a', 'if']],
    ['{> set a = {b: {c: 1}} if d <}e', 'variable.other.ptm', ['d']],
    ['{> set a = [\n  {b: 1},\n] <}c', 'constant.numeric', ['1']],
    ['{= f([{a: 1 -=}b{> if (c <}d', 'punctuation.section.embedded.end', ['=}', '<}']],
    ['{> macro field(name, type="a") <}{> /macro <}', 'keyword.control', ['macro', '/macro']],
    ['{> macro field(name, type="a") <}', 'entity.name.function', ['field']],
    ['{> macro f(a={b: c}, d=g(1, 2), e: T) <}', 'entity.name.type', ['T']],
    ['{> import "a" as b <}{> from "a" import c as d <}', 'keyword', ['import', 'as', 'from', 'import', 'as']],
    ['{> call a.b(1) <}{> /call <}{> set a <}{> /set <}', 'keyword', ['call', '/call', 'set', '/set']],
    ['{> push "a" once <}{> /push <}{> stack "a" <}{> if once <}', 'keyword', ['push', 'once', '/push', 'stack', 'if']],
    ['{> push "a" once=src <}{> push "a" first once <}', 'keyword.other', ['once', 'first', 'once']],
    [
      '{> component "a" hx-on::load="b" @click.stop=c :d=1 @e /<}',
      'variable.parameter',
      ['hx-on::load', '@click.stop', ':d', '@e'],
    ],
    ['{> component "a" b=c / 2 /<}{> call d() / -<}', 'punctuation.definition.tag.self-closing', ['/', '/']],
    ['{> props a, ...rest <}{= f(...b, c-d=[...e]) =}', 'keyword.operator.spread', ['...', '...', '...']],
    ['{> slot row(item: { id: Id }, n=first) <}', 'variable.parameter', ['item', 'n']],
    ['{= f(a=b)=}{= (c=}d', 'punctuation.section.embedded.end', ['=}', '=}']],
    ['{{ a }} {% b %}', 'meta.embedded', []],
  ])('%j has %s at %j', (source, scope, texts) => {
    expect(textsIn(scope, source)).toEqual(texts)
    expect(tokenize(source).isClosed).toBe(true)
  })
})

test('types are told from names and defaults, and their brackets end no tag', () => {
  const source = `{> import type { User } from "./types.js" <}
{> props rows: Map<string, Array<{ n: User }>>, format?: (n: number) => string, page: number = first <}<p>`
  expectEveryTagRecognised(source)
  expect(textsIn('keyword.control', source)).toEqual(['import type', 'props'])
  expect(textsIn('variable.parameter', source)).toEqual(['rows', 'format', 'page'])
  expect(textsIn('entity.name.type', source)).toEqual(expect.arrayContaining(['Map', 'User', 'number']))
  expect(textsIn('variable.other', source)).toContain('first')
})

describe("Django's spelling", () => {
  const DJANGO = { '{=': '{{', '=}': '}}', '{> /': '{% end', '{>': '{%', '<}': '%}', '>>': '|', '=>': ':' }
  const respelt = (source) => source.replace(/\{=|=\}|\{> \/|\{>|<\}|>>|=>/g, (piece) => DJANGO[piece])
  const ownScopes = (source, language) =>
    tokenize(source, language)
      .tokens.map(({ scopes }) => scopes.at(-1))
      .filter((scope) => scope.endsWith('.ptm') && scope !== 'text.html.ptm')

  test.each([
    ...['list.ptm', 'layout.ptm', 'product.ptm'].map((name) => [name, readView(name)]),
    ['a script', '<script>go({= {a: {b: 1} } =}, {= c>>cut=>"}}" =})</script>'],
    ['raw text', '{> verbatim a <}{= b =}{> /verbatim a <}{> comment <}{= c {> /comment <}{>- if a % 2 -<}{> /if <}'],
  ])("has the colours of Strana's in %s", (_name, source) => {
    expect(ownScopes(respelt(source), 'dtl')).toEqual(ownScopes(source, 'ptm'))
    expect(tokenize(respelt(source), 'dtl').isClosed).toBe(true)
  })
})

describe("the core's actions", () => {
  const { actions, dividers } = dialectOf('a.ptm', {})
  const { indentationRules } = readJson(contributes.languages[0].configuration)
  const [opens, closes] = Object.values(indentationRules).map((pattern) => new RegExp(pattern))

  test.each([...actions.keys(), ...dividers.keys()])('%s is a keyword', (name) => {
    expect(textsIn('keyword.control', `{> ${name} <}`)).toEqual([name])
  })

  test.each([...dividers].flat())('the lines after %s are indented', (name) => {
    for (const line of [`{> ${name} <}`, `{% ${name} %}`]) expect(line).toMatch(opens)
  })

  test.each([
    ['{> for a in b <}', true, false],
    ['{> set a <}', true, false],
    ['{> set a = 1 <}', false, false],
    ['{> component "a" /<}', false, false],
    ['{> if a <}b{> /if <}', false, false],
    ['{> format a <}', false, false],
    ['  {> else <}', true, true],
    ['  {%- endfor %}', false, true],
    ['<a href="{= b("c") =}" {> if d > 1 <}hidden{> /if <}>', true, false],
    ['<li>b</li>', false, false],
    ['<h{= n =}>b</h{= n =}>', false, false],
    ['<input name="a">', false, false],
    ['<path d="M0" />', false, false],
    ['  </ul>', false, true],
  ])('%j opens a level: %s, and closes one: %s', (line, isOpening, isClosing) => {
    expect([opens.test(line), closes.test(line)]).toEqual([isOpening, isClosing])
  })
})
