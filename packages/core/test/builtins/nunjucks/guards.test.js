import { describe, expect, test, vi } from 'vitest'
import { isOwnList, ownList } from '../../../src/runtime/values/own-lists.js'
import { fault, markup, ours, within } from './oracle.js'

const { filters } = ours

describe('the data', () => {
  test.each([
    ['batch', 2, 'x'],
    ['groupby', 'length'],
    ['list'],
    ['reject'],
    ['rejectattr', 'length'],
    ['reverse'],
    ['select'],
    ['selectattr', 'length'],
    ['slice', 2, 'x'],
    ['sort'],
  ])('%s gives lists that the template owns, and none of the data', (name, ...args) => {
    const data = [[2], [], [1]]
    const isData = (value) => value === data || data.includes(value)
    const result = filters[name](data, ...args)
    const made = [result, ...Object.values(result)].filter((value) => Array.isArray(value) && !isData(value))
    expect(isData(result)).toBe(false)
    expect(new Set(made.map(isOwnList))).toEqual(new Set([true]))
    expect([data, ...data].some(isOwnList)).toBe(false)
  })

  test('the lists made from other values are owned too', () => {
    const pairs = filters.dictsort({ a: [] })
    const made = [pairs, pairs[0], filters.list('a'), filters.list({ a: 1 }), ours.globals.range(2)]
    expect(made.every(isOwnList)).toBe(true)
    expect(isOwnList(pairs[0][1])).toBe(false)
  })

  test("list gives back the template's own list, as Nunjucks does", () => {
    const own = ownList([1])
    expect(filters.list(own)).toBe(own)
  })

  test('replace leaves a regular expression as it was', () => {
    const pattern = /a/y
    expect([filters.replace('aa', pattern, 'b'), pattern.lastIndex]).toEqual(['ba', 0])
  })

  test.each(['constructor', '__proto__', 'toString', 'push'])('the attribute %s is out of reach', (key) => {
    const items = [{}, key === 'toString' ? {} : []]
    expect(filters.join(items, '|', key)).toBe('|')
    expect(filters.sum(items, key)).toBeNaN()
    expect(filters.selectattr(items, key)).toEqual([])
    expect(filters.rejectattr(items, key)).toEqual(items)
    expect(Object.keys(filters.groupby(items, `${key}.name`))).toEqual(['undefined'])
  })

  test('sort cannot order by what is out of reach', () => {
    expect(filters.sort([{}, []], false, false, 'constructor.name')).toEqual([{}, []])
  })

  test('no function is called or printed', () => {
    const act = vi.fn()
    const items = [{ act }, { act }]
    expect(filters.selectattr(items, 'act')).toEqual(items)
    expect(filters.sort(items, false, false, 'act')).toEqual(items)
    for (const [name, ...args] of [
      ['join', items, ',', 'act'],
      ['sum', items, 'act'],
      ['groupby', items, 'act'],
      ['groupby', items, act],
      ['sort', items, false, false, act],
      ['replace', 'a', /a/, act],
      ['string', [act]],
    ]) {
      expect(() => filters[name](...args), name).toThrow(fault('invalid-call', 'a function'))
    }
    expect(act).not.toHaveBeenCalled()
  })

  test('groupby takes any key', () => {
    const keys = ['__proto__', 'constructor', 'toString']
    const groups = filters.groupby(keys)
    expect(Object.entries(groups)).toEqual(keys.map((key) => [key, [key]]))
    expect(Object.getPrototypeOf(groups)).toBe(null)
  })

  test('a polluted Object.prototype adds nothing', () => {
    Object.assign(Object.prototype, { admin: true, 0: 'x' })
    let results
    try {
      const claimed = { length: 1 }
      results = [
        filters.dictsort({}),
        filters.selectattr([{}], 'admin'),
        filters.first([]),
        filters.select(claimed),
        filters.reverse(claimed),
        filters.sort([undefined]),
        ours.globals.cycler().next(),
      ]
    } finally {
      delete Object.prototype.admin
      delete Object.prototype[0]
    }
    expect(results).toEqual([[], [], undefined, [], [undefined], [undefined], undefined])
  })
})

describe('limits', () => {
  const small = within({ repeat: 100, outputBytes: 100 })
  const functions = { ...small.filters, ...small.globals }

  test.each([
    ['range', 101],
    ['range', 0, Infinity],
    ['range', 0, -Infinity, -1],
    ['range', 0, 1, 1e-9],
    ['range', 2 ** 53, 2 ** 53 + 4],
    ['batch', [1], Infinity, 'x'],
    ['batch', { length: 11 }, 1],
    ['slice', [1], 11],
    ['slice', [1], Infinity],
    ['reverse', { length: 1e9 }],
    ['sort', { length: 1e9 }],
    ['select', { length: Infinity }],
  ])('%s keeps within repeat, case %#', (name, ...args) => {
    expect(() => functions[name](...args)).toThrow(fault('limit', 'limits.repeat is 100'))
  })

  test.each([
    ['center', 'a', 101],
    ['center', 'a', Infinity],
    ['indent', 'a', Infinity, true],
    ['indent', '\n'.repeat(21), 4],
    ['join', Array(11).fill(''), 'x'.repeat(11)],
    ['replace', 'a'.repeat(11), 'a', 'x'.repeat(10)],
    ['replace', 'a'.repeat(20), 'a', 'x'.repeat(10), 11],
    ['replace', 'a'.repeat(70), 'a'.repeat(70), 'x'.repeat(101)],
    ['replace', 'a'.repeat(10), '', 'x'.repeat(10)],
    ['replace', 'a'.repeat(11), /a/g, 'x'.repeat(10)],
  ])('%s keeps within outputBytes, case %#', (name, ...args) => {
    expect(() => functions[name](...args)).toThrow(fault('limit', 'limits.outputBytes is 100'))
  })

  test.each([
    ['range', 100],
    ['center', 'a', 100],
    ['indent', '\n'.repeat(20), 4],
    ['replace', `a${'b'.repeat(50)}`, 'a', 'x'.repeat(50)],
  ])('%s may reach the limit', (name, ...args) => expect(functions[name](...args)).toHaveLength(100))

  // At this size a quadratic search would not end before the test's time is up.
  const many = (piece) => piece.repeat(500_000)

  test.each([
    ['trim', `a${many(' ')}a`],
    ['striptags', many('<a')],
    ['striptags', `>${many('<!--')}`],
    ['striptags', `<${many('a')}_>`],
    ['striptags', `a${many('\t')}a`, true],
    ['nl2br', markup(many('\r'))],
    ['urlize', many('a@')],
    ['urlize', `a@${many('b.')}_`],
    ['urlize', many('.com_')],
    ['replace', many('aa'), `${many('a')}b${'a'.repeat(300)}`, ''],
  ])('%s passes over a long text that nearly matches, case %#', (name, text, ...args) => {
    expect(`${filters[name](text, ...args)}` === `${text}`).toBe(true)
  })
})
