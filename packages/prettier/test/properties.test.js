import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Engine, Library } from '#core'
import { format, inDjangoSpelling, seen } from './support.js'

const PARTIALS = {
  word: '<i>w</i>',
  card: '<b>[{= slot =}|{= slots.foot =}]</b>',
}

const library = new Library()
library.basicAction({ name: 'badge' }, (_, text) => text)
library.loopAction({ name: 'measure', needContext: true }, ({ body, context }) => `${body.render(context)}`.length)
library.patternAction({ name: 'say', pattern: 'say <>' }, (_, text) => text.length)

const gap = fc.constantFrom('', '', ' ', '  ', '\n', '\n', '\n  ', '\n\n', ' \n\t')
const join = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''))
const action = (content) =>
  join(fc.constantFrom('{> ', '{> ', '{> ', '{>', '{>- '), content, fc.constantFrom(' <}', ' <}', ' <}', '<}', ' -<}'))
const condition = fc.constantFrom('a', 'b', 'not a', 'n>1')

const leaf = fc.oneof(
  fc.constantFrom('one', 'two,', 'a rather long run of words that has to wrap', '&amp;', '\u00a0', '1 < 2'),
  fc.constantFrom(
    '{= s =}',
    '{=n+1=}',
    '{=- s -=}',
    "{= s>>replace('x' ,'y') =}",
    '{= [n,-1]>>join( " " ) =}',
    '{= pair(s) =}',
  ),
  fc.constantFrom('{# note #}', '{#- note -#}', '<!-- a  {= n =} -->', '<br>', '<img alt=x>', '<link rel=x>'),
  action(fc.constantFrom('include "word"', 'set v=n*2', 'badge "x  y"', 'say a  +b', 'cycle 1 -1', 'flush')),
  fc.constantFrom(
    '<input value={= s =} {> if a <}disabled{> /if <}>',
    '<input\n{> if a <}\ndisabled\n{> else <}\nname="a  b"\n{> /if <}\n>',
    "<script>log( 'a {= s =}',{= s =} )</script>",
    '<script>\nlog(`a\n  {= n =}`)\n{> if a <}log(1){> /if <}\n</script>',
    '<script>log((() => ({= o =}))())</script>',
    '<style>p{top:{= n =}px}</style>',
    '<textarea>\n a\n{= s =} </textarea>',
    '<select> {> for x in xs <}<option> {= x =} </option>{> /for <}</select>',
    '{> verbatim <} {=  raw=}\n  {> /verbatim <}',
    '{> comment <} {= {> /comment <}',
  ),
)
const attributes = fc.constantFrom(
  '',
  '',
  ' class=" a  b"',
  ` title='say "{= s =}"'`,
  ' title="a\n  b" id=x',
  '{> if b <} lang="en"{> /if <}',
  ' class="c {> if a <}on{> /if <}" data-long="a value that takes up much of the line"',
  ' style="white-space: pre"',
  ' hidden',
)

const { nodes } = fc.letrec((tie) => {
  const body = tie('nodes')
  const element = (name) => join(`<${name}`, attributes, '>', body, `</${name}>`)
  const around = (first, name) => join(action(first), body, action(`/${name}`))
  const anIf = join('if ', condition)
  return {
    nodes: join(
      gap,
      fc.array(join(tie('node'), gap), { maxLength: 3 }).map((all) => all.join('')),
    ),
    node: fc.oneof(
      { maxDepth: 3, depthSize: 'large', withCrossShrink: true },
      { arbitrary: leaf, weight: 6 },
      { arbitrary: fc.oneof(...['div', 'section', 'span', 'b', 'x-y', 'h1'].map(element)), weight: 5 },
      fc.oneof(element('pre'), element('p'), join('<ul><li>', body, '<li>', body, '</ul>')),
      { arbitrary: around(anIf, 'if'), weight: 2 },
      join(action(anIf), body, action('else'), body, action('/if')),
      join(action('for x in xs'), body, fc.constantFrom('', '{> if a <}{> continue <}{> /if <}'), gap, action('/for')),
      join(action('component "card"'), body, around('slot foot', 'slot'), gap, action('/component')),
      fc.oneof(
        around('measure', 'measure'),
        join(action('try'), body, fc.constantFrom('', '{= missing() =}'), action('catch'), body, action('/try')),
        join(action('defer'), body, action('fallback'), body, action('/defer')),
        around('push "end"', 'push'),
        join(around('set v', 'set'), gap, '{= v>>length =}'),
        join('{> if a <}<span>{> /if <}', body, '{> if a <}</span>{> /if <}'),
        join('{> if a <}<div id=a>{> else <}<div>{> /if <}', body, '</div>'),
      ),
    ),
  }
})

const MACRO = '{> macro pair(x) <}\n<u>{= x =}</u> <u>2</u>\n{> /macro <}'
const DATA = [
  { a: true, b: false, n: 1, xs: [1, 2] },
  { a: false, b: true, n: 2, xs: [] },
].map((data) => ({ ...data, s: `it's "x"`, o: { k: 1 } }))

function pages(text, syntax) {
  const spell = syntax === 'django' ? inDjangoSpelling : (same) => same
  const files = { ...PARTIALS, outer: 'A{> include "page" <}Z{> stack "end" <}.' }
  const templates = {
    ...Object.fromEntries(Object.entries(files).map(([name, one]) => [name, spell(one)])),
    page: text,
  }
  return [false, true].flatMap((trimBlocks) => {
    const engine = new Engine({ templates, syntax, trimBlocks, libraries: [library], onError() {} })
    return DATA.map((data) => seen(engine.render('outer', data)))
  })
}

test('formatting keeps the page, with or without trimBlocks, and formatting again changes nothing', async () => {
  const page = fc.oneof(join(MACRO, nodes), join('<div>', nodes, nodes, '</div>', MACRO))
  const syntaxes = fc.constantFrom('strana', 'django')
  let [all, laidOut] = [0, 0]
  await fc.assert(
    fc.asyncProperty(page, syntaxes, fc.constantFrom(30, 80), async (written, syntax, printWidth) => {
      const text = syntax === 'django' ? inDjangoSpelling(written) : written
      const options = { printWidth, filepath: syntax === 'django' ? 'page.dtl' : 'page.ptm' }
      const formatted = await format(text, options)
      expect(pages(formatted, syntax), formatted).toEqual(pages(text, syntax))
      expect(await format(formatted, options)).toBe(formatted)
      all++
      if (formatted.split('\n').length !== text.split('\n').length) laidOut++
    }),
    { seed: Number(process.env.SEED ?? 27), numRuns: Number(process.env.RUNS ?? 30) },
  )
  // A formatter that left every page alone would pass the rest.
  expect(laidOut / all).toBeGreaterThan(0.5)
}, 600_000)
