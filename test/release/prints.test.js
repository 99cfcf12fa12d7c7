import { Engine } from 'strana'
import { describe, test } from 'vitest'
import { expectInEveryForm, prints, secondPrints } from './recorded.js'

const engine = new Engine({ locale: 'en-GB' })

test.each(Object.entries(prints.outputs))('%s prints each kind of value as it did', async (raw, outputs) => {
  for (const [index, expected] of outputs.entries()) {
    // What was an error may come to work.
    if (typeof expected === 'string') await expectInEveryForm(engine, [{ raw }, { x: prints.values[index] }], expected)
  }
})

describe.each(secondPrints)('in $page', ({ page, values, outputs }) => {
  test.each(Object.entries(outputs))('%s prints as it did in the second release', async (source, expectations) => {
    const engine = new Engine({ templates: { [page]: source }, locale: 'en-GB', timeZone: 'UTC' })
    for (const [index, expected] of expectations.entries()) {
      if (typeof expected === 'string') await expectInEveryForm(engine, [page, { x: values[index] }], expected)
    }
  })
})
