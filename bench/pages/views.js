import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { prose } from './prose.js'
import { sitePages, variantSource } from './variants.js'

const writtenViews = fileURLToPath(new URL('../views', import.meta.url))

// Pug prints no indentation. The other engines lose theirs here, so that all print the same text.
const withoutIndentation = (file, source) => (file.endsWith('.pug') ? source : source.replace(/^\s+|\r?\n\s*/g, ''))

/** Writes the views as the engines will read them, to a folder that lasts as long as this process. */
export function prepareViews() {
  const viewsRoot = mkdtempSync(join(tmpdir(), 'strana-bench-'))
  process.on('exit', () => rmSync(viewsRoot, { recursive: true, force: true }))
  for (const engine of readdirSync(writtenViews)) {
    mkdirSync(join(viewsRoot, engine))
    for (const file of readdirSync(join(writtenViews, engine))) {
      const source = readFileSync(join(writtenViews, engine, file), 'utf8').replace('<!-- prose -->', prose)
      writeFileSync(join(viewsRoot, engine, file), withoutIndentation(file, source))
    }
  }
  return viewsRoot
}

const viewPath = (viewsRoot, { engine, extension }, view) => join(viewsRoot, engine, `${view}.${extension}`)

export const readView = (viewsRoot, contender, view) => readFileSync(viewPath(viewsRoot, contender, view), 'utf8')

export function writeSiteViews(viewsRoot, contender) {
  for (const { view, baseView, number } of sitePages) {
    writeFileSync(viewPath(viewsRoot, contender, view), variantSource(readView(viewsRoot, contender, baseView), number))
  }
}
