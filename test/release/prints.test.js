import { Engine } from 'strana'
import { test } from 'vitest'
import { expectInEveryForm, prints } from './recorded.js'

const engine = new Engine({ locale: 'en-GB' })

test.each(Object.entries(prints.outputs))('%s prints each kind of value as it did', async (raw, outputs) => {
  for (const [index, expected] of outputs.entries()) {
    // What was an error may come to work.
    if (typeof expected === 'string') await expectInEveryForm(engine, [{ raw }, { x: prints.values[index] }], expected)
  }
})
