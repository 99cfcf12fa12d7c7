import type { Untyped } from '../api/base.js'
import type { ConfigureOptions } from '../api/options.js'

export type AppFunction = (this: Untyped, ...args: Untyped[]) => Untyped

/** What rendering reads of an `Environment`. Apps change these fields directly, so none is copied. */
export interface Host {
  readonly opts: ConfigureOptions
  readonly loaders: readonly Untyped[]
  readonly globals: object
  readonly filters: Readonly<Record<string, AppFunction>>
  readonly tests: Readonly<Record<string, AppFunction>>
  readonly asyncFilters: readonly string[]
  readonly extensionsList: readonly Untyped[]
  getFilter(name: string): AppFunction
  getTest(name: string): AppFunction
  getExtension(name: string): unknown
  resolveTemplate(loader: unknown, parentPath: string | undefined, name: string): string
  emit(event: string, ...args: unknown[]): void
}

/** What rendering reads of a `Template`. */
export interface TemplateText {
  readonly tmplStr: string
  readonly path: string | undefined
}
