import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { expect, test } from 'vitest'
import { Engine, safe } from '#core'
import { renderAll } from '../support/render.js'

const link = (href, text = href) => `<a href="${href}" rel="nofollow">${text}</a>`
const SITE = 'https://a.test'

test.each([
  [`See ${SITE}/x?a=1&b=2.`, `See ${link(`${SITE}/x?a=1&amp;b=2`)}.`],
  [`(${SITE}/Tea_(drink)), <${SITE}>`, `(${link(`${SITE}/Tea_(drink)`)}), &lt;${link(SITE)}&gt;`],
  [`'${SITE}/o'neil'`, `&#39;${link(`${SITE}/o&#39;neil`)}&#39;`],
  [`${SITE}/"onclick="f()`, `${link(`${SITE}/`)}&quot;onclick=&quot;f()`],
  [`请看${SITE}。谢谢`, `请看${link(SITE)}。谢谢`],
  [`${SITE}/\u202egpj.exe`, `${link(`${SITE}/`)}\u202egpj.exe`],
  [`[${SITE}](${SITE}/b)`, `[${link(SITE)}](${link(`${SITE}/b`)})`],
  ['www.a.test!', `${link('https://www.a.test', 'www.a.test')}!`],
  ['jo+tea@a.test.', '<a href="mailto:jo+tea@a.test">jo+tea@a.test</a>.'],
  ['a@a.test,b@a.test', '<a href="mailto:a@a.test">a@a.test</a>,<a href="mailto:b@a.test">b@a.test</a>'],
  ['a%0Abcc@a.test', '<a href="mailto:a%250Abcc@a.test">a%0Abcc@a.test</a>'],
  ['tel:+4420', '<a href="tel:+4420">tel:+4420</a>'],
  [safe(`<p title="${SITE}">${SITE}&nbsp;x</p>`), `<p title="${SITE}">${link(SITE)}&nbsp;x</p>`],
  [safe(`<a href="/">${SITE}</a> ${SITE}`), `<a href="/">${SITE}</a> ${link(SITE)}`],
  [null, ''],
])('%s', async (v, expected) => {
  expect(await renderAll('{= v>>urlize =}', { v })).toBe(expected)
})

test.each([
  'javascript://www.a.test/%0Af()',
  'javascript:f()',
  'data:image/png,a',
  'file://a/b',
  'http:// www. www.a index.js a@b @jo 10:30 https://a:b:c/',
  safe(`<script>f("</a>", "${SITE}")</script><textarea>${SITE}</textarea><!-- ${SITE} -->`),
])('makes no link in %s', async (v) => {
  expect(await renderAll('{= v>>urlize =}', { v })).toBe(`${v}`)
})

test('links another scheme only where urlSchemes adds it', async () => {
  expect(await renderAll('{= "app://x">>urlize =}')).toBe('app://x')
  expect(await renderAll('{= "app://x">>urlize =}', {}, { urlSchemes: ['app'] })).toBe(link('app://x'))
})

test('shortens what it shows, and takes a target', async () => {
  const page = await renderAll(`{= v>>urlize(12, target="_blank", rel='ugc"') =}`, { v: `${SITE}/long` })
  expect(page).toBe(`<a href="${SITE}/long" rel="ugc&quot;" target="_blank">https://a.t…</a>`)
})

test('keeps the text, and adds nothing but links', () => {
  const engine = new Engine({ templates: { page: '{= v>>urlize =}' } })
  const pieces = fc.constantFrom(
    ...`${SITE} www. a.test javascript: // @ & &amp; &lt; #39; < > " ' ( ) . ; a é`.split(' '),
    ' ',
  )
  const holds = fc.property(fc.array(pieces, { maxLength: 12 }), (parts) => {
    const v = parts.join('')
    const nodes = parseFragment(engine.render('page', { v })).childNodes
    expect(nodes.map((node) => node.value ?? node.childNodes[0].value).join('')).toBe(v)
    for (const { tagName, attrs } of nodes.filter((node) => node.tagName)) {
      expect(`${tagName} ${attrs.map(({ name }) => name)}`).toMatch(/^a href(,rel)?$/)
      expect(new URL(attrs[0].value).protocol).toMatch(/^(https|mailto):$/)
    }
  })
  fc.assert(holds, { seed: 1, numRuns: 2000 })
})
