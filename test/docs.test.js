import { existsSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { DOC_PAGES, examplesIn, pageUrl, readPage } from './support/docs.js'
import { testExamples } from './support/examples.js'

const WIDEST_ROW = 180
/** A rule that needs more belongs in a paragraph. */
const MOST_PROSE_IN_CELL = 110

describe.each(DOC_PAGES)('%s', (name) => {
  const page = readPage(name)

  test('links to files and headings that exist', () => {
    const prose = page.text.replace(/^```.*?^```/gms, '').replace(/`[^`\n]*`/g, '')
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, target, anchor]) => {
      const file = new URL(target, pageUrl(name))
      if (!existsSync(file) || !anchor) return !existsSync(file)
      const headings = readFileSync(file, 'utf8').match(/^#+ .*/gm)
      return !headings.some(
        (heading) =>
          heading
            .replace(/^#+ |[^\w -]/g, '')
            .toLowerCase()
            .replaceAll(' ', '-') === anchor,
      )
    })
    expect(broken.map(([link]) => link)).toEqual([])
  })

  test('has tables that read well as text', () => {
    const rows = page.text.replace(/^```.*?^```/gms, '').match(/^\|.*/gm) ?? []
    const cellsOf = (row) => row.replace(/(`+).*?\1/g, '`').split('|')
    const isPadded = (row) => cellsOf(row).some((cell) => / {2}|-{4}/.test(cell))
    const isTooWide = (row) => row.length > WIDEST_ROW || cellsOf(row).some((cell) => cell.length > MOST_PROSE_IN_CELL)
    expect({ padded: rows.filter(isPadded), tooWide: rows.filter(isTooWide) }).toEqual({ padded: [], tooWide: [] })
  })

  test('has no arrow that is not run as an example', () => {
    const prose = page.text.replace(/^```.*?^```/gms, '')
    expect(prose.match(/.*(?:(?<!`\s+)→|→(?!\s+`)).*/g) ?? []).toEqual([])
  })

  testExamples(examplesIn(page))
})
