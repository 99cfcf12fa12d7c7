import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { majorOf } from '../harness/nodes.js'
import { drawChart } from './chart.js'
import { markdownSection, withoutPadding } from './format.js'
import { summary, summaryTitle } from './summary.js'

const page = new URL('../../docs/performance.md', import.meta.url)
const chart = new URL('../../docs/performance.svg', import.meta.url)
const resultsRegion = /(<!-- results -->)([\s\S]*?)(<!-- \/results -->)/

const readResults = () => (existsSync(page) ? resultsRegion.exec(readFileSync(page, 'utf8'))?.[2] : undefined)

/** Throws if the run could not be written, so that it is known before the minutes are spent. */
export function checkDocs({ isPart }) {
  const results = readResults()
  if (results === undefined) {
    throw new Error('--write needs docs/performance.md, with <!-- results --> and <!-- /results --> in it')
  }
  const written = /^Node (\d+)/m.exec(results)?.[1]
  if (isPart && written !== undefined && Number(written) !== majorOf(process.versions.node)) {
    throw new Error(`the tables in docs/performance.md are from Node ${written}: use it, or write all the suites`)
  }
}

const sectionsByTitle = (markdown) =>
  new Map([...markdown.matchAll(/^### (.*)\n(?:(?!### ).*\n)*/gm)].map(([section, title]) => [title, section]))

const rowsOf = (section = '') => (section.match(/^\|.*/gm) ?? []).map((row) => row.slice(2, -2).split(' | '))

/** A run of part of the suites replaces their sections and their rows of the summary, and leaves the others. */
export function writeDocs({ machine, results, summaryRuns, isPart }) {
  const earlier = sectionsByTitle(isPart ? readResults() : '')
  const overview = summaryRuns.length > 0 ? [summary(summaryRuns, rowsOf(earlier.get(summaryTitle)))] : []
  const fresh = [...overview, ...Object.values(results)].map((result) => [result.title, markdownSection(result)])
  // A Map keeps each title where it first came, so the summary leads and a replaced section stays in its place.
  const sections = [machine, ...new Map([[summaryTitle, ''], ...earlier, ...fresh]).values()].filter(Boolean)
  const markdown = withoutPadding(sections.map((section) => section.trim()).join('\n\n'))
  const updated = readFileSync(page, 'utf8').replace(
    resultsRegion,
    (_, start, _old, end) => `${start}\n\n${markdown}\n\n${end}`,
  )
  writeFileSync(page, updated)
  if (results.render) writeFileSync(chart, drawChart(results.render))
}
