import { expect, test } from 'vitest'
import { Library } from '#core'
import { renderAll } from '../../support/render.js'

const data = { trusted: 'a="b"', plain: '"', empty: '', yes: true, no: false }

test.each([
  ['trusted>>safe if yes else plain', 'a="b"'],
  ['trusted>>safe if no else plain', '"\\""'],
  ['plain if missing else trusted>>safe', 'a="b"'],
  ['plain if no else (trusted>>safe if yes else plain)', 'a="b"'],
  ['trusted>>safe or plain', 'a="b"'],
  ['empty>>safe or plain', '"\\""'],
  ['missing>>safe or plain', '"\\""'],
  ['plain or trusted>>safe', '"\\""'],
  ['missing or trusted>>safe', 'a="b"'],
  ['empty or trusted>>safe or plain', 'a="b"'],
  ['empty>>safe or plain or trusted>>safe', '"\\""'],
  ['yes and trusted>>safe', 'a="b"'],
  ['no and trusted>>safe', 'false'],
  ['yes and trusted>>safe or plain', 'a="b"'],
  ['no and trusted>>safe or plain', '"\\""'],
  ['(trusted>>safe if no else plain) or empty', '"\\""'],
  ['plain if trusted>>safe else empty', '"\\""'],
  ['(trusted>>safe if yes else plain)>>trim', '"a=\\"b\\""'],
])('%s', async (expression, printed) => {
  expect(await renderAll(`<script>{= ${expression} =}</script>`, data)).toBe(`<script>${printed}</script>`)
})

test('a safe arm may stand inside a tag', async () => {
  expect(await renderAll('<a {= trusted>>safe if yes else "" =}>', data)).toBe('<a a="b">')
})

test('the left of "or" is read once', async () => {
  const counter = (count = 0) => ({ next: () => ++count })
  expect(await renderAll('{= next>>safe or 0 =} {= next or 0>>safe =}', counter)).toBe('1 2')
})

test("a library's own safe opts out of nothing", async () => {
  const libraries = [new Library().registerModifier('safe', (value) => value)]
  expect(await renderAll('{= plain>>safe if yes else 1 =}', data, { libraries })).toBe('&quot;')
})
