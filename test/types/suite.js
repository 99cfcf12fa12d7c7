import { expect, test } from 'vitest'
import { MISTAKES } from './mistakes.js'
import { PROJECT } from './project.js'
import { SOUND } from './sound.js'

export const ALL_FILES = Object.assign({}, PROJECT, SOUND, ...MISTAKES.map(({ files }) => files))
export const CHECK = ['check', 'views', '--types', '--json', '--config', 'config.js']

/** `findings` gives those of one run of `CHECK` on `ALL_FILES`. */
export function testFindings(findings) {
  test.each(MISTAKES)('finds: $name', ({ files, place, message }) => {
    const own = findings().filter(({ path }) => Object.hasOwn(files, path))
    expect(own).toMatchObject([{ severity: 'error', ...place, message: expect.stringContaining(message) }])
  })

  test('finds nothing in sound templates', () => {
    const others = findings().filter(({ file }) => !file.startsWith('wrong-'))
    expect(others.map(({ file, line, column, message }) => `${file}:${line}:${column}: ${message}`)).toEqual([])
  })

  test('shows no generated name', () => {
    expect(
      findings().filter(({ message }) => /__|\bSeen|Demand|Origin|\.strana|\bnever\b(?! equal| ")/.test(message)),
    ).toEqual([])
  })
}
