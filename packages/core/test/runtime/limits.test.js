import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { describe, expect, test } from 'vitest'
import { LIMIT_CASES } from '../support/limit-cases.js'
import { errorOf, renderAll } from '../support/render.js'

const script = fileURLToPath(new URL('../support/run-limit-case.js', import.meta.url))

describe('under a 1 GiB heap', () => {
  test.each(Object.entries(LIMIT_CASES))('%s ends with a limit error', async (name, [, option]) => {
    const { stdout } = await promisify(execFile)(process.execPath, [
      '--max-old-space-size=1024',
      script,
      name,
      'render',
    ])
    expect(JSON.parse(stdout)).toEqual({ code: 'limit', message: expect.stringContaining(`limits.${option}`) })
  })
})

describe('each limit is exact, in every form', () => {
  const chain = { page: '{> include "a" <}', a: '{> include "b" <}', b: '{> include name <}', c: 'c' }

  test.each([
    ['repeat', 3, '{> do 3 times <}{> /do <}{> do 3 times <}{> /do <}'],
    ['repeat', 3, '{> for x in items <}{> /for <}'],
    ['nesting', 2, '{> if 1 <}{> if 1 <}{> /if <}{> /if <}'],
    ['includeDepth', 3, chain],
    ['sourceBytes', 4, 'éé'],
    ['outputBytes', 6, '{= "é" =}éé'],
  ])('%s: %i', async (option, limit, templates) => {
    const data = () => ({ items: [1, 2, 3].values(), name: 'c' })
    await renderAll(templates, data, { limits: { [option]: limit } })
    const error = await errorOf(templates, data, { limits: { [option]: limit - 1 } })
    expect(error).toMatchObject({ code: 'limit', message: expect.stringContaining(`limits.${option} is ${limit - 1}`) })
  })
})

test('the slots of computed components count together as they double', async () => {
  const page = `${'{> component name <}'.repeat(40)}x${'{> /component <}'.repeat(40)}`
  const error = await errorOf({ page, c: '{= slot =}{= slot =}' }, { name: 'c' }, { limits: { repeat: 1000 } })
  expect(error).toMatchObject({ code: 'limit', message: expect.stringContaining('limits.repeat is 1000') })
})

describe('large templates below the limits render', () => {
  const numbered = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('')

  test.each([
    ['prints', numbered(20_000, () => '{= o.x =}'), '1'.repeat(20_000)],
    ['branches', `{> if 0 <}${numbered(10_000, (i) => `{> elif o.x == ${9_999 - i} <}${i}`)}{> /if <}`, '9998'],
    ['variables', `${numbered(10_000, (i) => `{> set v${i} = ${i} <}`)}{= v9999 =}`, '9999'],
    ['loops', numbered(5_000, () => '{> for c in "a" <}{= c =}{> /for <}'), 'a'.repeat(5_000)],
    [
      'depth',
      `${'{> for c in "a" <}'.repeat(200)}{= ${'('.repeat(199)}c${')'.repeat(199)} =}${'{> /for <}'.repeat(200)}`,
      'a',
    ],
  ])('%s', async (_, source, expected) => expect(await renderAll(source, { o: { x: 1 } })).toBe(expected))
})
