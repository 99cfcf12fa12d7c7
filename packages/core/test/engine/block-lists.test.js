import { expect, test } from 'vitest'
import { errorOf, renderAll } from '../support/render.js'

const PAGE = `{> set n = 2 <}<main>{> block a <}A{= n =}{> push "s" once <}p{> /push <}{> /block <}</main>
  {> block b <}B[{> stack "s" <}]{> /block <}{> block open <}<a title="{> /block <}">`

test('a list of blocks renders each once, in its order, with their stacks in common', async () => {
  expect(await renderAll(PAGE, {}, {}, { block: ['b', 'a', 'b'] })).toBe('B[p]A2')
})

test.each([
  [['a', 'c'], /no block "c"/],
  [['open', 'a'], /ends inside a tag/],
  [[], /"block" must be a block's name, or a list/],
  [['a', 1], /"block" must be/],
])('%j is an error', async (block, message) => {
  expect((await errorOf(PAGE, {}, {}, { block })).message).toMatch(message)
})
