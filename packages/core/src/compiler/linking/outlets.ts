import { type Body, constant, type Expression, literalText } from '../syntax/ast.js'
import { reads } from '../syntax/walk.js'
import type { Step, Steps } from './steps.js'

/**
 * The variables through which a file shows content from outside: the `slot` and `slots` of a component or macro, a
 * macro's `caller`, or a layout's `body`. Printing one puts the content right there, so that it is escaped for
 * that place and streams with the rest.
 */
export interface Outlets {
  /** The variables that still have this meaning; a loop or binding of the same name takes it away. */
  names: readonly string[]
  readonly content: {
    /** Whether the outlet with this key has content. The key of `slot` and of `body` is empty. */
    has(key: string): boolean
    fill(key: string, print: Step & { kind: 'print' }, args: readonly Expression[]): Steps
    /** Set once the variables are needed as values too. */
    readAsValue: boolean
  }
}

export function outletKey(expression: Expression, outlets: Outlets | undefined): string | undefined {
  const root = expression.kind === 'member' ? expression.owner : expression
  if (root.kind !== 'variable' || !outlets?.names.includes(root.name)) return undefined
  if (expression.kind === 'member') return root.name === 'slots' ? literalText(expression.key) || undefined : undefined
  return root.name === 'slots' ? undefined : ''
}

/** Answers `if slots.footer` now, so that the slot is not rendered once to be tested and again to be shown. */
export function foldOutletTests(test: Expression, outlets: Outlets | undefined): Expression {
  if (!outlets) return test
  const key = outletKey(test, outlets)
  if (key !== undefined) return constant(outlets.content.has(key), test.span)
  if (test.kind === 'not') return { ...test, operand: foldOutletTests(test.operand, outlets) }
  if (test.kind !== 'and' && test.kind !== 'or') return test
  return { ...test, left: foldOutletTests(test.left, outlets), right: foldOutletTests(test.right, outlets) }
}

export function noteReads(expressions: readonly Expression[], outlets: Outlets | undefined): void {
  if (outlets?.names.some((name) => expressions.some((value) => reads(value, name)))) outlets.content.readAsValue = true
}

export function shadowed(outlets: Outlets | undefined, names: readonly string[]): Outlets | undefined {
  if (!outlets?.names.some((name) => names.includes(name))) return outlets
  return { names: outlets.names.filter((name) => !names.includes(name)), content: outlets.content }
}

export function isBlank(body: Body | undefined): boolean {
  return (body ?? []).every((statement) => statement.kind === 'text' && statement.text.trim() === '')
}
