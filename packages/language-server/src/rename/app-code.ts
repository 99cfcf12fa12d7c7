import { readdirSync } from 'node:fs'
import path from 'node:path'
import { findUpwards } from '#check'
import { escapeRegExp } from '#internal'
import type { Documents } from '../project/documents.js'

const CODE = /(?<!\.d)\.[cm]?[jt]sx?$/
const NOT_SOURCE = /^(?:\..*|node_modules|dist|build|coverage)$/
const PRECOMPILED = '// Written by `strana compile`'
const QUOTED = /(["'`])([\p{L}\p{N}_$./:@-]+)\1/gu

/** What the app's own code seems to name. A rename changes only templates, so it must leave those names alone. */
export class AppCode {
  readonly #files: { readonly name: string; readonly text: string; readonly strings: ReadonlySet<string> }[]

  /** The code of the package that holds the views at `root`. */
  constructor(root: string, documents: Documents) {
    const manifest = findUpwards(root, 'package.json')
    const home = manifest && path.dirname(manifest)
    this.#files = (home === undefined ? [] : codeIn(home)).flatMap((file) => {
      const { text } = documents.read(file)
      const strings = new Set([...text.matchAll(QUOTED)].map(([, , string]) => string as string))
      return text.startsWith(PRECOMPILED) ? [] : { name: path.relative(home as string, file), text, strings }
    })
  }

  /** A file that may render the template by itself. */
  rendering(template: string): string | undefined {
    const spellings = [template, template.replace(/\.\w+$/, '')].flatMap((name) => [name, `./${name}`, `/${name}`])
    const renders = /render|view|stream|layout|template/i
    return this.#files.find(({ text, strings }) => spellings.some((one) => strings.has(one)) && renders.test(text))
      ?.name
  }

  /** A file that may render the block as a fragment. */
  renderingBlock(block: string): string | undefined {
    return this.#files.find(({ text, strings }) => strings.has(block) && /block/i.test(text))?.name
  }

  /** A file with a Nunjucks filter or global that reads the variable through `this`. */
  lookingUp(variable: string): string | undefined {
    const lookup = new RegExp(`\\b(?:ctx\\??\\.|(?:ctx\\[|lookup\\()["'\`])${escapeRegExp(variable)}(?![\\w$])`)
    return this.#files.find(({ text }) => lookup.test(text))?.name
  }
}

function codeIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const file = path.join(folder, entry.name)
      if (entry.isDirectory()) return NOT_SOURCE.test(entry.name) ? [] : codeIn(file)
      return entry.isFile() && CODE.test(entry.name) ? file : []
    })
  } catch {
    return []
  }
}
