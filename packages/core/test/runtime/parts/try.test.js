import { expect, onTestFinished, test, vi } from 'vitest'
import { settle, tracked } from '../../support/parts.js'
import { engineFor, errorOf, renderAll, streamText } from '../../support/render.js'

const fail = () => {
  throw new Error('secret')
}
const quiet = { onError() {} }

test('drops what a failed body wrote and pushed, and reports the error', async () => {
  const errors = []
  const push = (text) => `{> push "s" once="k" <}${text}{> /push <}`
  const source = `[{> stack "s" <}]{> try <}<b>${push(1)}{= fail() =}{> catch <}no${push(2)}{> /try <}{> try <}yes{> catch <}no{> /try <}`
  expect(await renderAll(source, { fail }, { onError: (error) => errors.push(error) })).toBe('[2]noyes')
  expect(errors).toHaveLength(4)
  expect(errors[0]).toMatchObject({ name: 'TemplateError', line: 1, cause: { message: 'secret' } })
  expect(await renderAll('a{% try %}{{ nope }}{% endtry %}b', {}, { ...quiet, syntax: 'django' })).toBe('ab')
})

test("a render's onError comes before the engine's, and the console is the last resort", async () => {
  const [ofEngine, ofRender, logged] = [vi.fn(), vi.fn(), vi.spyOn(console, 'error').mockImplementation(() => {})]
  onTestFinished(() => logged.mockRestore())
  const source = '{> try <}{= fail() =}{> /try <}'
  engineFor(source, { onError: ofEngine }).render('page', { fail }, { onError: ofRender })
  engineFor(source).render('page', { fail })
  expect([ofEngine, ofRender, logged].map(({ mock }) => mock.calls.length)).toEqual([0, 1, 1])
  engineFor(source, { onError: async () => fail() }).render('page', { fail })
  await settle()
  expect(logged).toHaveBeenCalledTimes(2)
})

test('drops the pushes of a slot that a computed component renders', async () => {
  const templates = {
    page: '[{> stack "s" <}]{> component "b" + "ox" <}{> push "s" <}x{> /push <}{= fail() =}{> /component <}',
    box: '{> try <}{= slot =}{> catch <}no{> /try <}',
  }
  expect(await renderAll(templates, { fail }, quiet)).toBe('[]no')
})

test('does not render a push again that the page has made once', async () => {
  const source =
    '{> stack "s" <}{> do 3 times <}{> try <}{> push "s" once <}{= count() =}{> /push <}{> /try <}{> /do <}{= count() =}'
  expect(await renderAll(source, (n = 0) => ({ count: () => ++n }))).toBe('12')
})

test('shares its variables with what follows, and catch can leave a loop', async () => {
  expect(await renderAll('{> try <}{> set x = 1 <}{> catch <}{> set x = 2 <}{> /try <}{= x =}')).toBe('1')
  expect(
    await renderAll('{> try <}{> set x = fail() <}{> catch <}{> set x = 2 <}{> /try <}{= x =}', { fail }, quiet),
  ).toBe('2')
  const loop = '{> for x in [{a: 1}, {}, {a: 3}] <}{> try <}{= x.a =}{> catch <}{> break <}{> /try <}{> /for <}'
  expect(await renderAll(loop, {}, quiet)).toBe('1')
})

test('a fault in catch goes to the try around it', async () => {
  expect(
    await renderAll('{> try <}a{> try <}{= x =}{> catch <}{= y =}{> /try <}{> catch <}b{> /try <}', {}, quiet),
  ).toBe('b')
})

test('catches a rejection, also of a deferred body, and closes the iterators in it', async () => {
  const engine = engineFor(
    '{> try <}a{> defer <}{> for n in rows <}{= bad() =}{> /for <}{> /defer <}{> catch <}{= open.size =}{> /try <}!',
    quiet,
  )
  for (const render of [
    (data) => engine.renderAsync('page', data),
    (data) => streamText(engine.stream('page', data)),
  ]) {
    const open = new Set()
    expect(await render({ open, rows: tracked(open, [1, 2]), bad: () => settle(2).then(fail) })).toBe('0!')
  }
})

test.each([
  ['output', '{> try <}{> do 999 times <}0123456789{> /do <}{> /try <}', { outputBytes: 1000 }],
  ['passes', '{> do 50 times <}{> try <}{> do 50 times <}{> /do <}{> /try <}{> /do <}', { repeat: 1000 }],
  ['depth', '{> try <}{> include "page" <}{> /try <}', { includeDepth: 20 }],
  [
    'macros',
    '{> macro m(n) <}{> if n <}{> try <}{= m(n - 1) =}{= m(n - 1) =}{> /try <}{> /if <}{> /macro <}{= m(60) =}',
    { repeat: 1000 },
  ],
])('does not catch the limit on %s', async (_, source, limits) => {
  const engine = engineFor(source, { ...quiet, limits })
  expect(() => engine.render('page')).toThrow(/limits\./)
  await expect(engine.renderAsync('page')).rejects.toMatchObject({ code: 'limit' })
})

test('does not hide a promise from a plain render', () => {
  const engine = engineFor('{> try <}{= x =}{> /try <}', quiet)
  expect(() => engine.render('page', { x: Promise.resolve() })).toThrow(
    expect.objectContaining({ code: 'async-required' }),
  )
})

test.each([
  ['<a title="{> try <}{= x =}{> /try <}">', '"<', '<a title="&quot;&lt;">'],
  [
    '<script>a = {> try <}{= x.y =}{> catch <}{= x =}{> /try <}</script>',
    '<',
    String.raw`<script>a = "\u003c"</script>`,
  ],
  ['<a href="{> try <}{= x =}{> catch <}#{> /try <}">', 'page', '<a href="page">'],
  ['<a href="{> try <}{= x.y =}{> catch <}{= x =}{> /try <}">', 'page', '<a href="page">'],
])('escapes %s for its place', async (source, x, page) => {
  expect(await renderAll(source, { x }, quiet)).toBe(page)
})

test('blocks a script URL in either arm', async () => {
  const source = '<a href="{> try <}{= x =}{> /try <}"><a href="{> try <}{= y =}{> catch <}{= x =}{> /try <}">'
  expect(await renderAll(source, { x: 'javascript:go()' }, quiet)).not.toContain('javascript')
})

test.each([
  '<a href="{> try <}{= a =}{> /try <}{= b =}">',
  '<a href="{= a =}{> try <}{= b =}{> /try <}">',
  '<a {> cache "n" <}{= a =}{> /cache <}{= b =}="x">',
])('refuses %s, whose word no guard would see whole', async (source) => {
  expect(await errorOf(source, { a: 'a', b: 'b' })).toMatchObject({ code: 'unsafe-context' })
})
