import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { renderAll } from '../support/render.js'

const folder = new URL('../../../../test/cases/', import.meta.url)

describe.each(readdirSync(folder).filter((name) => name.endsWith('.json')))('%s', (file) => {
  const cases = JSON.parse(readFileSync(new URL(file, folder), 'utf8'))
  for (const syntax of ['strana', 'django']) {
    for (const { name, data, expected, [syntax]: templates } of cases.filter((one) => one[syntax])) {
      test(`${name} (${syntax})`, async () => expect(await renderAll(templates, data, { syntax })).toBe(expected))
    }
  }
})
