import {
  type Body,
  bodiesOf,
  type Expression,
  expressionsOf,
  literalText,
  operandsOf,
  type Span,
  type Statement,
  statementsIn,
  textOf,
  walk,
} from '#internal'

/** A template's name, as a tag writes it. */
export interface Reference {
  readonly kind: 'include' | 'component' | 'extends' | 'import'
  readonly name: string
  readonly span: Span
}

/** A variable, and the statement that makes it. */
export interface Definition {
  readonly name: string
  readonly span: Span
  readonly statement: Statement
}

const references = new WeakMap<Body, Reference[]>()

export function holds({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end
}

export function referencesIn(body: Body): readonly Reference[] {
  let found = references.get(body)
  if (!found) {
    found = statementsIn(body, 'include', 'component', 'extends', 'import').flatMap(({ kind, name }) =>
      namesIn(name).map((one) => ({ kind, ...one })),
    )
    references.set(body, found)
  }
  return found
}

function namesIn(expression: Expression): { name: string; span: Span }[] {
  if (expression.kind === 'choice') return [expression.yes, expression.no].flatMap(namesIn)
  const name = literalText(expression)
  return name === undefined ? [] : [{ name, span: expression.span }]
}

/** The variables that a file has made by the tag at `offset`, the nearest last. Those with a space are the compiler's. */
export function definitionsAt(body: Body, offset: number): Definition[] {
  return (reach(body, offset) ?? body.flatMap(madeBy)).filter(({ name }) => !name.includes(' '))
}

export function definitionsIn(body: Body): Definition[] {
  const found: Definition[] = []
  walk(body, (statement) => found.push(...madeBy(statement), ...madeInside(statement)))
  return found
}

function reach(body: Body, offset: number): Definition[] | undefined {
  const made: Definition[] = []
  for (const statement of body) {
    for (const inner of bodiesOf(statement)) {
      const found = reach(inner, offset)
      if (!found) continue
      // A macro also sees those that come after it.
      const later = statement.kind === 'macro' ? body.filter(({ kind }) => kind === 'macro' || kind === 'import') : []
      const own = statement.kind === 'for' && inner === statement.empty ? [] : madeInside(statement)
      return [...later.flatMap(madeBy), ...made, ...own, ...found]
    }
    if (expressionsOf(statement).some((expression) => isWrittenAt(expression, offset))) return made
    made.push(...madeBy(statement))
  }
  return undefined
}

/** What a dialect adds of its own has the span of a whole tag. */
function isWrittenAt(expression: Expression, offset: number): boolean {
  if (!textOf(expression.span).startsWith('{%')) return holds(expression.span, offset)
  return operandsOf(expression).some((operand) => isWrittenAt(operand, offset))
}

/** For the statements after it. */
function madeBy(statement: Statement): Definition[] {
  switch (statement.kind) {
    case 'set':
    case 'capture':
    case 'macro':
      return [defined(statement, statement.name)]
    case 'import':
      return statement.targets.map(({ name, span }) => ({ name, span, statement }))
    case 'props':
      return statement.props.map(({ name, nameSpan: span }) => ({ name, span, statement }))
    case 'action':
      return statement.target === undefined ? [] : [defined(statement, statement.target)]
    case 'if':
    case 'group':
    case 'autoescape':
      return bodiesOf(statement).flat().flatMap(madeBy)
    default:
      return []
  }
}

/** For its bodies. */
function madeInside(statement: Statement): Definition[] {
  switch (statement.kind) {
    case 'for':
      return [...statement.targets, 'forloop'].map((name) => defined(statement, name))
    case 'with':
      return statement.bindings.map(({ name, nameSpan: span }) => ({ name, span, statement }))
    case 'macro':
    case 'call':
      return statement.parameters.map(({ name, nameSpan: span }) => ({ name, span, statement }))
    default:
      return []
  }
}

function defined(statement: Statement, name: string): Definition {
  return { name, span: nameIn(statement.span, name), statement }
}

/** Where a tag writes `name`, which the AST does not keep for every kind. Failing that, the whole tag. */
export function nameIn(tag: Span, name: string): Span {
  const [, ...words] = textOf(tag).matchAll(/[\p{L}\p{M}\p{N}_$][\p{L}\p{M}\p{N}_$.:-]*/gu)
  const word = words.find(([written]) => written === name)
  return word ? { source: tag.source, start: tag.start + word.index, end: tag.start + word.index + name.length } : tag
}
