import path from 'node:path'
import { isTemplateName, templatesIn, unlessBroken } from '#check'
import { type Location, templatePath } from '#check/types'
import {
  Catalog,
  COMPILER,
  type Dialect,
  dialectOf,
  entriesOf,
  find,
  isFolder,
  type ParsedFile,
  type Settings,
  type Source,
  type Span,
} from '#internal'
import { isInside } from '../paths.js'
import { mend } from '../text/mend.js'
import { type Document, type Documents, savedText } from './documents.js'
import { Types } from './types.js'

const TYPESCRIPT = /\.[cm]?tsx?$/

/** The templates under some roots, with the editor's text in place of what is saved. */
export class Views {
  readonly types: Types
  readonly documents: Documents
  /** As they were at the last `refresh`. */
  names: readonly string[] = []
  readonly #settings: Settings
  readonly #listed: readonly string[]
  readonly #memory = new Map<string, string>()
  readonly #untyped: Catalog
  #unsaved = new Map<string, string>()

  /** Only the `listed` roots are searched in depth. Any other is the folder of a lone file, and may be a whole disk. */
  constructor(settings: Settings, documents: Documents, listed: readonly string[]) {
    this.#settings = settings
    this.#listed = listed
    this.#untyped = new Catalog({ ...settings, memory: this.#memory }, COMPILER)
    this.documents = documents
    this.types = new Types(settings)
  }

  get catalog(): Catalog {
    return this.types.checker?.catalog ?? this.#untyped
  }

  nameOf(file: string): string | undefined {
    const root = this.#settings.roots.find((folder) => isInside(folder, file))
    return root && path.relative(root, file).split(path.sep).join('/')
  }

  dialectOf({ file }: Document): Dialect {
    return dialectOf(file, this.catalog.parseSettings)
  }

  /** An open template, without its faults. */
  mended({ file, text }: Document): ParsedFile {
    return mend({ name: this.nameOf(file) as string, text }, this.catalog.parseSettings)
  }

  locationOf({ source, start, end }: Span): Location {
    return { path: templatePath(this.#settings.roots, source.name), start, end }
  }

  /** Catches up with the editor and the disk. `mended` stands in for its file until the next time. */
  async refresh(mended?: Source): Promise<void> {
    await this.types.start()
    const { checker } = this.types
    const { roots, memory } = this.#settings
    const open: string[] = []
    const unsaved = new Map<string, string>()
    const code = new Map<string, string>()
    for (const { file, text } of this.documents.values()) {
      const name = this.nameOf(file)
      const isView = name !== undefined && templatePath(roots, name) === file
      if (isView && isTemplateName(name, this.#settings)) open.push(name)
      if (text === savedText(file)) continue
      if (isView) unsaved.set(name, text)
      if (TYPESCRIPT.test(file)) code.set(file, text)
    }
    if (mended && mended.text !== savedText(templatePath(roots, mended.name))) unsaved.set(mended.name, mended.text)
    else if (mended) unsaved.delete(mended.name)

    for (const name of [...this.#unsaved.keys(), ...unsaved.keys()]) checker?.setText(name, unsaved.get(name))
    checker?.setUnsavedCode(code)
    this.#memory.clear()
    for (const [name, text] of [...memory, ...unsaved]) this.#memory.set(name, text)
    this.#unsaved = unsaved
    this.names = [...new Set([...this.#onDisk(), ...memory.keys(), ...open])]
  }

  /** The full name of the template that `from` means by `name`. */
  resolve(name: string, from: Source): string | undefined {
    return this.#read(name, from)?.name
  }

  /** The template that `from` means by `name`, without its faults. */
  follow(name: string, from: Source): ParsedFile | undefined {
    const source = this.#read(name, from)
    return source && mend(source, this.catalog.parseSettings)
  }

  sourceOf(name: string): Source | undefined {
    return this.#read(name, undefined)
  }

  /** The template's syntax tree, or nothing if it has a fault. */
  parsed(name: string): ParsedFile | undefined {
    const { catalog } = this
    return unlessBroken(() => catalog.parsed(catalog.named(name)))
  }

  #read(name: string, from: Source | undefined): Source | undefined {
    try {
      return find(name, from, this.catalog.settings).read()
    } catch {
      return undefined
    }
  }

  #onDisk(): string[] {
    const strays = this.#settings.roots.filter((root) => !this.#listed.includes(root)).flatMap(entriesOf)
    const beside = strays.filter((name) => isTemplateName(name, this.#settings) && !name.endsWith('.txt'))
    try {
      return [...beside, ...templatesIn(this.#listed.filter(isFolder), this.#settings)]
    } catch (error) {
      console.error(`strana: ${(error as Error).message}`)
      return beside
    }
  }
}
