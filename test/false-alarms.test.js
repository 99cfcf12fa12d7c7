import { realpathSync } from 'node:fs'
import { expect, test } from 'vitest'
import { BIN, inCheckout, runNode } from './support/checkout.js'

function check(folder, ...flags) {
  const { stdout, stderr } = runNode(inCheckout(), [BIN, 'check', realpathSync(folder), '--json', ...flags])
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
  const { templates, findings } = check(inCheckout(`test/node_modules/${name}/dist`))
  expect(templates).toBeGreaterThan(60)
  expect(findings.filter(({ severity }) => severity === 'error').map(({ file }) => file)).toEqual(broken)
  // That code lists the prints that are escaped otherwise than in Nunjucks.
  expect(findings.filter(({ severity, code }) => severity === 'warning' && code !== 'unsafe-context')).toEqual([])
})
