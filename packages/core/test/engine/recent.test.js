import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Recent } from '../../src/engine/loading/recent.js'

const key = fc.constantFrom(...'abcde')
const step = fc.tuple(fc.constantFrom('get', 'get', 'peek', 'set', 'set', 'set', 'delete', 'clear'), key, fc.nat())

test('holds what a list in order of use would hold', () => {
  const holds = (max, steps) => {
    const recent = new Recent(max)
    let list = []
    for (const [method, name, value] of steps) {
      const found = list.find(([held]) => held === name)
      const others = list.filter((entry) => entry !== found)
      const answer = recent[method](name, value)
      if (method === 'get' || method === 'peek') expect(answer).toBe(found?.[1])
      if (method === 'get' && found) list = [...others, found]
      if (method === 'set') list = [...others, [name, value]].slice(-max)
      if (method === 'delete') list = others
      if (method === 'clear') list = []
      expect(recent.size).toBe(list.length)
      for (const [held, kept] of list) expect(recent.peek(held)).toBe(kept)
    }
  }
  fc.assert(fc.property(fc.integer({ min: 1, max: 4 }), fc.array(step, { minLength: 40 }), holds), { seed: 1 })
})
