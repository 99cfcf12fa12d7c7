import { spawnSync } from 'node:child_process'
import { realpathSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

const inCheckout = (name) => realpathSync(fileURLToPath(new URL(`../${name}`, import.meta.url)))

function check(folder, ...flags) {
  const args = [inCheckout('dist/tools/bin.js'), 'check', folder, '--json', ...flags]
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 26 })
  expect(stderr).toBe('')
  return JSON.parse(stdout)
}

test('the shop draws no warning', () => {
  const { templates, findings } = check(inCheckout('examples/views'), '--types')
  expect(templates).toBeGreaterThan(10)
  expect(findings).toEqual([])
})

/** Its sample for a syntax highlighter is no template, and the other file needs a second root. */
const NHSUK_ERRORS = ['nhsuk/lib/highlighter/languages/fixtures.njk', 'nhsuk/template-with-imports.njk']

test.each([
  ['govuk-frontend', []],
  ['nhsuk-frontend', NHSUK_ERRORS],
])('%s draws no warning about its markup or content', (name, broken) => {
  const { templates, findings } = check(path.join(inCheckout(`test/node_modules/${name}`), 'dist'))
  expect(templates).toBeGreaterThan(60)
  expect(findings.filter(({ severity }) => severity === 'error').map(({ file }) => file)).toEqual(broken)
  // That code lists the prints that are escaped otherwise than in Nunjucks.
  expect(findings.filter(({ severity, code }) => severity === 'warning' && code !== 'unsafe-context')).toEqual([])
})
