import fs from 'node:fs'
import { Engine, Library, TemplateError } from 'strana'
import { expect, onTestFinished, test, vi } from 'vitest'
import { folderWith } from '../../packages/core/test/support/folder.js'
import { surface } from './recorded.js'

const library = new Library().patternAction({ name: 'greet', pattern: 'greet <> warmly' }, () => '')
const thrown = new RangeError('no stock')
const data = {
  count: 1,
  later: Promise.resolve(),
  needsOne: (one) => one,
  fails() {
    throw thrown
  },
}

/** For each code: the second line of a page that raises it, and the column. Messages are free to change. */
const CASES = {
  syntax: ['{= count + =}', 12],
  'empty-tag': ['a {= =}', 3],
  'unclosed-block': ['a {> if count <}', 3],
  'wrong-pattern': ['a {> greet Ada <}', 3],
  'no-such-action': ['a {> frobnicate <}', 3],
  'no-such-modifier': ['{= count>>frobnicate =}', 11],
  'no-such-variable': ['😀 {= absent =}', 6],
  'invalid-call': ['{= needsOne =}', 4],
  'not-iterable': ['{> for x in count <}{> /for <}', 13],
  'template-not-found': ['{> include "absent" <}', 12],
  'outside-root': ['{> include "../above" <}', 12],
  encoding: [Buffer.from('café', 'latin1'), 4],
  'unsafe-context': ['<script>/* {= count =} */</script>', 12],
  'async-required': ['{= later =}', 4],
  limit: ['{> do 10000001 times <}{> /do <}', 1],
  render: ['{= fails =}', 4],
}

function errorOf(secondLine, page = 'part', options = undefined) {
  const { root } = folderWith({
    'part.ptm': Buffer.concat([Buffer.from('first\n'), Buffer.from(secondLine)]),
    'page.ptm': '\n\n {> include "part" <}',
  })
  try {
    new Engine({ root, libraries: [library] }).render(page, data, options)
  } catch (error) {
    expect(error).toBeInstanceOf(TemplateError)
    return error
  }
  expect.unreachable()
}

const OF_A_WHOLE_FILE = ['no-such-block', 'unreadable']

test.each(surface.errorCodes.filter((code) => !OF_A_WHOLE_FILE.includes(code)))('%s is raised where it was', (code) => {
  const [source, column] = CASES[code]
  const error = errorOf(source)
  expect(error).toMatchObject({ name: 'TemplateError', code, file: 'part.ptm', line: 2, column, includeStack: [] })
  expect(error.message).toMatch(new RegExp(`^part\\.ptm:2:${column}: .+$`))
})

test('no-such-block is raised for the file as a whole', () => {
  const error = errorOf('', 'part', { block: 'absent' })
  expect(error).toMatchObject({ code: 'no-such-block', file: 'part.ptm', line: 1, column: 1 })
})

test('unreadable is raised for the file as a whole', () => {
  // The tests may run as root, who can read any file.
  const read = vi.spyOn(fs, 'readFileSync').mockImplementation(() => {
    throw Object.assign(new Error('denied'), { code: 'EACCES' })
  })
  onTestFinished(() => read.mockRestore())
  expect(errorOf('')).toMatchObject({ code: 'unreadable', line: 1, column: 1 })
})

test('an error has its source, its cause and the tags that led to it', () => {
  const error = errorOf('{= fails =}', 'page')
  expect(error.frame).toContain('{= fails =}')
  expect(error.cause).toBe(thrown)
  expect(error.includeStack).toMatchObject([{ file: 'page.ptm', line: 3, column: 2 }])
})
