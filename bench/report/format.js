export const wholeNumber = (number) => Math.round(number).toLocaleString('en-US')

const threeDigits = (number) => (number >= 100 ? wholeNumber(number) : number.toPrecision(3))

export const duration = (ms) => (ms < 1 ? `${threeDigits(ms * 1000)} µs` : `${threeDigits(ms)} ms`)

export const requestsPerSecond = (ms) => wholeNumber(1000 / ms)

export const ratio = (value) => `${value.toFixed(2)}×`

export const kilobytes = (bytes) => `${(bytes / 1000).toFixed(bytes < 10_000 ? 1 : 0)} KB`

export const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`

/** Padded for the terminal. The first column is text and the others are figures. */
export function markdownTable(header, rows) {
  const widths = header.map((_, index) => Math.max(3, ...[header, ...rows].map((row) => row[index].length)))
  const pad = (cell, index) => (index === 0 ? cell.padEnd(widths[index]) : cell.padStart(widths[index]))
  const rule = widths.map((width, index) => (index === 0 ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`))
  return [header, rule, ...rows].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n')
}

/** For the manual, whose tables are not padded. */
export const withoutPadding = (markdown) =>
  markdown.replace(/^\|.*/gm, (row) => row.replace(/ +/g, ' ').replace(/-{3,}/g, '---'))

export const markdownSection = ({ title, note, table }) => `### ${title}\n\n${note}\n\n${table}\n`
