import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { format, inDjangoSpelling } from './support.js'

const lines = (...all) => `${all.join('\n')}\n`

async function expectFormatted(text, expected, options) {
  expect(await format(text, options)).toBe(expected)
  expect(await format(expected, options)).toBe(expected)
}

describe('tags', () => {
  test.each([
    ['{=a+b*-c=}', '{= a + b * -c =}'],
    ['{=(a-1)??b=}', '{= (a - 1) ?? b =}'],
    ["{=x >> replace => 'a' , 'b' >> up=}", '{= x>>replace=>"a","b">>up =}'],
    ['{= f( a ,k = [1,2,],...r ) =}', '{= f(a, k=[1, 2], ...r) =}'],
    ["{={a:1,'b c':{d}}.a=}", '{= { a: 1, "b c": { d } }.a =}'],
    [`{='a "b"'if x else '  '=}`, `{= 'a "b"' if x else "  " =}`],
    ['{=-  a  -=}{#note#}', '{=- a -=}{# note #}'],
    ['{>if(a)<}1{>elif"a"in b<}2{>/if}', '{> if (a) <}1{> elif "a" in b <}2{> /if <}'],
    ['{>set x=1<}', '{> set x = 1 <}'],
    ['{>cycle a  -1 [1] (b)<}', '{> cycle a -1 [1] (b) <}'],
    [
      '{>component "b" hx-post = u  @click.stop="x" on ...r/<}',
      '{> component "b" hx-post=u @click.stop="x" on ...r /<}',
    ],
    ['{>push "h" once = s  first<}{>/push<}', '{> push "h" once=s first <}{> /push <}'],
    ["{>say  it's 1+1  <}", "{> say  it's 1+1 <}"],
  ])('%s', (tag, expected) => expectFormatted(`<b>${tag}</b>`, `<b>${expected}</b>`, { printWidth: 200 }))

  test('in Django’s spelling, a colon may begin a modifier’s arguments or a name', () =>
    expectFormatted(
      '<b>{%component "a" x=y | default : 1 z=y|up :class="b"/%}</b>',
      '<b>{% component "a" x=y|default:1 z=y|up :class="b" /%}</b>',
      { filepath: 'page.dtl' },
    ))

  test('a long one breaks at its arguments', () =>
    expectFormatted(
      lines(
        '{>props label:string,kind?:"a"|"b",...rest<}',
        '<div>{>component "table" rows=rows title=t("Orders of this year", count=n)<}{>slot row( item,n )<}<td>x</td>{>/slot<}{>/component<}</div>',
      ),
      lines(
        '{> props',
        '  label: string,',
        '  kind?: "a"|"b",',
        '  ...rest',
        '<}',
        '<div>',
        '  {> component "table"',
        '    rows=rows',
        '    title=t(',
        '      "Orders of this year",',
        '      count=n',
        '    )',
        '  <}{> slot row(item, n) <}',
        '      <td>x</td>',
        '    {> /slot <}{> /component <}',
        '</div>',
      ),
      { printWidth: 40 },
    ))
})

describe('layout', () => {
  const messy = lines(
    '{>extends "layout"<}{>block main<}',
    '<table>{>for row in rows<}<tr><td>{=row.name=}</td></tr>{>empty<}<tr><td>None</td></tr>{>/for<}</table>',
    '',
    '',
    '<p>Hello{>if name<}, <b>{=name=}</b>{>/if<}!</p>',
    '<input',
    '{>if off<}',
    'disabled',
    '{>/if<}',
    "class=' a  b' value='{=v=}'>",
    '{>/block<}',
  )
  const neat = lines(
    '{> extends "layout" <}',
    '{> block main <}',
    '  <table>',
    '    {> for row in rows <}',
    '      <tr>',
    '        <td>{= row.name =}</td>',
    '      </tr>',
    '    {> empty <}',
    '      <tr>',
    '        <td>None</td>',
    '      </tr>',
    '    {> /for <}',
    '  </table>',
    '',
    '  <p>Hello{> if name <}, <b>{= name =}</b>{> /if <}!</p>',
    '  <input',
    '    {> if off <}',
    '      disabled',
    '    {> /if <}',
    '    class="a b"',
    "    value='{= v =}'",
    '  />',
    '{> /block <}',
  )

  test('indents elements and actions together', () => expectFormatted(messy, neat))

  test('is the same in Django’s spelling', () =>
    expectFormatted(inDjangoSpelling(messy), inDjangoSpelling(neat), { filepath: 'page.dtl' }))

  test('knows the dividers of defer and try', () =>
    expectFormatted(
      '<div>{>defer<}{>try<}<p>a</p>{>catch<}<p>b</p>{>/try<}{>fallback<}{>cache "c" id ttl = 9<}<p>c</p>{>/cache<}{>/defer<}</div>',
      lines(
        '<div>',
        '  {> defer <}',
        '    {> try <}',
        '      <p>a</p>',
        '    {> catch <}',
        '      <p>b</p>',
        '    {> /try <}',
        '  {> fallback <}',
        '    {> cache "c" id ttl=9 <}',
        '      <p>c</p>',
        '    {> /cache <}',
        '  {> /defer <}',
        '</div>',
      ),
    ))

  test('heeds Prettier’s options', () =>
    expectFormatted(
      '\ufeff<ul>{> if a <}<li>{= f({a: "b"}) =}</li>{> /if <}</ul>',
      "\ufeff<ul>\r\n\t{> if a <}\r\n\t\t<li>{= f({a: 'b'}) =}</li>\r\n\t{> /if <}\r\n</ul>\r\n",
      { useTabs: true, singleQuote: true, bracketSpacing: false, endOfLine: 'crlf' },
    ))

  test('is Prettier’s own for a page with no tags', async () => {
    const html =
      '<div><h1 class=a>Tea</h1><p>Some <a href="/a/long/path/to/the/page">words in a link</a>, and more of them</p></div>'
    expect(await format(html)).toBe(await format(html, { parser: 'html' }))
  })

  test('adds no indentation that trimBlocks would show, unless it is told that there is none', async () => {
    const text = lines('{> if a <}', '<b>x</b>', '{> /if <}')
    await expectFormatted(text, text)
    await expectFormatted(text, text.replace('<b>', '  <b>'), { stranaTrimBlocks: false })
  })

  test('takes no element for a block when white space is strict', () =>
    expectFormatted('<div>{> if a <}<p>x</p>{> /if <}</div>', '<div>{> if a <}<p>x</p>{> /if <}</div>', {
      htmlWhitespaceSensitivity: 'strict',
    }))

  test('gives what the manual shows', () => {
    const manual = readFileSync(new URL('../../../docs/formatting.md', import.meta.url), 'utf8')
    const [before, after] = [...manual.matchAll(/```text\r?\n(.*?)```/gs)].map(([, text]) => text.replaceAll('\r', ''))
    return expectFormatted(before, after)
  })
})

describe('scripts and styles', () => {
  test('are formatted, and a string with a print keeps its quotes', () =>
    expectFormatted(
      `<script>f({=a=},'x{=b=}','y')</script>\n<script type="application/json">{"a":{=a=}}</script>\n<style>.a-{=x=}{top:{=n=}px}</style>\n`,
      lines(
        '<script>',
        `  f({= a =}, 'x{= b =}', "y");`,
        '</script>',
        '<script type="application/json">',
        '  { "a": {= a =} }',
        '</script>',
        '<style>',
        '  .a-{= x =} {',
        '    top: {= n =}px;',
        '  }',
        '</style>',
      ),
    ))

  test('are left when embedded formatting is off', () =>
    expectFormatted('<div><script>f( {=a=} )</script></div>', '<div>\n  <script>f( {= a =} )</script>\n</div>\n', {
      embeddedLanguageFormatting: 'off',
    }))
})

describe('only the tags are spaced in', () => {
  test.each([
    '<pre>\n a  {=a=}\n</pre>',
    '<textarea>  {=a=}\n b</textarea>',
    '<span class="whitespace-pre-line">a\n{=a=}</span>',
    '<math><mi>a</mi>  <mi>{=a=}</mi></math>',
    '<h{=a=}>  x</h{=a=}>',
    '{> set x <} <p>{=a=}</p>{> /set <}',
    '{> markdown <}\n# A\n\n    <p>{=a=}</p>\n{> /markdown <}',
    '{> if b <}<div id=a>{> else <}<div>{> /if <}  <p>{=a=}</p></div>',
    '<li>{=a=}<li>  b',
    '<script>f( () => ({=a=}) )</script>',
    '<script>f( {= b>>safe =} ,{=a=})</script>',
    '<script>{> if b <}f( {=a=} ){> /if <}</script>',
    '<script>f( {=a=}</script>',
    '<script type="text/template"><p>  {=a=}</p></script>',
  ])('%j', (stretch) =>
    expectFormatted(
      `<main><hr>\n${stretch}\n</main>`,
      lines('<main>', '  <hr />', `  ${stretch.replaceAll('{=a=}', '{= a =}')}`, '</main>'),
    ),
  )

  test.each([
    ['page.ptm', '<html><body>  <div><p>{=a=}</p>\n'],
    ['page.ptm', '{> if b <}<pre>{> /if <}<div>  <p>{=a=}</p></div>'],
    ['page.ptm', '<div>  <a {> if b <}id="a">{> else <}>{> /if <}{=a=}</a></div>'],
    ['page.ptm', `show("<div class='a'>" + {=a=} + "</div>")\nnext()`],
    ['page.ptm', 'Dear {=a=},\n\n  thanks.'],
    ['page.ptm', '<?xml version="1.0"?><div>  <p>{=a=}</p></div>'],
    ...['txt', 'xml', 'svg', 'js', 'css', 'json', 'md'].map((type) => [
      `page.${type}.ptm`,
      '<div>  <p>{=a=}</p></div>',
    ]),
  ])('%s: %j', (filepath, text) => expectFormatted(text, text.replace('{=a=}', '{= a =}'), { filepath }))

  test('a macro that is called from a script', async () => {
    const macro = '{> macro row() <}<ul><li>a</li></ul>{> /macro <}'
    expect(await format(`${macro}<p>{= row() =}</p>`)).not.toContain(macro)
    expect(await format(`${macro}<script>f('{= row() =}')</script>`)).toContain(macro)
  })

  test('a library’s action that replaces a built-in', () =>
    expectFormatted('<b>{>with  a+b<} <p>x</p>{>/with<}</b>', '<b>{> with  a+b <} <p>x</p>{> /with <}</b>', {
      stranaActions: ['with'],
    }))
})

describe('nothing changes', () => {
  test.each([
    '{# prettier-ignore #}\n  <p  id = a>{=a=}  b</p>',
    '<!-- prettier-ignore -->\n  <p  id = a>{=a=}  b</p>',
    '{# prettier-ignore #}\n  {>if a<} <p>{=a=}</p>{>/if<}',
    '{# prettier-ignore-start #}<p> {=a=}</p>  <hr>{# prettier-ignore-end #}',
    '{> verbatim <} <p>{=a=}</p>{> /verbatim <}',
    '{> comment <} <p>{=a=}{> /comment <}',
  ])('in %j', (stretch) =>
    expectFormatted(
      `<main>\n${stretch}\n<p>{=b=}</p></main>`,
      lines('<main>', `  ${stretch}`, '  <p>{= b =}</p>', '</main>'),
    ),
  )

  test.each(['', '{# prettier-ignore-start #}\n<div>  {=a=}</div>\n'])('in the file %j', (text) =>
    expectFormatted(text, text),
  )

  test('in a Nunjucks file', () => {
    const text = '<div>  {{a|e}}{%raw%}</div>'
    return expectFormatted(text, text, { filepath: 'page.njk', parser: 'strana-django' })
  })
})

test('a file that does not parse is a located error', async () => {
  await expect(format('<p>\n  {> if a <}</p>')).rejects.toMatchObject({
    message: expect.stringContaining('"if" needs {> /if <} (2:3)'),
    loc: { start: { line: 2, column: 3 } },
  })
})
