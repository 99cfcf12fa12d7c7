import type { TemplateError } from '#core'
import {
  type Catalog,
  type Dependency,
  declarationsOf,
  didYouMean,
  literalText,
  type ParsedFile,
  quote,
  statementsIn,
} from '#internal'
import { warningAt } from './codes.js'
import { unlessBroken } from './errors.js'

/** The names of the stacks in some files. Nothing, if one of them is computed. */
type Stacks = ReadonlySet<string> | undefined

/** Finds the pushes that no stack shows. It reads the whole project only if a page's own files lack the stack. */
export class PushCheck {
  readonly #catalog: Catalog
  readonly #listProject: (() => readonly string[]) | undefined
  #project: { readonly stacks: Stacks } | undefined

  constructor(catalog: Catalog, listProject: (() => readonly string[]) | undefined) {
    this.#catalog = catalog
    this.#listProject = listProject
  }

  /**
   * `used` is all that the file extends, includes and imports. A child that `isWholePage` gets no layout, so those files
   * hold all its stacks. Any other file may be rendered inside any template.
   */
  warnings(template: string, used: readonly Dependency[], isWholePage: boolean): TemplateError[] {
    // It has just compiled, but may have been saved again since.
    const file = unlessBroken(() => this.#catalog.parsed(this.#catalog.named(template)))
    const pushes = file ? statementsIn(file.body, 'push') : []
    if (!file || pushes.length === 0) return []
    const files = [file, ...used.flatMap((one) => unlessBroken(() => this.#catalog.parsed(one.file)) ?? [])]
    const own = stacksIn(files)
    return pushes.flatMap(({ name: written }) => {
      const name = literalText(written)
      if (name === undefined || !own || own.has(name)) return []
      const isClosed = isWholePage && declarationsOf(file).parentTag && !files.some(namesComputedFile)
      const stacks = isClosed ? own : this.#projectStacks()
      if (!stacks || stacks.has(name)) return []
      const reason = `${isClosed ? 'this page has no' : 'no template has a'} stack ${quote(name)}, so this never shows`
      return warningAt({ span: written.span, via: undefined }, 'unshown-push', reason + didYouMean(name, stacks))
    })
  }

  #projectStacks(): Stacks {
    if (!this.#project && this.#listProject) {
      const catalog = this.#catalog
      const { layout, memory } = catalog.settings
      const names = new Set([...this.#listProject(), ...memory.keys(), ...(layout === false ? [] : [layout])])
      const files = [...names].map((name) => unlessBroken(() => catalog.parsed(catalog.named(name))))
      // A file that is being edited may hold the stack.
      this.#project = { stacks: files.every((file) => file !== undefined) ? stacksIn(files) : undefined }
    }
    return this.#project?.stacks
  }
}

function stacksIn(files: readonly ParsedFile[]): Stacks {
  const names = files.flatMap(({ body }) => statementsIn(body, 'stack')).map(({ name }) => literalText(name))
  return names.every((name) => name !== undefined) ? new Set(names) : undefined
}

function namesComputedFile({ body }: ParsedFile): boolean {
  return statementsIn(body, 'extends', 'include', 'component', 'import').some(
    ({ name }) => literalText(name) === undefined,
  )
}
