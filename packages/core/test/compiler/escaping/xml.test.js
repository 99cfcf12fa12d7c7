import { describe, expect, test } from 'vitest'
import { html } from '#core'
import { engineFor } from '../../support/render.js'
import { readXml } from '../../support/xml.js'

const KINDS = {
  'a page named .xml': (source, data) => engineFor({ 'a.xml': source, part: '{= x =}' }).render('a.xml', data),
  'a page with a declaration': (source, data) =>
    engineFor({ page: `<?xml version="1.0"?>${source}`, part: '{= x =}' }).render('page', data),
}

describe.each(Object.entries(KINDS))('in %s', (_, render) => {
  const read = (source, x) => readXml(render(`<r>${source}</r>`, { x, name: 'part' }))

  test.each([
    '{= x =}',
    '{> include name <}',
    '<Style>{= x =}</Style>',
    '<Script>{= x =}</Script>',
    '<title/>{= x =}',
    '<textarea>{= x =}</textarea>',
    '<![CDATA[{= x =}]]>',
  ])('%s reads back', (source) => {
    expect(read(source, '\n<a>&amp;";]]>\v\0\ud800\uffff😀]').text).toBe('\n<a>&amp;";]]> \ufffd\ufffd\ufffd😀]')
  })

  test.each(['<a b="{= x =}"/>', '<a Style="{= x =}"/>', '<a OnHand="{= x =}"/>', '<a Action="{= x =}"/>'])(
    '%s reads back',
    (source) => expect(read(source, 'a:";\x01').values).toEqual(['a:";\ufffd']),
  )

  test('attrs is well-formed', () => {
    expect(read('<a {= x>>attrs =}/>', { b: true, c: '\v' }).values).toEqual(['b', ' '])
  })

  test('a comment is well-formed', () => {
    expect(read('<!-- -{= x =}- -->', '-a--b-\v-').elements).toEqual(['r'])
  })

  test('markup in a CDATA section is its source', () => {
    expect(render('<![CDATA[{= x =}]]>', { x: html`<p>&amp;</p>` })).toContain('<![CDATA[<p>&amp;</p>]]>')
    expect(read('<![CDATA[{= x =}]]>', html`<p>]]></p>`).text).toBe('<p>]]></p>')
  })

  test.each([
    ['<p>{= x =}</p>', '<p>a:&lt;&amp;</p>'],
    ['{= x =}<br>', 'a:&lt;&amp;<br>'],
    ['<a href="{= x =}">', '<a href="about:invalid#blocked">'],
    ['a <b and {= x =}', 'a <b and a:<&'],
  ])("the author's tags make a CDATA section HTML: %s", (section, text) => {
    expect(read(`<![CDATA[${section}]]>`, 'a:<&').text).toBe(text)
  })

  test.each(['<script>{= x =}</script>', '<svg:script>{= x =}</svg:script>', '<html><SCRIPT>{= x =}</SCRIPT></html>'])(
    '%s is a script',
    (source) => expect(read(source, 'f()').text).toBe('"f()"'),
  )
})

test('content that a page named .xml captures is XML too', () => {
  const source = '{> set item <}<title/><![CDATA[{= x =}]]>{> /set <}<r>{= item =}</r>'
  expect(readXml(KINDS['a page named .xml'](source, { x: '&' })).text).toBe('&')
})
