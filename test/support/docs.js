import { readdirSync, readFileSync } from 'node:fs'

const ROOT = new URL('../../', import.meta.url)

export const DOC_PAGES = [
  'README.md',
  ...readdirSync(new URL('docs', ROOT))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]

export const pageUrl = (page) => new URL(page, ROOT)

/** A page's fenced blocks, and the rows of its tables by their header. */
export function readPage(page) {
  const text = readFileSync(pageUrl(page), 'utf8')
  const fences = [...text.matchAll(/^```(\w+)(?: (\S+))?\n(.*?)\n```$/gms)].map(([, language, label, code]) => ({
    language,
    label,
    code,
  }))
  const cells = (row) =>
    row
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) =>
        cell
          .trim()
          .replace(/^(`+) ?(.*?) ?\1$/, '$2')
          .replaceAll('\\|', '|'),
      )
  const tables = [...text.matchAll(/(?:^\|.*\n)+/gm)].map(([table]) => table.trimEnd().split('\n').map(cells))
  const rows = (...header) =>
    tables.filter(([first]) => first.join() === header.join()).flatMap((table) => table.slice(2))
  return { text, fences, rows }
}
