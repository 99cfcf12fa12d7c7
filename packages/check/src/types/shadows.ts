import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { TemplateError } from '#core'
import { type Catalog, type Dependency, isFile, rankOf, type Source, type TemplateFile } from '#internal'
import { unlessBroken } from '../errors.js'
import { hasTypes } from './declarations.js'
import { shadowOf } from './shadow/file.js'
import type { Shadow } from './shadow/text.js'

export interface Shadowed {
  readonly file: TemplateFile
  /** Beside the template, so that its imports mean what they would there. No such file is written. */
  readonly path: string
  readonly shadow: Shadow
  readonly faults: readonly TemplateError[]
  readonly dependencies: readonly Dependency[]
  /** Whether each file that it names could be read. If not, it is written again at every update. */
  readonly isWhole: boolean
}

/** The build puts this code in several places under `dist`, and the tests run it from `src`. */
const OPERATIONS = fileURLToPath(import.meta.url).replace(
  /^(.*[/\\])(?:dist|packages[/\\]check[/\\]src)[/\\].*$/s,
  '$1dist/types/core/ambient/operations.js',
)

/** Where a template lies, or would lie if it were saved. */
export function templatePath(roots: readonly string[], name: string): string {
  const { plain, rank } = rankOf(name)
  const paths = roots.map((root) => path.join(root, plain))
  return paths.filter(isFile).at(rank - 1) ?? path.join(roots[0] as string, name)
}

export function specifier(from: string, to: string): string {
  const relative = path.relative(path.dirname(from), to).split(path.sep).join('/')
  return path.isAbsolute(relative) || relative.startsWith('../') ? relative : `./${relative}`
}

export function operationsFor(shadowPath: string): string {
  return specifier(shadowPath, OPERATIONS)
}

/** The shadows of a catalog's templates. Each is written again only when a file that went into it has changed. */
export class Shadows {
  readonly #catalog: Catalog
  #byName = new Map<string, Shadowed>()

  constructor(catalog: Catalog) {
    this.#catalog = catalog
  }

  get all(): Shadowed[] {
    return [...this.#byName.values()]
  }

  get(name: string): Shadowed | undefined {
    return this.#byName.get(name)
  }

  /** Keeps those of `names` that have types, and of the files that they name. */
  update(names: readonly string[]): void {
    const loaded = new Map<string, TemplateFile | undefined>()
    const load = (name: string) => {
      if (!loaded.has(name))
        loaded.set(
          name,
          unlessBroken(() => this.#catalog.named(name)),
        )
      return loaded.get(name)
    }
    const next = new Map<string, Shadowed>()
    const wanted = new Set(names)
    for (const name of wanted) {
      const file = load(name)
      const known = this.#byName.get(name)
      const isCurrent =
        known?.isWhole &&
        known.file === file &&
        known.dependencies.every((used) => load(used.file.source.name) === used.file)
      const shadowed = isCurrent ? known : file && unlessBroken(() => this.#write(file))
      if (!shadowed) continue
      next.set(shadowed.file.source.name, shadowed)
      for (const used of shadowed.dependencies) wanted.add(used.file.source.name)
    }
    this.#byName = next
  }

  #write(file: TemplateFile): Shadowed | undefined {
    const catalog = this.#catalog
    const parsed = catalog.parsed(file)
    if (!hasTypes(parsed)) return undefined
    const stem = ({ name }: Source) => `${templatePath(catalog.settings.roots, name)}.strana`
    const own = `${stem(file.source)}.ts`
    const dependencies: Dependency[] = []
    const loader = catalog.filesFor(file, dependencies)
    let isWhole = true
    const load: typeof loader.load = (name, site) => {
      try {
        return loader.load(name, site)
      } catch (error) {
        isWhole = false
        throw error
      }
    }
    const written = shadowOf(parsed, {
      catalog,
      files: { ...loader, load },
      operations: operationsFor(own),
      specifierOf: (source) => specifier(own, `${stem(source)}.js`),
    })
    return { ...written, file, path: own, dependencies, isWhole }
  }
}
