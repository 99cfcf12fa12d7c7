import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { EncodedString } from '../../../src/runtime/values/markup.js'
import {
  anything,
  attribute,
  call,
  check,
  count,
  flag,
  list,
  listOf,
  maybeSafe,
  mostly,
  number,
  record,
  recordOf,
  scalar,
  string,
  text,
  textOf,
} from './arbitraries.js'
import { env, expectAgreement, markup, oracleOutcome, ourOutcome, ours } from './oracle.js'

const someText = mostly(text)
// Safe strings that hold a tag or a character reference are compared apart, below.
const editable = someText.filter((value) => !(ours.tests.escaped(value) && /[<&]/.test(value)))
const insertable = someText.filter((value) => !/[<&]/.test(JSON.stringify(value)))
const someList = mostly(list)
const rows = mostly(listOf(recordOf(fc.oneof(number, text, recordOf(number)))))
const testName = mostly(fc.constantFrom(...Object.keys(env.tests)), scalar)
const html = textOf([...'<<>>/ab1_-" \n\r\t\u2028', '<a', '</B', '<b>', '<!--', '-->', '  ', '\r\n', '\n\n'], 16)
const prose = textOf(
  [...'ab..@@ \n(),<>:/-_"é+', 'http://', 'https://', 'www.', '.com', '.org', '.net', '&lt;', '&gt;', 'a@b.c'],
  7,
)
const target = mostly(fc.constantFrom('a', 'ab', ' ', '', '\n', 1, /a/, /[a-z]/gi, /(.)b|$/g))
const hasEmoji = (value) => typeof value === 'string' && value.includes('😀')
const leavesTag = (value) => /<([a-z/!?]|$)/i.test(oracleOutcome('filters', 'striptags', [value]).safeString ?? '')
const pairs = listOf(fc.tuple(text, scalar))

/** The calls that each filter is tried with. */
const CALLS = {
  abs: call(mostly(number)),
  batch: call(someList, count, scalar),
  capitalize: call(editable),
  center: call(someText, count),
  d: call(anything, anything, flag),
  default: call(anything, anything, flag),
  // Nunjucks also lists the methods of a safe string.
  dictsort: call(
    mostly(record).filter((value) => !ours.tests.escaped(value)),
    flag,
    mostly(fc.constantFrom('key', 'value'), scalar),
  ),
  dump: call(anything, count),
  e: call(someText),
  escape: call(someText),
  first: call(anything),
  float: call(anything, scalar),
  forceescape: call(someText),
  groupby: call(fc.oneof(rows, someList), attribute),
  indent: call(someText, count, flag),
  int: call(anything, scalar, mostly(fc.constantFrom(2, 8, 16, 36), scalar)),
  join: call(fc.oneof(rows, someList), scalar, attribute),
  last: call(anything),
  length: call(anything),
  list: call(anything),
  lower: call(someText),
  nl2br: call(editable),
  // With more items the two would choose differently.
  random: call(anything.filter((value) => !(value?.length > 1))),
  reject: call(someList, testName, scalar),
  rejectattr: call(fc.oneof(rows, someList), attribute, testName),
  replace: call(editable, target, insertable, count),
  reverse: call(anything),
  round: call(mostly(fc.double({ min: -1e4, max: 1e4 }), count), count, mostly(fc.constantFrom('ceil', 'floor'))),
  safe: call(anything),
  select: call(someList, testName, scalar),
  selectattr: call(fc.oneof(rows, someList), attribute, testName),
  slice: call(someList, count, scalar),
  sort: call(fc.oneof(rows, someList), flag, flag, attribute),
  string: call(anything),
  // Markup in which a tag is left over differs on purpose.
  striptags: call(
    mostly(maybeSafe(html)).filter((value) => !leavesTag(value)),
    flag,
  ),
  sum: call(fc.oneof(rows, someList), attribute, scalar),
  title: call(editable),
  trim: call(editable),
  truncate: call(editable, count, flag, insertable),
  upper: call(someText),
  // A string that is read as a pair can give half an emoji, which differs on purpose.
  urlencode: call(fc.oneof(anything, pairs).filter((value) => !(Array.isArray(value) && value.some(hasEmoji)))),
  urlize: call(mostly(maybeSafe(prose)), count, flag),
  wordcount: call(someText),
}

test.each(['filters', 'tests', 'globals'])('has the same %s as Nunjucks', (kind) => {
  expect(Object.keys(ours[kind]).sort()).toEqual(Object.keys(env[kind]).sort())
})

describe('agrees with Nunjucks', () => {
  test.each(Object.keys(env.filters))('filter %s', (name) => {
    check(CALLS[name], (args) => expectAgreement('filters', name, args))
  })

  test.each(Object.keys(env.tests))('test %s', (name) => {
    const twice = anything.map((value) => [value, value])
    check(mostly(call(anything, mostly(scalar)), twice), (args) => expectAgreement('tests', name, args))
  })

  test('range', () => {
    const step = mostly(number, fc.constantFrom(undefined, null, false, 0.3))
    check(call(number, mostly(number, fc.constantFrom(undefined, null, '3')), step), (args) =>
      expectAgreement('globals', 'range', args),
    )
  })

  test('cycler', () => {
    const steps = fc.array(mostly(fc.constant('next'), fc.constant('reset')))
    check(fc.tuple(listOf(string), steps), ([items, methods]) => {
      const trace = (cycler) => [cycler.current, ...methods.map((method) => [cycler[method](), cycler.current])]
      expect(trace(ours.globals.cycler(...items))).toStrictEqual(trace(env.globals.cycler(...items)))
    })
  })

  test.each([undefined, null, '', 0, ' | ', 1, markup('<br>')])('joiner(%s)', (separator) => {
    const trace = (joiner) => [joiner(), joiner(), joiner()]
    expect(trace(ours.globals.joiner(separator))).toStrictEqual(trace(env.globals.joiner(separator)))
  })
})

describe('an edit of a safe string that holds tags or character references', () => {
  const words = [...'aB \n', 'ab', ' < ', ' & ', '&amp;', '&#39;', '&Eacute;']
  const tags = ['<', '&', '<b>', '</b>', '<a href="/A b">', '<p\n>', '<!-- a\nb -->', '<script>a\nB</script>']
  const plain = textOf(words).map(markup)
  const tagged = textOf([...words, ...tags]).map(markup)
  const textIn = (outcome) => outcome.safeString ?? outcome
  const EDITS = [['capitalize'], ['title'], ['trim'], ['replace', 'ab', 'x'], ['replace', ' ', '<br>']]

  test.each([...EDITS, ['nl2br']])('%s gives the same safe string where there is no tag', (name, ...args) => {
    check(
      plain.filter((value) => !`${value}`.trimEnd().endsWith('<')),
      (value) => expectAgreement('filters', name, [value, ...args]),
    )
  })

  test.each(EDITS)('%s gives the same characters, safe or not', (name, ...args) => {
    check(tagged, (value) => {
      const given = ['filters', name, [value, ...args]]
      expect(textIn(ourOutcome(...given))).toBe(oracleOutcome(...given).safeString)
    })
  })

  test('truncate gives the same characters, less a reference that it would cut', () => {
    check(fc.tuple(tagged, fc.integer({ min: 1, max: 30 }), fc.boolean()), (args) => {
      const [our, their] = [ourOutcome, oracleOutcome].map((outcome) => textIn(outcome('filters', 'truncate', args)))
      const [, start, half] = /^(.*)(&#?\w*)\.\.\.$/s.exec(their) ?? []
      const isCut = half !== undefined && /^&#?\w+;/.exec(`${args[0]}`.slice(start.length))?.[0].length > half.length
      expect(our).toBe(isCut ? `${start}...` : their)
    })
  })

  const safe = (safeString) => ({ safeString })

  // Nunjucks gives `theirs` as a safe string. Ours is a plain string, and so escaped, if a tag has changed.
  test.each([
    ['capitalize', '<B>Bold</B> TEXT', [], '<b>bold</b> text', safe('<b>bold</b> text')],
    ['capitalize', '<a href="/A">B</a>', [], '<a href="/a">b</a>', '<a href="/a">b</a>'],
    ['title', '<b>one two</b>', [], '<b>one Two</b>', safe('<b>one Two</b>')],
    ['title', '<i class="a b">c</i>', [], '<i Class="a B">c</i>', '<i Class="a B">c</i>'],
    ['trim', ' <b>a</b> ', [], '<b>a</b>', safe('<b>a</b>')],
    ['trim', 'a < ', [], 'a <', 'a <'],
    ['nl2br', '<p\n>a\nb', [], '<p<br />\n>a<br />\nb', safe('<p\n>a<br />\nb')],
    ['replace', '<i>a b</i>', ['b', 'c'], '<i>a c</i>', safe('<i>a c</i>')],
    ['truncate', '<b>a</b> b c d', [11], '<b>a</b> b...', safe('<b>a</b> b...')],
    ['truncate', '<a href="/b">c</a>', [9], '<a...', '<a...'],
    ['truncate', 'a &amp; b', [4, true], 'a &a...', safe('a ...')],
  ])('%s of %j', (name, html, args, theirs, intended) => {
    const given = ['filters', name, [markup(html), ...args]]
    expect([oracleOutcome(...given), ourOutcome(...given)]).toEqual([safe(theirs), intended])
  })
})

describe('an encoded string counts as its plain string', () => {
  const encoded = (value) =>
    typeof value === 'string' ? new EncodedString(value) : Array.isArray(value) ? value.map(encoded) : value
  const expectNoDifference = (kind, name) => (args) => {
    expect(ourOutcome(kind, name, encoded(args))).toStrictEqual(ourOutcome(kind, name, args))
  }

  test.each(Object.keys(env.filters))('filter %s', (name) => check(CALLS[name], expectNoDifference('filters', name)))

  test.each(Object.keys(env.tests))('test %s', (name) => check(call(scalar, scalar), expectNoDifference('tests', name)))
})
