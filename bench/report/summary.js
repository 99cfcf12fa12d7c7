import { geometricMean } from '../harness/statistics.js'
import { speedsOf } from './comparison.js'
import { markdownTable, ratio } from './format.js'

const pages = (label, suite, id) => ({ label, suite, speedsIn: ({ columns }) => speedsOf(columns, id) })

const server = (label, framework) => ({
  label,
  suite: 'http',
  speedsIn({ columns, contenders }) {
    const served = columns.filter((column) => column.framework === framework)
    return speedsOf(served, contenders.find(({ role }) => role === 'strana')?.id)
  },
})

const figures = [
  pages('`renderBytes`', 'render', 'strana-bytes'),
  pages('`render`', 'render', 'strana-string'),
  pages('`renderAsync`, no promises', 'async', 'strana-async'),
  pages('`renderAsync`, a few promises', 'async', 'strana-promises'),
  pages('`stream`, 100 rows or more', 'async', 'strana-stream'),
  pages('200 templates, `renderBytes`', 'many', 'strana-bytes'),
  pages('200 templates, `render`', 'many', 'strana-string'),
  server('Fastify, requests a second', 'fastify'),
  server('Express, requests a second', 'express'),
]

export const summaryTitle = 'Summary'

export const isSummarised = (suiteName) => figures.some(({ suite }) => suite === suiteName)

function cell({ suite, speedsIn }, results) {
  const speeds = results[suite] ? speedsIn(results[suite]) : []
  if (speeds.length === 0) return undefined
  return ratio(geometricMean(speeds)) + (speeds.length > 1 ? ` (${ratio(Math.min(...speeds))})` : '')
}

/**
 * Strana's ratios with a column for each run, given as `{ version, results }`, or nothing if there are none.
 * A figure that the runs did not measure keeps its row from `earlierRows`.
 */
export function summary(runs, earlierRows = []) {
  const rows = figures.flatMap((figure) => {
    const cells = runs.map(({ results }) => cell(figure, results))
    return cells.every(Boolean) ? [[figure.label, ...cells]] : earlierRows.filter(([label]) => label === figure.label)
  })
  if (rows.length === 0) return undefined
  return {
    title: summaryTitle,
    note: "Strana's speed as a multiple of the fastest peer's: the geometric mean over the pages, and the worst page in brackets.",
    table: markdownTable(['Figure', ...runs.map(({ version }) => `Node ${version}`)], rows),
  }
}
