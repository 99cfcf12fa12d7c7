import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { drawChart } from './chart.js'
import { withoutPadding } from './format.js'

const page = new URL('../../docs/performance.md', import.meta.url)
const chart = new URL('../../docs/performance.svg', import.meta.url)
const resultsRegion = /(<!-- results -->)[\s\S]*?(<!-- \/results -->)/

export const docsHaveMarkers = () => existsSync(page) && resultsRegion.test(readFileSync(page, 'utf8'))

export function writeDocs(markdown, renderResult) {
  const updated = readFileSync(page, 'utf8').replace(
    resultsRegion,
    (_, start, end) => `${start}\n\n${withoutPadding(markdown)}\n${end}`,
  )
  writeFileSync(page, updated)
  if (renderResult?.columns[0].speeds) writeFileSync(chart, drawChart(renderResult))
}
