import { constant, type Expression, literalText, type Span } from '#internal'

/** The modifiers, and the action, that only the parser asks for. No template can write a name with a space. */
export const HIDDEN = {
  context: 'nunjucks context',
  filter: 'nunjucks filter',
  holder: 'nunjucks holder',
  methods: 'nunjucks methods',
  safeString: 'nunjucks safe string',
  slice: 'nunjucks slice',
  tag: 'nunjucks tag',
  template: 'nunjucks template',
} as const

/** A filter and a test may share a name. */
export const testModifier = (name: string) => `is ${name}`

export function hiddenCall(name: string, [input, ...args]: readonly Expression[], span: Span): Expression {
  const value = input ?? constant(undefined, span)
  const builtin = { table: 'modifier', name } as const
  return { kind: 'modifier', input: value, name, nameSpan: span, builtin, args, convention: 'nunjucks', span }
}

/** A name that is known only while rendering may be a `Template`, or one that an async loader has yet to fetch. */
export function withNameResolved(name: Expression, evenIfLiteral = false): Expression {
  if (literalText(name) !== undefined && !evenIfLiteral) return name
  return hiddenCall(HIDDEN.template, [name, constant(name.span.source.name, name.span)], name.span)
}
