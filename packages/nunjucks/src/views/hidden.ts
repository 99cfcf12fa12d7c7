import { constant, type Expression, literalText, type Span } from '#internal'

/** The modifiers, and the action, that only the parser asks for. No template can write a name with a space. */
export const HIDDEN = {
  /** Gives the `this` of filters, for a custom tag's method. */
  context: 'nunjucks context',
  /** Calls a filter that a custom tag's node names. */
  filter: 'nunjucks filter',
  /** Marks a list or object that may hold encoded strings. */
  holder: 'nunjucks holder',
  /** Reads a name from the data and the globals, and never from the engine's own constants. */
  lookup: 'nunjucks lookup',
  /** Gives the object to call a method on, for those that change their owner and for Jinja's. */
  methods: 'nunjucks methods',
  /** Gives markup a string's methods. */
  safeString: 'nunjucks safe string',
  /** Jinja's `items[from:to:by]`. */
  slice: 'nunjucks slice',
  /** The action that runs a custom tag. */
  tag: 'nunjucks tag',
  /** Resolves a computed template name. */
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
