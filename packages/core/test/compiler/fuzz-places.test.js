import fc from 'fast-check'
import { expect, test } from 'vitest'
import { TemplateError } from '#core'
import { built, fuzz, NO_TIME_LIMIT, numRuns, pick, several } from '../support/fuzzing.js'
import { renderAll } from '../support/render.js'

/** No value without quotes is here: they are supplied only up to the next action, so any action changes that page. */
const place = fc.constantFrom(
  ...['§', '<p>§</p>', '<a title="§">', "<a title='§'>", '<a §>', '<!--§-->', '<textarea>§</textarea>'],
  ...['<a href="§">', '<a href="/a/§">', '<a href="?q=§">', '<a href="java§">', '<a onclick="f(§)">', '<svg>§</svg>'],
  ...['<script>f(§)</script>', '<script>"§"</script>', '<script>`§`</script>', '<style>a{b:§}</style>'],
)
const value = fc.constantFrom('word', '', 'javascript:f()', 'script:f()', '</script>"\'&<b>', 'a b=é😀', 7, null, ['<'])

/** Text and `prints`, in conditions, loops and elements. */
function markup(...prints) {
  const { body } = fc.letrec((tie) => ({
    body: several(
      fc.oneof(
        { maxDepth: 2 },
        { weight: 3, arbitrary: pick('a / ? &amp; : + 1 <b> <i>x</i>') },
        { weight: 8, arbitrary: fc.constantFrom(...prints) },
        built`{> if ${pick('x y')} <}${tie('body')}{> else <}${tie('body')}{> /if <}`,
        built`{> for i in [1, 2] <}${tie('body')}{> /for <}`,
        fc.tuple(place, tie('body')).map(([around, inside]) => around.replace('§', () => inside)),
      ),
      3,
    ),
  }))
  return body
}

const SLOT = '{= slot =}'
const macro = (name, body) => `{> macro ${name}(p, q=y) <}${body}{> /macro <}`
const calling = (callee, args, content) =>
  content === undefined ? `{= ${callee}(${args}) =}` : `{> call ${callee}(${args}) <}${content}{> /call <}`

/** Each gives what goes ahead of the page, and what stands in the place. */
const WAYS = {
  component: (_, content) => ['', `{> component "part" p=x q=y <}${content ?? ''}{> /component <}`],
  'a local macro': (body, content) => [macro('m', body), calling('m', 'x', content)],
  'a whole import': (_, content) => ['{> import "macros" as all <}', calling('all.m', 'x, y', content)],
  'a named import': (_, content) => ['{> from "macros" import m as n <}', calling('n', 'q=y, p=x', content)],
  'an arm of a choice': (body, content) => [
    macro('m', body),
    calling('m', 'x', content).replace(/^\{= m\(x\)/, '$& if x else m(x)'),
  ],
  'a macro that hands on to another': (body, content) => [
    macro('m', body) + macro('outer', calling('m', 'p, q', content && SLOT)),
    calling('outer', 'x', content),
  ],
}

async function outcome(page, body, data) {
  try {
    return await renderAll({ page, part: body, macros: macro('m', body) }, data)
  } catch (error) {
    if (error instanceof TemplateError && error.code === 'unsafe-context') return null
    throw error
  }
}

test(
  'a macro gives the page that its body gives when written in its place, or is refused as that is',
  async () => {
    let rendered = 0
    const bodies = markup('{= p =}', '{= q =}', '{= p>>json =}', '{= q>>urlencode =}', SLOT, SLOT)
    const contents = fc.option(markup('{= x =}', '{= y =}'), { nil: undefined, freq: 2 })
    await fuzz(place, bodies, contents, fc.record({ x: value, y: value }), async (around, body, given, data) => {
      const content = given || undefined
      // The print after it shows where the macro was taken to end.
      const pageWith = (inside) => around.replace('§', () => `${inside}{= y =}`)
      const inPlace = `{> with p=x q=y <}${body.replaceAll(SLOT, () => content ?? '')}{> /with <}`
      const expected = await outcome(pageWith(inPlace), '', data)
      // A macro is also compiled for HTML text, wherever it is called.
      fc.pre((await outcome(macro('m', body), '', data)) !== null)
      if (expected !== null) rendered++
      for (const [way, write] of Object.entries(WAYS)) {
        const [head, inside] = write(body, content)
        expect(await outcome(head + pageWith(inside), body, data), way).toBe(expected)
      }
    })
    expect(rendered).toBeGreaterThan(numRuns / 3)
  },
  NO_TIME_LIMIT,
)
