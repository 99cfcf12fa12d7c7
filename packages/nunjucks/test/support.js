import real from 'nunjucks'
import ours from 'strana/nunjucks'
import { describe, expect, test } from 'vitest'

export { folderWith } from '../../core/test/support/folder.js'

/** A loader of these sources by name, as apps write one. */
export const loaderOf = (files) => ({
  getSource: (name) => (Object.hasOwn(files, name) ? { src: files[name], path: name } : null),
})

/** What a function gives its callback, as a promise. */
export const called = (start) =>
  new Promise((resolve, reject) => start((error, result) => (error ? reject(error) : resolve(result))))

/** The error that `run` ends with. */
export async function thrownBy(run) {
  try {
    await run()
  } catch (error) {
    return error
  }
  return expect.unreachable('nothing was thrown')
}

/** Each case is a function of the package. It must give the same on the real one and on ours, and fail on neither. */
export function sameOnBoth(title, cases) {
  describe(title, () => {
    test.each(Object.entries(cases))('%s', async (_, run) => {
      const expected = await run(real)
      expect(expected).toBeDefined()
      expect(await run(ours)).toEqual(expected)
    })
  })
}
