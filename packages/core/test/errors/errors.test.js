import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { Engine, Library, TemplateError } from '#core'
import { errorOf } from '../support/render.js'

describe('a fault is located and explained', () => {
  const data = { user: { name: 'Ada', boss: null }, n: 3 }

  test.each([
    ['a\r\n😀 {= usr =}', 'no-such-variable', '2:6: no variable "usr"; did you mean "user"?'],
    ['{> for item in "a" <}{= itme =}{> /for <}', 'no-such-variable', '1:25: no variable "itme"; did you mean "item"?'],
    ['{= user.nmae =}', 'no-such-variable', '1:4: "user" has no "nmae"; did you mean "name"?'],
    [
      '{= 1 + user.boss.name =}',
      'no-such-variable',
      '1:8: "user.boss" is null, so it has no "name"; if it may be missing, put "?? None" after it',
    ],
    [
      '{> for a in "a" <}{= loop.index =}{> /for <}',
      'no-such-variable',
      '1:22: no variable "loop"; did you mean "forloop"?',
    ],
    [
      '{> if n is defined <}',
      'syntax',
      '1:12: "is" compares two values, and there are no named tests; write "x is None" or "x is not None"',
    ],
    ['{> each a <}', 'no-such-action', '1:1: no action "each"; did you mean "for"?'],
    [
      '{= n>>uper =}',
      'no-such-modifier',
      '1:7: no modifier "uper" in the libraries, and no function of that name in the data; did you mean "upper"?',
    ],
    ['{= n>>cut =}', 'invalid-call', '1:7: "cut" takes 1 argument, and is given 0'],
    ['{= n * user =}', 'invalid-call', '1:4: "*" takes numbers, and was given an object'],
    ['{> for x in n <}{> /for <}', 'not-iterable', '1:13: cannot loop over a number; to repeat, write "do N times"'],
    [
      '{> for a, b in "a" <}{> /for <}',
      'not-iterable',
      '1:16: this loop unpacks 2 values from each item, and one item has 1',
    ],
    ['{> do user times <}{> /do <}', 'invalid-call', '1:1: "do" takes a number, and was given an object'],
    ['{> do 3 <}', 'wrong-pattern', '1:9: expected "times", as in "do 3 times", found the end of the tag'],
    ['{= =}', 'empty-tag', '1:1: this tag is empty'],
    ['{= a }}', 'syntax', '1:1: this tag has no closing "=}"; "}}" does not close it'],
    ['{= "a =}\n"', 'syntax', '1:4: this string has no closing "'],
    [
      '{= “a” =}',
      'syntax',
      `1:4: expected a value, found "“"; that is a curly quote, so write a straight one (" or ')`,
    ],
    [
      '{= a|upper =}',
      'syntax',
      '1:5: expected the end of the tag, found "|"; a modifier follows ">>" in this spelling',
    ],
    ['{> if a && b <}', 'syntax', '1:9: expected the end of the tag, found "&&"; write "and"'],
    [
      '{> if a <}\n{% endif %}',
      'unclosed-block',
      '1:1: "if" needs {> /if <}; {% endif %} on line 2 is the other spelling, and is plain text here',
    ],
    [
      '{> for a in b <}{> if a <}\n{> /for <}',
      'unclosed-block',
      '1:17: "if" needs {> /if <} before {> /for <} on line 2',
    ],
    [
      '{> if a <}{> endif <}',
      'no-such-action',
      '1:11: no action "endif"; in this spelling a block ends with {> /if <}',
    ],
    ['{> inclde "a" <}', 'no-such-action', '1:1: no action "inclde"; did you mean "include"?'],
    ['{> /if <}', 'syntax', '1:1: there is no open "if" for this tag to close'],
    [
      '{> for a in b <}{> else <}',
      'syntax',
      '1:17: "else" belongs directly inside the built-in "if"; in a loop, write "empty"',
    ],
    ['{> block a <}{> /block b <}', 'syntax', '1:14: the block that ends here is "a"'],
    ['\n{> include "pgae" <}', 'template-not-found', '2:12: no template "pgae"; did you mean "page"?'],
    ['\n{> include user.name <}', 'template-not-found', '2:1: no template "Ada"'],
    ['{> include n <}', 'template-not-found', "1:1: a template's name must be a string, not a number"],
  ])('%j', async (source, code, message) => {
    const error = await errorOf(source, data)
    expect(error).toBeInstanceOf(TemplateError)
    expect(error).toMatchObject({ code, file: 'page', message: `page:${message}` })
  })

  test.each(['load static', 'url "home"', 'static "a.css"', 'csrf_token'])(
    '{%% %s %%} says how to register one',
    async (tag) => {
      const error = await errorOf(`{% ${tag} %}`, {}, { syntax: 'django' })
      expect(error.code).toBe('no-such-action')
      expect(error.message).toContain('library.basicAction(')
    },
  )
})

test('the stack shows the frame and the chain, and JSON shows no source', async () => {
  const templates = {
    page: '{> extends "base" <}\n{> block a <}{> include name <}{> /block <}',
    base: '{> block a <}{> /block <}',
    outer: '\n\n{> component "inner" <}{> /component <}',
    inner: 'one\n\t<p>{= user.nmae =}</p>\nthree',
  }
  const error = await errorOf(templates, { name: 'outer', user: { name: 1 } })
  expect(error.stack.split('\n    at ')[0]).toBe(
    [
      'TemplateError: inner:2:8: "user" has no "nmae"; did you mean "name"?',
      '',
      '  1 | one',
      '> 2 | \t<p>{= user.nmae =}</p>',
      '    | \t      ^^^^^^^^^',
      '  3 | three',
      '',
      '    from outer:3:1',
      '    from page:2:14',
    ].join('\n'),
  )
  expect(JSON.stringify(error)).not.toContain('<p>')
})

test.each([
  [
    'a block',
    { page: '{> extends "b" <}\n{> block a <}{= x =}{> /block <}', b: '\n\n{> block a <}{> /block <}' },
    'page',
    2,
    [],
  ],
  [
    'a parent',
    { page: '{> extends "b" <}{> block a <}{= block.super =}{> /block <}', b: '\n\n{> block a <}{= x =}{> /block <}' },
    'b',
    3,
    ['page'],
  ],
  ['a slot', { page: '{> component "b" <}\n{= x =}{> /component <}', b: '\n\n{= slot =}' }, 'page', 2, []],
  ["a computed parent's syntax", { page: '{> extends "" + "b" <}', b: '\n{= ) =}' }, 'b', 2, ['page']],
  ["a partial's syntax", { page: '{> include "b" <}', b: '\n{= ) =}' }, 'b', 2, ['page']],
])('a fault in %s is blamed on the right file', async (_, templates, file, line, chain) => {
  const error = await errorOf(templates, {})
  expect([error.file, error.line, error.includeStack.map((step) => step.file)]).toEqual([file, line, chain])
})

test.each([
  ['{= o.getter =}', 4],
  ['{= 1>>fail =}', 7],
  ['{> fail <}', 1],
  ['{= 1 =}{= o.text =}', 11],
  ['{> for x in o.items <}{> /for <}', 13],
])("what a user's code throws in %s is the cause", async (source, column) => {
  const cause = new RangeError('two\nlines')
  const fail = () => {
    throw cause
  }
  const libraries = [new Library().registerModifier('fail', fail).basicAction({ name: 'fail' }, fail)]
  const o = Object.defineProperty({ text: { toString: fail }, items: { [Symbol.iterator]: fail } }, 'getter', {
    get: fail,
  })
  expect(await errorOf(source, { o }, { libraries })).toMatchObject({
    code: 'render',
    cause,
    message: `page:1:${column}: RangeError: two lines`,
  })
})

test.each([
  [{ roots: 'x' }, 'unknown option "roots"; did you mean "root"?'],
  [{ cache: { revalidat: 1 } }, 'unknown option "cache.revalidat"; did you mean "revalidate"?'],
  [{ strict: 'no' }, 'the option "strict" must be true or false'],
  [{ limits: { nesting: 0 } }, 'the option "limits.nesting" must be a positive number'],
  [{ timeZone: 'Mars/Olympus' }, 'the option "timeZone" must be a time zone'],
  [{ locale: 'not a locale' }, 'the option "locale" must be a language tag'],
  [{ root: 'no-such-folder' }, 'which is not a folder'],
])('the options %j are refused', (options, message) => {
  expect(() => new Engine(options)).toThrow(message)
})

test("a file error in a user's code shows no absolute path", async () => {
  const error = await errorOf('{= read =}', { read: () => readFileSync(new URL('no-such-file', import.meta.url)) })
  expect(error.message).toBe("page:1:4: Error: ENOENT: no such file or directory, open 'no-such-file'")
})

test('a wrong call is a TypeError', () => {
  const engine = new Engine({ templates: { a: '' } })
  for (const call of [[undefined], ['a', 'data'], ['a', {}, { blok: 'x' }]])
    expect(() => engine.render(...call)).toThrow(TypeError)
})
