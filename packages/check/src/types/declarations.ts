import { TemplateError } from '#core'
import {
  type Body,
  type Files,
  literalText,
  type Parameter,
  type ParsedFile,
  type Span,
  type StatementOf,
  walk,
} from '#internal'

/** What a file says of its types. */
export interface Declarations {
  /** Without them, the file is checked only where another uses it. */
  readonly props: readonly Parameter[] | undefined
  readonly typeImports: readonly Span[]
  readonly macros: readonly StatementOf<'macro'>[]
  /** Whether it has props, or a macro with a typed parameter. */
  readonly hasTypes: boolean
}

const known = new WeakMap<Body, Declarations>()

export function declarationsOf({ body }: ParsedFile): Declarations {
  let declarations = known.get(body)
  if (!declarations) {
    const top = body.flatMap((statement) => (statement.kind === 'group' ? statement.body : statement))
    const props = top.find((statement) => statement.kind === 'props')?.props
    const macros = top.filter((statement) => statement.kind === 'macro')
    const typeImports = top.flatMap((statement) => (statement.kind === 'importType' ? statement.clause : []))
    declarations = { props, typeImports, macros, hasTypes: props !== undefined || macros.some(isTyped) }
    known.set(body, declarations)
  }
  return declarations
}

export function isTyped({ parameters }: StatementOf<'macro'>): boolean {
  return parameters.some(({ type }) => type !== undefined)
}

/** Whether leaving it out gives nothing, as against a default. */
export function mayBeNothing({ fallback }: Parameter): boolean {
  return fallback?.kind === 'literal' && fallback.value === undefined
}

/** The type of one that has none written: that of a plain default, and otherwise anything. */
export function impliedType({ fallback }: Parameter): string {
  const value = fallback?.kind === 'literal' ? fallback.value : undefined
  return value === undefined || value === null ? 'any' : typeof value
}

export interface Lineage {
  /** The file, and then its ancestors. */
  readonly files: readonly ParsedFile[]
  /** What the whole family must be given. A child's declaration or `set` stands in for an ancestor's prop. */
  readonly props: readonly Parameter[]
  /** Whether `props` is all that it reads: each of the files declares its own, and no parent is computed. */
  readonly isComplete: boolean
}

export function lineageOf(file: ParsedFile, loader: Files): Lineage {
  const files: ParsedFile[] = []
  const props: Parameter[] = []
  const supplied = new Set<string>()
  for (let next: ParsedFile | undefined = file; next && !files.includes(next); ) {
    files.push(next)
    props.push(...(declarationsOf(next).props ?? []).filter(({ name }) => !supplied.has(name)))
    for (const { name } of props) supplied.add(name)
    const tag: StatementOf<'extends'> | undefined = next.body.find((statement) => statement.kind === 'extends')
    if (!tag) return { files, props, isComplete: files.every((one) => declarationsOf(one).props) }
    const outsideBlocks = next.body.filter(({ kind }) => kind !== 'block' && kind !== 'macro')
    walk(outsideBlocks, (statement) => statement.kind === 'set' && supplied.add(statement.name))
    const parent = literalText(tag.name)
    next = parent === undefined ? undefined : loader.load(parent, { span: tag.name.span, via: undefined })
  }
  return { files, props, isComplete: false }
}

/** A template that cannot be read or parsed has no types. Compiling reports it. */
export function unlessBroken<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt()
  } catch (error) {
    if (error instanceof TemplateError) return undefined
    throw error
  }
}
