import { geometricMean } from '../harness/statistics.js'
import { duration, kilobytes, markdownTable, ratio } from './format.js'

const MOST_COLUMNS = 5

/** Adds each contender's speed as a multiple of the fastest peer's. With no peer in the run there are none. */
function withSpeeds(column, contenders) {
  const peerCosts = contenders.filter(({ role }) => role === 'peer').map(({ id }) => column.costs[id])
  if (peerCosts.length === 0) return column
  const best = Math.min(...peerCosts)
  return { ...column, speeds: Object.fromEntries(Object.entries(column.costs).map(([id, cost]) => [id, best / cost])) }
}

/** A contender's speeds in the columns where it ran beside a peer. */
export const speedsOf = (columns, id) => columns.flatMap(({ speeds }) => speeds?.[id] ?? [])

/** A suite's result, from columns that hold a cost in milliseconds for each contender. */
export function comparison({ title, note, contenders, columns: measured, withMean = false, formatCost = duration }) {
  const columns = measured.map((column) => withSpeeds(column, contenders))
  const showsMean = withMean && columns.every(({ speeds }) => speeds)
  const header = ['Engine', ...columns.map(({ label, size }) => (size ? `${label} (${kilobytes(size)})` : label))]
  if (showsMean) header.push('Geometric mean')
  const cell = ({ costs, speeds }, id) =>
    id in costs ? formatCost(costs[id]) + (speeds ? ` (${ratio(speeds[id])})` : '') : '-'
  const rows = contenders
    .filter(({ id }) => columns.some(({ costs }) => id in costs))
    .map(({ id, label }) => [
      label,
      ...columns.map((column) => cell(column, id)),
      ...(showsMean ? [ratio(geometricMean(speedsOf(columns, id)))] : []),
    ])
  return { title, note, contenders, columns, table: inParts([header, ...rows]) }
}

/** Several tables where one would be too wide to read as text. Each repeats the first column. */
function inParts(lines) {
  const figures = lines[0].length - 1
  const width = Math.ceil(figures / Math.ceil(figures / MOST_COLUMNS))
  return Array.from({ length: Math.ceil(figures / width) }, (_, part) => {
    const [header, ...rows] = lines.map(([first, ...rest]) => [first, ...rest.slice(part * width, (part + 1) * width)])
    return markdownTable(header, rows)
  }).join('\n\n')
}
