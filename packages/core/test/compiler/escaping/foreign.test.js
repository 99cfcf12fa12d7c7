import { describe, expect, test } from 'vitest'
import { engineFor, errorOf, renderAll } from '../../support/render.js'
import { collectWarnings } from '../../support/warnings.js'
import { BLOCKED } from './spellings.js'

/** Each way to escape content apart from where it is printed, as the page's start and what goes in the element. */
const WAYS = {
  'a set block': (content) => [`{> set s <}${content}{> /set <}`, '{= s =}'],
  'a set block in another': (content) => [`{> set s <}${content}{> /set <}{> set t <}a{= s =}{> /set <}`, '{= t =}'],
  "a macro's result": (content) => [`{> macro m() <}${content}{> /macro <}`, '{= m()>>trim =}'],
  'a macro that is chosen': (content) => [`{> macro m() <}${content}{> /macro <}{> set n = [m][0] <}`, '{= n() =}'],
  'a slot': (content) => ['', `{> component "sl" + "ot" <}${content}{> /component <}`],
  'a push': (content) => [`{> push "a" <}${content}{> /push <}`, '{> stack "a" <}'],
  'a called include': () => ['', '{> include "pa" + "rt" <}'],
}

function templates(write, content, element) {
  const [head, inside] = write(content)
  return { page: `${head}<${element}>${inside}</${element}>`, part: content, slot: '{= slot =}' }
}

const HTML_ONLY = [
  '<title><a href="{= x =}"></title>',
  '<textarea><img src={= x =}></textarea>',
  '<xmp><a onclick="{= x =}"></xmp>',
  '<style>/* <img src=a onerror={= x =}> */</style>',
  '<script>f(&quot;{= x =}&quot;)</script>',
]
const SOUND = [
  '<title>{= x =}</title><a href="/{= x =}"><path d="{= x =}"/></a>',
  '<style><![CDATA[ a > b { fill: {= x =} } ]]></style>',
  '<script>f(1 < 2 && "{= x =}")</script>',
  '<svg><title><a href="/{= x =}"></a></title></svg>',
]
const data = { x: 'a' }

describe.each(Object.entries(WAYS))('%s', (_, write) => {
  test.each(HTML_ONLY)('with %s is refused in SVG and MathML, and stands in HTML', async (content) => {
    for (const element of ['svg', 'math']) {
      const error = await errorOf(templates(write, content, element), data)
      expect([error.code, error.message]).toEqual(['unsafe-context', expect.stringContaining('escaped for HTML')])
    }
    expect(await renderAll(templates(write, content, 'div'), data)).toContain(content.slice(0, content.indexOf('{=')))
  })

  test.each(SOUND)('with %s stands in SVG', async (content) => {
    expect(await renderAll(templates(write, content, 'svg'), data)).toContain(content.replaceAll('{= x =}', 'a'))
  })
})

test("so is a page that a layout puts in SVG, and not one that follows the layout's SVG", async () => {
  const page = HTML_ONLY[0]
  const error = await errorOf({ page, frame: '<svg>{= body =}</svg>' }, data, { layout: 'frame' })
  expect(error.code).toBe('unsafe-context')
  const files = { page, frame: '<svg>{> include "i" + "con" <}</svg>{= body =}', icon: '<path/>' }
  expect(await renderAll(files, data, { layout: 'frame' })).toBe('<svg><path/></svg><title><a href="a"></title>')
})

test('content with no print in it is left to its author', async () => {
  const content = '<style>a { font-family: &quot;b&quot; }</style>'
  expect(await renderAll(`{> set s <}${content}{> /set <}<svg>{= s =}</svg>`)).toBe(`<svg>${content}</svg>`)
})

test('a macro from another file is refused in a page that is SVG', () => {
  const macros = `{> macro m() <}${HTML_ONLY[0]}{> /macro <}`
  const engine = engineFor(
    { 'a.svg': '{> from "macros" import m <}<svg>{= m()>>trim =}</svg>', macros },
    { globals: data },
  )
  expect(() => engine.render('a.svg')).toThrow('escaped for HTML')
})

test("Nunjucks's set block, which is printed with safe, is refused there, or escaped for it", async () => {
  const source = '{% set s %}<title><a href="{{ x }}"></title>{% endset %}<svg>{{ s | safe }}</svg>'
  const hostile = { x: 'javascript:f()' }
  expect((await errorOf(source, hostile, { syntax: 'nunjucks' })).message).toContain(
    'page:1:62: this content was escaped',
  )
  collectWarnings()
  expect(await renderAll(source, hostile, { syntax: 'nunjucks', escaping: 'compatible' })).toContain(BLOCKED)
})
