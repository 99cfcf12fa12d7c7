import type { ParsedFile } from '../compiler/syntax/ast.js'
import { languageOf } from '../compiler/variant.js'
import type { Source } from '../errors/source.js'
import type { PageLanguage } from '../runtime/program.js'
import type { CompiledTemplate } from '../runtime/render.js'

/** A file that a compiled template has copied from, and the name that it was asked for by. */
export interface Dependency {
  readonly name: string
  readonly from: Source
  readonly file: TemplateFile
}

/** A compiled template, with what must be unchanged for it to be used again. */
export interface Compilation {
  readonly compiled: CompiledTemplate
  readonly dependencies: readonly Dependency[]
  /** The parents that computed `extends` tags picked. */
  readonly parents: readonly TemplateFile[]
}

/** What the cache holds for one template. Everything but the source is made when it is first needed. */
export class TemplateFile {
  readonly key: string
  readonly source: Source
  /** Whether it is escaped as a page. */
  readonly autoescape: boolean
  /** What it starts in as a page. */
  readonly language: PageLanguage
  parsed: ParsedFile | undefined
  /** By the variant's key, and the keys of any chosen parents. */
  readonly compilations = new Map<string, Compilation>()

  constructor(key: string, source: Source, autoescape: boolean, language = languageOf(source.name)) {
    this.key = key
    this.source = source
    this.autoescape = autoescape
    this.language = language
  }
}
