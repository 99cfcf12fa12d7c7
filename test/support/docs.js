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

/** All that a page promises to do, as plain data. `files` are its named fences. */
export function examplesIn({ text, fences, rows }) {
  const named = fences.filter(({ label }) => label?.includes('.'))
  const files = Object.fromEntries(named.map(({ label, code }) => [label, code]))
  const outputAfter = (name) => fences[fences.findIndex(({ label }) => label === name) + 1].code
  const pages = rows('Path', 'Page')
  const firstApps = Object.keys(files).filter((name) => /^app-(?:express|fastify)\.mjs$/.test(name))
  return {
    files,
    templates: [...templatesIn(fences, rows), ...arrowsIn(text, fences)],
    programs: 'example.mjs' in files ? [{ script: 'example.mjs', expected: outputAfter('example.mjs') }] : [],
    apps: [
      ...(pages.length > 0 ? [{ script: 'app.mjs', pages }] : []),
      ...firstApps.map((script) => ({ script, pages: [['/', outputAfter('views/hello.ptm')]] })),
    ],
  }
}

/** Each template that has an output after it, and each row of a table of examples. */
function templatesIn(fences, rows) {
  const fenced = fences.flatMap(({ language, label, code }, i) => {
    const data = fences[i + 1]?.language === 'json' ? fences[i + 1].code : undefined
    const output = fences[i + (data ? 2 : 1)]
    const isExample = ['ptm', 'dtl', 'njk'].includes(language) && !label && output?.label === 'output'
    return isExample ? { name: `page.${language}`, source: code, data, expected: output.code } : []
  })
  const tabled = rows('Template', 'Data', 'Output').map(([source, data, expected]) => ({
    name: 'page.ptm',
    source,
    data,
    expected,
  }))
  return [...fenced, ...tabled]
}

/** Each "`template` → `output`" in the prose, with the page's `json data` block. A bare expression is printed. */
function arrowsIn(text, fences) {
  const data = fences.find(({ label }) => label === 'data')?.code
  const arrows = [...text.matchAll(/`([^`\n]+)`\s+→\s+`([^`\n]+)`/g)]
  return arrows.map(([, code, expected]) => ({
    name: 'page.ptm',
    source: /\{[=>]/.test(code) ? code : `{= ${code} =}`,
    data,
    expected,
  }))
}
