import { describe, expect, test } from 'vitest'
import * as whole from '#core'
import format2 from '../../../../test/release/recorded/format-2/unescaped.js'
import { precompile } from '../../../cli/src/precompile.js'
import * as runtime from '../../src/runtime-entry.js'
import { streamText } from '../support/render.js'

const { Engine, Library, html } = runtime
const libraries = [new Library().basicAction({ name: 'bold' }, (_call, text) => html`<b>${text}</b>`)]
const templates = {
  'frame.ptm': '[{= body =}]',
  'page.ptm': '{> block a <}{> bold x <}{> /block <}{> include part <}',
  'part.njk': '{{ x | upper }}',
  'faulty.ptm': '\n{= absent =}',
  'quoted.ptm': '<a {= x =}="{> if x <}">{> /if <}{= x =}',
}
const source = precompile(new whole.Engine({ templates, libraries }).catalog, Object.keys(templates))
const { default: precompiled } = await import(`data:text/javascript,${encodeURIComponent(source)}`)
const engine = new Engine({ precompiled, libraries, layout: 'frame', templates: { late: 'a' } })
const data = { x: 'a<', part: 'part.njk' }

test('renders precompiled views in every form', async () => {
  const page = '<b>a&lt;</b>A&lt;'
  expect([
    engine.render('page', data),
    engine.renderBytes('page', new runtime.Context(engine, data)).toString(),
    await engine.renderAsync('page', data),
    await streamText(engine.stream('page', data)),
    engine.forHost({ production: true }).render('page', data),
  ]).toEqual(Array(5).fill(`[${page}]`))
  expect(engine.getTemplate('page').render(data)).toBe(page)
  expect(engine.render('page', data, { block: 'a' })).toBe('<b>a&lt;</b>')
})

test('locates faults', () => {
  const fault = { code: 'no-such-variable', file: 'faulty.ptm', line: 2, frame: expect.stringContaining('absent') }
  expect(() => engine.render('faulty')).toThrow(expect.objectContaining(fault))
})

test('shares all but its Engine with the main entry', () => {
  const differing = Object.entries(runtime).filter(([name, value]) => value !== Reflect.get(whole, name))
  expect(differing).toEqual([['Engine', Engine]])
})

describe('what needs the compiler says so:', () => {
  test.each([
    ['a string', () => engine.renderString('a')],
    ['a raw page', () => engine.render({ raw: 'a' })],
    ['a template that was not precompiled', () => engine.render('late')],
    ['such an include', () => engine.render('page', { ...data, part: 'late' })],
    ['the same for a host', () => engine.forHost({}).render('late')],
    ['a Template', () => new whole.Template('a', engine)],
  ])('%s', (_what, render) => {
    expect(render).toThrow(runtime.TemplateError)
    expect(render).toThrow(/not one of the precompiled views, and "strana\/runtime" has no compiler/)
  })

  test('a use for which the view did not compile', () => {
    expect(() => engine.render('quoted', data)).toThrow(/^quoted\.ptm:1:1: this view did not compile for this use/)
  })

  test('an engine with no module, or with one from an earlier version', () => {
    for (const options of [undefined, { templates }]) expect(() => new Engine(options)).toThrow(/option "precompiled"/)
    expect(() => new Engine({ precompiled: format2 })).toThrow(/no compiler.*recompile them with "strana compile"/)
  })
})
