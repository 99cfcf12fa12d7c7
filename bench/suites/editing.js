import { readFileSync } from 'node:fs'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { Editor } from '../../test/support/editor.js'
import { median } from '../harness/statistics.js'
import { inTypedProject, page, TEMPLATES } from '../pages/typed-project.js'
import { duration, markdownTable } from '../report/format.js'

const EDITS = 20
const PAUSE_MS = 200
/** Long enough for the server to have begun checking every page, so that the edit has to interrupt it. */
const LONG_PAUSE_MS = 1000

/** Each edit makes a mistake of its own, and the time counts only if that very one is reported. */
async function timeEdit(editor, name, textWith, mistake) {
  const start = performance.now()
  editor.type(name, textWith(mistake))
  const found = await editor.diagnostics(name)
  const elapsed = performance.now() - start
  if (!found.some(({ marked, code }) => marked === mistake && code === 'no-such-variable'))
    throw new Error(`${name} did not get its diagnostic: ${JSON.stringify(found)}\n${editor.log}`)
  return elapsed
}

async function timeEdits(editor, name, textWith, pause = PAUSE_MS) {
  const times = []
  for (let edit = 0; edit < EDITS; edit++) {
    await setTimeout(pause)
    times.push(await timeEdit(editor, name, textWith, `wrong${edit}`))
  }
  editor.close(name)
  return [duration(median(times)), duration(Math.max(...times))]
}

export function editing({ execPath }) {
  return inTypedProject(async (folder, version) => {
    const editor = await Editor.start(folder, { execPath })
    const inPage = (mistake) => page(7, mistake)
    const added = (name) => (mistake) => `${readFileSync(path.join(folder, name), 'utf8')}{= ${mistake} =}`
    try {
      const first = await timeEdit(editor, 'views/page-7.ptm', inPage, 'first')
      const rows = [
        ['A page', ...(await timeEdits(editor, 'views/page-7.ptm', inPage))],
        ['A component of every page', ...(await timeEdits(editor, 'views/card.ptm', added('views/card.ptm')))],
        ['The parent of every page', ...(await timeEdits(editor, 'views/layout.ptm', added('views/layout.ptm')))],
        [
          `The component, ${duration(LONG_PAUSE_MS)} apart`,
          ...(await timeEdits(editor, 'views/card.ptm', added('views/card.ptm'), LONG_PAUSE_MS)),
        ],
      ]
      return {
        title: 'From an edit to its diagnostics',
        note: `\`strana lsp\` on ${TEMPLATES} typed templates and TypeScript ${version}. ${EDITS} unsaved edits of each kind, ${PAUSE_MS} ms apart. The first file that was opened took ${duration(first)}.`,
        table: markdownTable(['Edited', 'Median', 'Slowest'], rows),
      }
    } finally {
      await editor.stop()
    }
  })
}
