import type { Span } from '../../errors/source.js'
import {
  type Body,
  type Expression,
  literalText,
  type Parameter,
  type ParsedFile,
  type StatementOf,
} from '../syntax/ast.js'
import { statementsIn } from '../syntax/walk.js'
import { type Definition, definitionsIn } from './definitions.js'

/** A file's top-level declarations. */
export interface Declarations {
  readonly parentTag: StatementOf<'extends'> | undefined
  readonly props: readonly Parameter[] | undefined
  readonly typeImports: readonly Span[]
  readonly macros: readonly StatementOf<'macro'>[]
  /** The variables that importing it gives. */
  readonly exports: ReadonlySet<string>
}

/** A template's name, as a tag writes it. */
export interface Reference {
  readonly kind: 'include' | 'component' | 'extends' | 'import'
  readonly name: string
  readonly span: Span
}

const declarations = new WeakMap<Body, Declarations>()
const references = new WeakMap<Body, readonly Reference[]>()

export function declarationsOf({ body }: ParsedFile): Declarations {
  let found = declarations.get(body)
  if (!found) {
    const top = body.flatMap((statement) => (statement.kind === 'group' ? statement.body : statement))
    found = {
      parentTag: body.find((statement) => statement.kind === 'extends'),
      props: top.find((statement) => statement.kind === 'props')?.props,
      typeImports: top.flatMap((statement) => (statement.kind === 'importType' ? statement.clause : [])),
      macros: top.filter((statement) => statement.kind === 'macro'),
      exports: new Set(body.findLast((statement) => statement.kind === 'export')?.names),
    }
    declarations.set(body, found)
  }
  return found
}

/** What importing a file gives, by name. */
export function exportsOf(file: ParsedFile): Map<string, Definition> {
  const { exports } = declarationsOf(file)
  return new Map(definitionsIn(file.body).flatMap((one) => (exports.has(one.name) ? [[one.name, one]] : [])))
}

/** What a name stands for: one definition, or a whole file, as after `import "forms" as forms`. */
export type Referent =
  | { readonly kind: 'definition'; readonly definition: Definition }
  | { readonly kind: 'file'; readonly file: ParsedFile }

/** Follows an import into its file. One that cannot be followed, and any other definition, stands for itself. */
export function referentOf(definition: Definition, load: (name: Expression) => ParsedFile | undefined): Referent {
  const { name, statement } = definition
  if (statement.kind !== 'import') return { kind: 'definition', definition }
  const file = load(statement.name)
  if (!file) return { kind: 'definition', definition }
  const exported = exportedAs(name, statement)
  if (exported === undefined) return { kind: 'file', file }
  return { kind: 'definition', definition: exportsOf(file).get(exported) ?? definition }
}

/** The export that an import binds to `name`, or nothing if it binds the whole file. */
export function exportedAs(name: string, { targets }: StatementOf<'import'>): string | undefined {
  return targets.findLast((target) => target.name === name)?.exported
}

/** What `owner.key` stands for, if the owner is a whole file. */
export function memberOf(owner: Referent | undefined, key: string | undefined): Referent | undefined {
  const definition = owner?.kind === 'file' && key !== undefined ? exportsOf(owner.file).get(key) : undefined
  return definition && { kind: 'definition', definition }
}

/** The macro that a name stands for, if it stands for one. */
export function macroOf(referent: Referent | undefined): StatementOf<'macro'> | undefined {
  const definition = referent?.kind === 'definition' ? referent.definition : undefined
  return definition?.kind === 'macro' && definition.statement.kind === 'macro' ? definition.statement : undefined
}

/** The templates that a body names in quotes. */
export function referencesIn(body: Body): readonly Reference[] {
  let found = references.get(body)
  if (!found) {
    found = statementsIn(body, 'include', 'component', 'extends', 'import').flatMap(({ kind, name }) =>
      templatesNamedBy(name).map((one) => ({ kind, ...one })),
    )
    references.set(body, found)
  }
  return found
}

/** The names that an expression spells out, through any choices between them. */
export function templatesNamedBy(expression: Expression): { name: string; span: Span }[] {
  if (expression.kind === 'choice') return [expression.yes, expression.no].flatMap(templatesNamedBy)
  const name = literalText(expression)
  return name === undefined ? [] : [{ name, span: expression.span }]
}
