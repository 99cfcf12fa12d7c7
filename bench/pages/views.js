import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { prose } from './prose.js'
import { sitePages, variantSource } from './variants.js'

const writtenViews = fileURLToPath(new URL('../views', import.meta.url))
const installed = fileURLToPath(new URL('../node_modules', import.meta.url))

// Pug and Marko print no indentation. The other engines lose theirs here, so that all print the same text.
const withoutIndentation = (file, source) =>
  /\.(pug|marko)$/.test(file) ? source : source.replace(/^\s+|\r?\n\s*/g, '')

/** Writes the views as the engines will read them, to a folder that lasts as long as this process. */
export function prepareViews() {
  const viewsRoot = mkdtempSync(join(tmpdir(), 'strana-bench-'))
  process.on('exit', () => rmSync(viewsRoot, { recursive: true, force: true }))
  // For the views that import from a package.
  symlinkSync(installed, join(viewsRoot, 'node_modules'), 'junction')
  for (const engine of readdirSync(writtenViews)) {
    mkdirSync(join(viewsRoot, engine))
    for (const file of readdirSync(join(writtenViews, engine))) {
      const source = readFileSync(join(writtenViews, engine, file), 'utf8').replace('<!-- prose -->', prose)
      writeFileSync(join(viewsRoot, engine, file), withoutIndentation(file, source))
    }
  }
  return viewsRoot
}

/** Copies a package's Nunjucks files. */
export function copyTemplates(from, to) {
  cpSync(from, to, { recursive: true, filter: (path) => path.endsWith('.njk') || statSync(path).isDirectory() })
}

/** Runs the build step of each contender that has one, here, so that no timed process holds its compiler. */
export async function buildViews(viewsRoot, contenders) {
  for (const { engine } of contenders.filter(({ isPrebuilt }) => isPrebuilt)) {
    const { build } = await import(`../engines/${engine}-build.js`)
    build(join(viewsRoot, engine))
  }
}

const viewPath = (viewsRoot, { engine, extension }, view) => join(viewsRoot, engine, `${view}.${extension}`)

export const readView = (viewsRoot, contender, view) => readFileSync(viewPath(viewsRoot, contender, view), 'utf8')

export function writeSiteViews(viewsRoot, contender) {
  for (const { view, baseView, number } of sitePages) {
    writeFileSync(viewPath(viewsRoot, contender, view), variantSource(readView(viewsRoot, contender, baseView), number))
  }
}
