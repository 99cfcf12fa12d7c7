import fc from 'fast-check'
import { expect } from 'vitest'
import { awkward, switches } from './generators.js'
import { inAttribute, inComment, inText, placed, property, render } from './property.js'

const ALLOWED = ['http:', 'https:', 'mailto:', 'tel:', 'sms:', 'ftp:', 'about:']
const URL_PIECES = [
  '',
  '/',
  '\\',
  '\t',
  ' ',
  ';',
  '0;',
  'url=',
  "'",
  'java',
  'script',
  ':',
  'javascript:',
  'other.test',
]
const piece = fc.oneof(
  awkward,
  fc.array(fc.constantFrom(...URL_PIECES), { maxLength: 3 }).map((all) => all.join('')),
)
const dataOf = (value) =>
  fc.tuple(fc.record({ a: value, b: value, c: value }), switches).map(([a, b]) => ({ ...a, ...b }))
const data = dataOf(piece)

/** HTML standard, 4.2.5.3, which skips only ASCII's white space. */
function inRefresh(html) {
  const rest =
    /^[\t\n\f\r ]*[\d.]+(?=[\t\n\f\r ;,])[\t\n\f\r ]*[;,]?[\t\n\f\r ]*(?:url[\t\n\f\r ]*=[\t\n\f\r ]*)?["']?(.*)/is.exec(
      inAttribute(html),
    )
  return rest ? [rest[1]] : []
}

const unescapeCss = (text) => text.replace(/\\([\da-f]+) /g, (_, hex) => String.fromCodePoint(Number.parseInt(hex, 16)))
const inUrlFunction = (css) => unescapeCss(/^b:url\("?(.*?)"?\)$/s.exec(css)[1])
const IN_SCHEME = ['java', 'script', 'http', 's', '/', '?', '.', '\t']

property(
  'no URL gets a scheme that is not allowed',
  placed([
    ['<a id href="§">', [...IN_SCHEME, ' ', '&', '&#9;'], (html) => [inAttribute(html)]],
    ['<a id href="{= a =}§">', [...IN_SCHEME, ':', '&colon;', '://'], (html) => [inAttribute(html)]],
    ['<a id href={= a =}{= b =}:{= c =} title="§">', ['z'], (html) => [inAttribute(html)]],
    ['<!--[if mso]><a id href="§"><![endif]-->', IN_SCHEME, (html) => [inAttribute(inComment(html))]],
    ['<svg><animate id values="§"/></svg>', [...IN_SCHEME, ';', ' '], (html) => inAttribute(html).split(';')],
    ['<svg><set id to="0;{= a =}:{= b =}" z="§"/></svg>', ['z'], (html) => inAttribute(html).split(';')],
    ['<meta id content="0;url=§" http-equiv="refresh">', IN_SCHEME, inRefresh],
    ['<meta id content="{= a =};url={= b =}" http-equiv="refresh" z="§">', ['z'], inRefresh],
    ['<meta id content="{= a =}" http-equiv="refresh" z="§">', ['z'], inRefresh],
    ['<svg><a id xlink:href="§"/></svg>', IN_SCHEME, (html) => [inAttribute(html)]],
    [`<iframe id srcdoc="<a id href='§'>"></iframe>`, IN_SCHEME, (html) => [inAttribute(inAttribute(html))]],
    ['<style id>b:url("§")</style>', IN_SCHEME, (html) => [inUrlFunction(inText(html))]],
    ['<a id style="b:url(§)">', IN_SCHEME, (html) => [inUrlFunction(inAttribute(html))]],
    [
      '<img id srcset="§ ">',
      ['java', '/', ' 1x, ', ', ', ' ', ','],
      (html) => Array.from(inAttribute(html).matchAll(/([^\t\n\f ,][^\t\n\f ]*)(?:(?<=,)|[^,]*)/g), ([, url]) => url),
    ],
  ]),
  data,
  ({ source, found }, given) => {
    for (const url of found(render(source, given))) {
      const scheme = /^[a-z][a-z\d+.-]*:/i.exec(url.replace(/^[\0- ]+|[\t\n\r]/g, ''))?.[0].toLowerCase()
      if (scheme) expect(ALLOWED).toContain(scheme)
    }
  },
)

property(
  "no value adds a host to the author's first slash",
  placed([
    ['<a id href="/§">', ['z', 'z/', '\t', '?', '&'], inAttribute],
    ['<a id href="/{= a =}/§">', ['z', '/', '.', '\t'], inAttribute],
    ['<a id href="/{= a =}{= b =}\\§">', ['z', '/'], inAttribute],
    ['<a id href="{= empty =}/§">', ['z', 'z/', '\t'], inAttribute],
    ['<a id href="{> do n times <}/{= a =}{> /do <}" z="§">', ['z'], inAttribute],
    ['<a id style="b:url(/§)">', ['z', 'z/'], (html) => inUrlFunction(inAttribute(html))],
    ['<meta id content="0;url=/§">', ['z', 'z/'], (html) => inRefresh(html)[0]],
  ]),
  data,
  ({ source, found }, given) => {
    expect(new URL(found(render(source, { ...given, empty: '' })), 'https://own.test').host).toBe('own.test')
  },
)

property(
  'no script gets its code from its URL',
  placed([['<script id src="§"></script>', ['/', 'png', ','], inAttribute]]),
  dataOf(fc.constantFrom('', ' ', 'da', 'ta:', 'data:', 'image/png,', 'data:image/png,f()', 'cid:')),
  ({ source, found }, given) => {
    expect(found(render(source, given))).not.toMatch(/^ *(?:data|cid):/)
  },
)
