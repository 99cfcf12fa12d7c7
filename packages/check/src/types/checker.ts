import path from 'node:path'
import type { TemplateError } from '#core'
import { Catalog, COMPILER, escapeRegExp, type Settings, type Span } from '#internal'
import { asErrorCode } from '../codes.js'
import { SetupError } from '../errors.js'
import type { Backend, Location } from './backends/backend.js'
import { findConfig, openBackend } from './backends/open.js'
import { explain, isSyntactic, withoutGeneratedNames } from './messages.js'
import { operationsFor, type Shadowed, Shadows, templatePath } from './shadows.js'

export interface TypeHover {
  readonly span: Span
  readonly text: string
  readonly documentation: string
}

/**
 * Checks templates against a project's types, and answers an editor's questions. It stays open between edits: say what
 * has changed, call `update`, and ask again. Templates go by their full names, and offsets are in UTF-16 units.
 */
export class TypeChecker {
  /** It follows the disk and the unsaved text, so other checks can share it. */
  readonly catalog: Catalog
  /** The path of the project's tsconfig. */
  readonly config: string
  readonly #saved: ReadonlyMap<string, string>
  readonly #memory: Map<string, string>
  readonly #backend: Backend
  readonly #shadows: Shadows
  /** A file in memory whose completions list the names in the app's `Locals`. */
  readonly #probe: { readonly path: string; readonly text: string }
  #unsavedCode: ReadonlyMap<string, string> = new Map()

  private constructor(settings: Settings, config: string, backend: Backend) {
    this.#saved = settings.memory
    this.#memory = new Map(settings.memory)
    this.catalog = new Catalog({ ...settings, memory: this.#memory, revalidate: 0 }, COMPILER)
    this.config = config
    this.#backend = backend
    this.#shadows = new Shadows(this.catalog)
    const probe = path.join(path.dirname(config), 'locals.strana.ts')
    this.#probe = {
      path: probe,
      text: `import * as __ from ${JSON.stringify(operationsFor(probe))};\n__.locals.valueOf`,
    }
  }

  /** Fails with a `SetupError` where there is no TypeScript. `project` is a tsconfig; by default, the nearest to the views. */
  static async open(settings: Settings, project?: string): Promise<TypeChecker> {
    const config = project === undefined ? findConfig(settings.roots[0] as string) : path.resolve(project)
    return new TypeChecker(settings, config, await openBackend(config))
  }

  /** The files that the project's tsconfig lists. */
  get sources(): readonly string[] {
    return this.#backend.sources
  }

  /** Gives a template's unsaved text. With no `text`, its file is read again. */
  setText(name: string, text: string | undefined): void {
    const current = text ?? this.#saved.get(name)
    if (current === undefined) this.#memory.delete(name)
    else this.#memory.set(name, current)
  }

  /** Gives the unsaved text of the app's own files, by path. It replaces all that was given before. */
  setUnsavedCode(texts: ReadonlyMap<string, string>): void {
    this.#unsavedCode = texts
  }

  /** Says that files on disk have changed. A template's change is noticed without this. */
  filesChanged(paths: readonly string[]): void {
    if (paths.length > 0) this.#backend.changed(paths)
  }

  /** Brings TypeScript up to date for these templates. Fails with a `SetupError` while the project is broken. */
  async update(names: readonly string[]): Promise<void> {
    this.#shadows.update(names)
    const texts = this.#shadows.all.map((one) => [one.path, one.shadow.text] as const)
    await this.#backend.update(new Map([[this.#probe.path, this.#probe.text], ...texts, ...this.#unsavedCode]))
  }

  /** The mistakes in the templates of the last `update`. One in a partial with no props is found through each file that uses it. */
  async errors(): Promise<TemplateError[]> {
    const [[fault], ...errors] = await Promise.all([
      this.#backend.diagnostics(this.#probe.path),
      ...this.#shadows.all.map((one) => this.#errorsIn(one)),
    ])
    // Every type would be `any`, and every template would pass.
    if (fault) throw new SetupError(`TypeScript cannot read Strana's types under ${this.config}: ${fault.message}`)
    return errors.flat().filter(({ code }) => this.#backend.checksIndexes || code !== asErrorCode('unchecked-index'))
  }

  /** The names in `Locals` and `Express.Locals`. */
  locals(): Promise<string[]> {
    return this.#keysAt(this.#probe.path, this.#probe.text.lastIndexOf('.') + 1)
  }

  async hover(name: string, offset: number): Promise<TypeHover | undefined> {
    const spot = this.#inShadow(name, offset)
    const found = spot && (await this.#backend.hover(spot.path, spot.offset))
    const span = found && spot.shadow.toTemplate(found.start, found.end)
    return span && { span, text: withoutGeneratedNames(found.text), documentation: found.documentation }
  }

  /** What could stand in place of the name at `offset`: the keys of its owner, or the variables. */
  async completions(name: string, offset: number): Promise<string[]> {
    const spot = this.#inShadow(name, offset)
    if (!spot) return []
    const { path: file, shadow } = spot
    const [word, outer] = shadow.around(spot.offset, spot.offset).map(({ role }) => role)
    if (word?.kind === 'word' && word.variables) return [...new Set([...word.variables(), ...(await this.locals())])]
    const nearby = outer?.kind === 'lookup' ? (outer.nearby ?? []).filter((other) => !other.includes(' ')) : []
    return [...new Set([...nearby, ...(await this.#keysAt(file, spot.offset))])]
  }

  /** The strings that the types allow in place of the literal `text`, which must be like no other in the templates. */
  async stringsFor(text: string): Promise<string[]> {
    const literal = new RegExp(escapeRegExp(JSON.stringify(text)), 'g')
    const asked = this.#shadows.all.flatMap(({ path: file, shadow }) =>
      [...shadow.text.matchAll(literal)].map(({ index }) => this.#backend.completions(file, index + 1)),
    )
    return [...new Set((await Promise.all(asked)).flat())].filter((one) => one !== text)
  }

  /** Where the name at `offset` is declared, in a template or in the app's code. */
  async definitions(name: string, offset: number): Promise<Location[]> {
    const spot = this.#inShadow(name, offset)
    const found = spot ? await this.#backend.definitions(spot.path, spot.offset) : []
    return found.flatMap((location) => {
      const shadowed = this.#shadows.all.find((one) => one.path === location.path)
      if (!shadowed) return location
      const span = shadowed.shadow.toTemplate(location.start, location.end)
      return span
        ? { path: templatePath(this.catalog.settings.roots, span.source.name), start: span.start, end: span.end }
        : []
    })
  }

  close(): void {
    this.#backend.close()
  }

  async #errorsIn({ path: file, shadow, faults, file: { source } }: Shadowed): Promise<TemplateError[]> {
    const diagnostics = await this.#backend.diagnostics(file)
    // After a slip in a type's syntax, the rest of the shadow may have been misread.
    const slip = diagnostics.filter(isSyntactic).sort((a, b) => a.start - b.start)[0]
    const keysAt = (offset: number) => this.#keysAt(file, offset)
    const errors = await Promise.all((slip ? [slip] : diagnostics).map((one) => explain(one, shadow, source, keysAt)))
    return [...faults, ...errors.filter((error) => error !== undefined)]
  }

  async #keysAt(file: string, offset: number): Promise<string[]> {
    return (await this.#backend.completions(file, offset)).filter(
      (key) => !/^(?: raw|__(?:Types|render|item\d+)?)$|__\d+$/.test(key),
    )
  }

  /** Finds a template's offset in its shadow. For a file with no types, it looks in the shadows of its users. */
  #inShadow(name: string, offset: number) {
    const own = this.#shadows.get(name)
    for (const { path: file, shadow } of own ? [own] : this.#shadows.all) {
      const found = shadow.toShadow(name, offset)
      if (found !== undefined) return { path: file, shadow, offset: found }
    }
    return undefined
  }
}
