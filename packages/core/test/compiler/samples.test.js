// Each folder in samples/ holds a page and the code that it compiles to, so that a change to the generator shows as a
// diff. After a change, run `npx vitest run samples -u`, and read that diff.
import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { Engine, Library } from '#core'
import { wholePage } from '../../src/compiler/variant.js'

const SAMPLES = fileURLToPath(new URL('../samples/', import.meta.url))
const library = new Library().loopAction({ name: 'repeat' }, ({ body }, count) => Array(count).fill(body))

describe.each(readdirSync(SAMPLES))('the code for %s', (sample) => {
  const root = SAMPLES + sample
  const { catalog } = new Engine({ root, libraries: [library] })
  const page = catalog.named(readdirSync(root).find((file) => file.startsWith('page.')))

  test.each(['bytes', 'async'])('in the %s form', async (form) => {
    const { code } = catalog.program(page, wholePage(form, true, 'html'), false)
    await expect(`${code}\n`).toMatchFileSnapshot(`${root}/${form}.js.snap`)
  })
})
