import {
  analyse,
  ancestorsOf,
  declarationsOf,
  type Files,
  literalText,
  type Parameter,
  type ParsedFile,
  parentFor,
  type StatementOf,
} from '#internal'

/** Whether a file has props, or a macro with a typed parameter. Without either, it is checked only where another uses it. */
export function hasTypes(file: ParsedFile): boolean {
  const { props, macros } = declarationsOf(file)
  return props !== undefined || macros.some(isTyped)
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
  const ancestors = ancestorsOf(file, (tag) => {
    const name = literalText(tag.name)
    const site = { span: tag.name.span, via: undefined }
    return name === undefined ? [] : [parentFor(loader.load(name, site), site, loader)]
  })
  const files = [file, ...ancestors]
  const props: Parameter[] = []
  const supplied = new Set<string>()
  for (const member of files) {
    props.push(...(declarationsOf(member).props ?? []).filter(({ name }) => !supplied.has(name)))
    // Only what is outside a child's blocks has run by the time its parent starts.
    const { top } = analyse(member.body.filter(({ kind }) => kind !== 'block' && kind !== 'macro'))
    for (const name of top.bindings.keys()) supplied.add(name)
  }
  const isComplete =
    !declarationsOf(ancestors.at(-1) ?? file).parentTag && files.every((one) => declarationsOf(one).props)
  return { files, props, isComplete }
}
