import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { examplesIn, readPage } from './support/docs.js'
import { projectWith } from './support/examples.js'

const SCRIPT = `
  import { engine, useRows } from './stored.mjs'
  const page = { name: 'page.ptm', source: '{> include "footer" <}', updated_at: new Date(0) }
  for (const [time, source] of ['© {= name =}', '{= name =} Ltd'].entries()) {
    useRows([page, { name: 'footer.ptm', source, updated_at: new Date(time) }])
    console.log(engine.render('page', { name: 'Tom & Jo' }))
  }`

test("the manual's recipe for templates in a database follows their edits", () => {
  const { root } = projectWith({ ...examplesIn(readPage('docs/api.md')).files, 'use.mjs': SCRIPT })
  const output = execFileSync(process.execPath, ['use.mjs'], { cwd: root, encoding: 'utf8' })
  expect(output).toBe('© Tom &amp; Jo\nTom &amp; Jo Ltd\n')
})
