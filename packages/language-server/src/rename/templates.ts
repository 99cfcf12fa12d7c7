import { unlessBroken } from '#check'
import {
  type Analysis,
  analyse,
  type Body,
  type Catalog,
  declarationsOf,
  type Expression,
  isSpeltOut,
  literalText,
  type ParsedFile,
  type Point,
  type Read,
  referencesIn,
  type Source,
  type Statement,
  type StatementOf,
  walk,
} from '#internal'
import { ancestorsIn, type Finder, familiesOf, filesNamedBy } from '../features/names.js'
import type { Views } from '../project/views.js'
import { mend } from '../text/mend.js'
import type { AppCode } from './app-code.js'

/** A file with its ancestors folded in. */
export interface Family {
  readonly file: ParsedFile
  readonly analysis: Analysis
  readonly reads: readonly Read[]
  readonly statements: readonly Statement[]
}

/** A tag that brings another file in. */
export interface Embedding {
  readonly statement: StatementOf<'include' | 'component' | 'import'>
  readonly family: Family
  readonly point: Point
  /** Whether the tag names the file. Otherwise it computes a name that may be the file's. */
  readonly isCertain: boolean
}

/** All of a project's templates at one moment, and how they reach each other. */
export class Templates implements Finder {
  readonly catalog: Catalog
  readonly code: AppCode
  readonly files = new Map<string, ParsedFile>()
  readonly families: Family[] = []
  /** The files that have a parent or an ancestor whose name is computed. */
  readonly withUnknownAncestor: ParsedFile[] = []
  readonly #views: Views
  readonly #embeddings = new Map<ParsedFile, Embedding[]>()
  readonly #extended = new Set<ParsedFile>()

  /** `replaced` stand in for the files of their names. */
  constructor(views: Views, code: AppCode, replaced: readonly ParsedFile[] = []) {
    this.#views = views
    this.catalog = views.catalog
    this.code = code
    const names = new Set(views.names)
    for (const name of names) {
      const source = views.sourceOf(name)
      const file =
        replaced.find((one) => one.source.name === name) ?? (source && mend(source, this.catalog.parseSettings))
      if (!file) continue
      this.files.set(name, file)
      for (const reference of referencesIn(file.body)) names.add(views.resolve(reference.name, file.source) ?? name)
    }
    for (const file of this.files.values()) this.#addFamilies(file)
    for (const family of this.families) this.#addEmbeddings(family)
  }

  follow(name: string, from: Source): ParsedFile | undefined {
    return this.files.get(this.#views.resolve(name, from) ?? '')
  }

  embeddingsOf(file: ParsedFile): readonly Embedding[] {
    return this.#embeddings.get(file) ?? []
  }

  /** Whether the app may render it by itself: no template uses it, or the app's code names it. */
  isPage(file: ParsedFile): boolean {
    const isUsed = this.#extended.has(file) || this.embeddingsOf(file).some(({ isCertain }) => isCertain)
    const { name } = file.source
    const { layout } = this.catalog.settings
    const isLayout = layout !== false && this.#views.sourceOf(layout)?.name === name
    return !isUsed || isLayout || this.code.rendering(name) !== undefined
  }

  /** The files that a tag's name may stand for. */
  targetsOf(name: Expression): ParsedFile[] {
    if (isSpeltOut(name)) return filesNamedBy(this, name)
    const prefix = knownStartOf(name)
    const all = [...this.files.values()].filter(({ source }) => source !== name.span.source)
    return prefix.startsWith('.') ? all : all.filter(({ source }) => source.name.startsWith(prefix.replace(/^\//, '')))
  }

  #addFamilies(file: ParsedFile): void {
    const ancestors = ancestorsIn(this, file)
    for (const ancestor of ancestors) this.#extended.add(ancestor)
    const parentNames = [file, ...ancestors].flatMap((one) => declarationsOf(one).parentTag?.name ?? [])
    if (!parentNames.every(isSpeltOut)) this.withUnknownAncestor.push(file)

    const whole = (unlessBroken(() => familiesOf(this, file)) ?? []).map((body) => familyOf(file, body))
    this.families.push(...whole)
    if (parentNames.length === 0 && whole.length > 0) return
    // No family holds a block that its parents lack, or a print outside the blocks.
    const seen = new Set<unknown>(
      whole.flatMap(({ reads, statements }) => [
        ...reads.map((one) => one.variable),
        ...statements.map((one) => one.span),
      ]),
    )
    const own = familyOf(file, file.body)
    const reads = own.reads.filter(({ variable }) => !seen.has(variable))
    this.families.push({ ...own, reads, statements: own.statements.filter(({ span }) => !seen.has(span)) })
  }

  #addEmbeddings(family: Family): void {
    for (const statement of family.statements) {
      if (statement.kind !== 'include' && statement.kind !== 'component' && statement.kind !== 'import') continue
      const point = family.analysis.pointOf(statement)
      const embedding = { statement, family, point, isCertain: isSpeltOut(statement.name) }
      for (const target of this.targetsOf(statement.name))
        if (!this.#embeddings.get(target)?.push(embedding)) this.#embeddings.set(target, [embedding])
    }
  }
}

function familyOf(file: ParsedFile, body: Body): Family {
  const analysis = analyse(body)
  const statements: Statement[] = []
  walk(analysis.body, (statement) => statements.push(statement))
  return { file, analysis, reads: analysis.reads, statements }
}

/** `icons/` for `"icons/" + name`. */
function knownStartOf(name: Expression): string {
  const isJoined = (name.kind === 'binary' || name.kind === 'javascriptBinary') && name.operator === '+'
  return isJoined ? knownStartOf(name.left) : (literalText(name) ?? '')
}
