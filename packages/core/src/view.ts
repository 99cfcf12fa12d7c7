import type { ParsedFile } from './linking/inheritance.js'
import type { Unit } from './runtime/program.js'
import type { Render } from './runtime/render.js'
import type { Source } from './source.js'

/** A file that a compiled template has copied from, and the name that it was asked for by. */
export interface Dependency {
  readonly name: string
  readonly from: Source
  readonly view: View
}

export interface Build {
  readonly unit: Unit<Render>
  readonly dependencies: readonly Dependency[]
  /** The parents that computed `extends` tags picked. */
  readonly parents: readonly View[]
}

/** What the cache holds for one template. Everything but the source is made when it is first needed. */
export class View {
  readonly key: string
  readonly source: Source
  /** Whether it is escaped as a page. */
  readonly autoescape: boolean
  parsed: ParsedFile | undefined
  /** By the variant's key, and the keys of any chosen parents. */
  readonly builds = new Map<string, Build>()

  constructor(key: string, source: Source, autoescape: boolean) {
    this.key = key
    this.source = source
    this.autoescape = autoescape
  }
}
