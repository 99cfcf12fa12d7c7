import type { Span } from '../../errors/source.js'
import type { ParsedFile } from '../syntax/ast.js'
import { type Body, type Expression, literalText, type Parameter, type StatementOf } from '../syntax/ast.js'
import { statementsIn } from '../syntax/walk.js'

/** What a file says of itself at its top. */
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

/** Where an expression chooses between names, each of them. */
export function templatesNamedBy(expression: Expression): { name: string; span: Span }[] {
  if (expression.kind === 'choice') return [expression.yes, expression.no].flatMap(templatesNamedBy)
  const name = literalText(expression)
  return name === undefined ? [] : [{ name, span: expression.span }]
}
