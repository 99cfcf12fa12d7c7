const many = (text, count = 100_000) => text.repeat(count)

const doubling = (leaf, name) =>
  Object.fromEntries([
    ['page', `{> include ${name(0)} <}`],
    ...Array.from({ length: 40 }, (_, level) => [`f${level}`, many(`{> include ${name(level + 1)} <}`, 2)]),
    ['f40', leaf],
  ])

const levels = Array.from({ length: 40 }, (_, level) => level)

const doublingMacros = `{> macro m0() <}x{> /macro <}${levels
  .map((level) => `{> macro m${level + 1}() <}${many(`{= m${level}() =}`, 2)}{> /macro <}`)
  .join('')}`

const doublingParents = Object.fromEntries([
  ['page', '{> extends "f0" <}'],
  ...levels.map((level) => [
    `f${level}`,
    `{> extends "f${level + 1}" <}{> block a <}${many('{= block.super =}', 2)}{> /block <}`,
  ]),
  ['f40', '{> block a <}x{> /block <}'],
])

/** Templates that must end with a `limit` error, and the option that it names. */
export const LIMIT_CASES = {
  'an include loop': [{ page: 'a{> include "b" <}', b: '{> include "page" <}' }, 'includeDepth'],
  'a component loop': [{ page: '{> component "page" <}{> /component <}' }, 'includeDepth'],
  'an extends loop': [{ page: '{> extends "b" <}', b: '{> extends "page" <}' }, 'includeDepth'],
  'a computed extends loop': [{ page: '{> extends "pa" + "ge" <}' }, 'includeDepth'],
  'nested blocks': [{ page: many('{> if 1 <}') + many('{> /if <}') }, 'nesting'],
  'nested parentheses': [{ page: `{= ${many('(')}1${many(')')} =}` }, 'nesting'],
  'a long sum': [{ page: `{= 1${many(' + 1')} =}` }, 'nesting'],
  'a long path': [{ page: `{= a${many('.a')} =}` }, 'nesting'],
  'many modifiers': [{ page: `{= 1${many('>>up')} =}` }, 'nesting'],
  'many negations': [{ page: `{= ${many('not ')}1 =}` }, 'nesting'],
  'a huge do': [{ page: '{> do 1e15 times <}{> /do <}' }, 'repeat'],
  'nested dos': [{ page: `${many('{> do 1000000 times <}', 3)}${many('{> /do <}', 3)}` }, 'repeat'],
  'an endless iterator': [{ page: '{> for n in endless <}{= n =},{> /for <}' }, 'repeat'],
  'the length of an endless iterator': [{ page: '{> for n in endless <}{= forloop.length =}{> /for <}' }, 'repeat'],
  'doubling includes': [doubling('x', (level) => `"f${level}"`), 'repeat'],
  'doubling includes that print nothing': [doubling('', (level) => `"f${level}"`), 'repeat'],
  'doubling computed includes': [doubling('x', (level) => `"f" + "${level}"`), 'repeat'],
  'doubling slots': [
    { page: many('{> component "c" <}', 60) + many('{> /component <}', 60), c: '{= slot =}{= slot =}' },
    'nesting',
  ],
  'doubling macros in an attribute': [{ page: `${doublingMacros}<a title="{= m40() =}">` }, 'nesting'],
  'doubling macros in text': [{ page: `${doublingMacros}{= m40() =}` }, 'repeat'],
  'a doubling block.super': [doublingParents, 'nesting'],
  'doubling captured content': [
    { page: `{> set s = "x" <}${many('{> set s <}{= s =}{= s =}{> /set <}', 40)}` },
    'outputBytes',
  ],
  'a huge page': [{ page: `{> do 10000000 times <}${many('x', 1000)}{> /do <}` }, 'outputBytes'],
  'a doubling string': [{ page: '{> set s = "x" <}{> do 99 times <}{> set s = s + s <}{> /do <}' }, 'outputBytes'],
  'a huge source': [{ page: many('x', 9_000_000) }, 'sourceBytes'],
}
