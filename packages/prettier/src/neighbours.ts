import { type Dirent, existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import { decode, syntaxNamedBy, TemplateError } from '#internal'
import { outlineOf } from './outline.js'
import { isTextPage } from './pages.js'
import { type Language, readTemplate } from './template.js'
import { type Uses, usesIn } from './uses.js'

const VIEWS = /^(?:views|templates)$/i
/** Bounds the search around a file that lies loose, as in a home folder. */
const MOST_FOLDERS = 1000

const read = new Map<string, { version: string; uses: Uses | undefined }>()

/** What the other templates in a file's folder of views show, and where. One that cannot be read counts for nothing. */
export function neighboursOf(file: string, language: Language): Uses[] {
  const own = path.resolve(file)
  if (!existsSync(own)) return []
  const isTemplate = (name: string) => /\.(?:ptm|dtl)$/.test(name) || path.extname(name) === path.extname(own)
  const found: Uses[] = []
  const folders = [rootOf(path.dirname(own), isTemplate)]
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const other = path.join(folder, entry.name)
      const isSkipped = entry.name.startsWith('.') || entry.name === 'node_modules'
      if (entry.isDirectory() && !isSkipped && folders.length < MOST_FOLDERS) folders.push(other)
      const uses = isTemplate(entry.name) && other !== own ? usesInFile(other, language) : undefined
      if (uses) found.push(uses)
    }
  }
  return found
}

/** The highest folder, within the file's package, that has templates or is named for them. Two between may be neither. */
function rootOf(start: string, isTemplate: (name: string) => boolean): string {
  let root = start
  for (let folder = start, misses = 0; misses < 3 && folder !== path.dirname(folder); folder = path.dirname(folder)) {
    const names = entriesOf(folder).map(({ name }) => name)
    if (VIEWS.test(path.basename(folder)) || names.some(isTemplate)) [root, misses] = [folder, 0]
    else misses++
    if (names.includes('package.json') || names.includes('.git')) break
  }
  return root
}

const isFromSystem = (error: unknown) => error instanceof Error && 'syscall' in error

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch (error) {
    if (isFromSystem(error)) return []
    throw error
  }
}

function usesInFile(file: string, language: Language): Uses | undefined {
  let version = ''
  let uses: Uses | undefined
  try {
    const stats = statSync(file)
    version = JSON.stringify([stats.mtimeMs, stats.size, language.syntax, language.libraryActions])
    const known = read.get(file)
    if (known?.version === version) return known.uses
    if (!stats.isFile() || syntaxNamedBy(file) === 'nunjucks') return undefined
    const source = decode(path.basename(file), readFileSync(file))
    const template = readTemplate(source, language)
    uses = usesIn(template, isTextPage(source) ? undefined : outlineOf(template))
  } catch (error) {
    if (!(error instanceof TemplateError) && !isFromSystem(error)) throw error
  }
  read.set(file, { version, uses })
  return uses
}
