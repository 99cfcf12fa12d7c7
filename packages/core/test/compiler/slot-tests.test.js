import { describe, expect, test } from 'vitest'
import { Library, safe } from '#core'
import { engineFor, renderAll, streamText } from '../support/render.js'

const SHOW = '{> if slot <}[{= slot =}]{> else <}none{> /if <}'
const SHOW_NAMED = SHOW.replaceAll('slot', 'slots.a')

/** Each way to hand `content` to code that tests it. */
const WAYS = {
  'a component': (content) => `{> component "box" <}${content}{> /component <}`,
  'a computed component': (content) => `{> component "b" + "ox" <}${content}{> /component <}`,
  'a named slot': (content) => `{> component "named" <}{> slot a <}${content}{> /slot <}{> /component <}`,
  'a computed named slot': (content) => `{> component "na" + "med" <}{> slot a <}${content}{> /slot <}{> /component <}`,
  'a macro': (content) => `{> macro m() <}${SHOW}{> /macro <}{> call m() <}${content}{> /call <}`,
  'a macro in a variable': (content) =>
    `{> macro m() <}${SHOW}{> /macro <}{> set n = m <}{> call n() <}${content}{> /call <}`,
  'a slot that is passed on': (content) => `{> component "outer" <}${content}{> /component <}`,
  'a slot that a computed component passes on': (content) => `{> component "ou" + "ter" <}${content}{> /component <}`,
}
const FILES = { box: SHOW, named: SHOW_NAMED, outer: '{> component "box" <}{= slot =}{> /component <}' }

describe.each(Object.entries(WAYS))('a test of %s', (_, way) => {
  const render = (content, data, before = '') => renderAll({ ...FILES, page: before + way(content) }, data)

  test.each([
    ['', 'none'],
    [' \n', 'none'],
    ['{> for x in [] <}<li>{> /for <}', 'none'],
    ['\n{> for x in [] <}<li>{> /for <}\n', 'none'],
    ['{> if no <}a{> /if <}', 'none'],
    ['{= empty =}', 'none'],
    ['{= zero =}', '[0]'],
    ['{> for x in ["<"] <}<li>{= x =}{> /for <}', '[<li>&lt;]'],
    [' a', '[ a]'],
  ])('with %j gives %j', async (content, expected) => {
    expect(await render(content, { no: false, empty: '', zero: 0 })).toBe(expected)
  })

  test('renders it once', async () => {
    const data = () => ({ rows: [1, 2].values(), next: Array.prototype.shift.bind(['a', 'b']) })
    expect(await render('{> for n in rows <}{= n =}{> /for <}{= next() =}', data)).toBe('[12a]')
  })

  test('pushes once, and only what is shown', async () => {
    const content = '{> push "s" <}p{> /push <}{> push "s" once <}q{> /push <}{= text =}'
    expect(await render(content, { text: 'a' }, '{> stack "s" <}')).toBe('pq[a]')
    expect(await render(content, { text: '' }, '{> stack "s" <}')).toBe('none')
  })

  test('waits for its data', async () => {
    const engine = engineFor({ ...FILES, page: way('{= late =}') })
    expect(await engine.renderAsync('page', { late: Promise.resolve('a') })).toBe('[a]')
    expect(await engine.renderAsync('page', { late: Promise.resolve('') })).toBe('none')
  })
})

test.each([
  ['{= slot or "none" =}', 'none'],
  ['{= "some" if slot else "none" =}', 'none'],
  ['{> if not slot and not slots.a <}none{> /if <}', 'none'],
])('%s takes a slot of white space for false', async (box, expected) => {
  const page = '{> component "box" <} {> for x in [] <}a{> /for <} {> /component <}'
  expect(await renderAll({ page, box })).toBe(expected)
})

test('a tested slot is still escaped for the place where it is shown', async () => {
  const box = '<script>{> if slot <}{= slot =}{> /if <}</script>'
  const page = '{> component "box" <}{> for x in xs <}if (a<b) f({= x =});{> /for <}{> /component <}'
  expect(await renderAll({ page, box }, { xs: ['<'] })).toBe('<script>if (a<b) f("\\u003c");</script>')
  expect(await renderAll({ page, box }, { xs: [] })).toBe('<script></script>')
})

describe('a stack in markup that the app has kept', () => {
  const kept = new Map()
  const keep = (key, make) => kept.get(key) ?? kept.set(key, make()).get(key)
  const library = new Library()
    .loopAction({ name: 'body' }, ({ body }) => keep('body', () => body.render()))
    .loopAction({ name: 'text' }, ({ body }) => safe(keep('text', () => String(body.render()))))
    .registerModifier('kept', (markup) => keep('modifier', () => markup))
  const globals = { kept: (markup) => keep('function', () => markup) }

  test.each([
    '{> body <}({> stack "é" <}){> /body <}',
    '{> text <}({> stack "é" <}){> /text <}',
    '{> set s <}({> stack "é" <}){> /set <}{= s>>kept =}',
    '{> set s <}({> stack "é" <}){> /set <}{= kept(s) =}',
  ])("shows each render's own pushes: %s", async (shown) => {
    const engine = engineFor(`${shown}{> push "é" <}{= n =}{> /push <}`, { libraries: [library], globals })
    expect(engine.render('page', { n: 1 })).toBe('(1)')
    expect(engine.render('page', { n: 2 })).toBe('(2)')
    expect(await engine.renderAsync('page', { n: 3 })).toBe('(3)')
    expect(await streamText(engine.stream('page', { n: 4 }))).toBe('(4)')
  })
})

test.each(['"loop"', '"lo" + "op"'])('a print above a test shows what that rendered, in a loop of %s', async (name) => {
  const files = {
    loop: '{> for _ in [1, 2] <}{= slot =}{> if slot <}?{> /if <}{> /for <}',
    page: `{> component ${name} <}{= next() =}{> /component <}`,
  }
  const counting = (count = 0) => ({ next: () => ++count })
  expect(await renderAll(files, counting)).toBe('1?2?')
})
