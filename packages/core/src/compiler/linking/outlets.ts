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
    /** Whether the outlet with this key has content, if that is known yet. The key of `slot` and of `body` is empty. */
    has(key: string): boolean | undefined
    fill(key: string, print: Step & { kind: 'print' }, args: readonly Expression[]): Steps
    /** Set once the variables are needed as values too. */
    readAsValue: boolean
  }
}

/** For a macro's own function, which is handed its content while rendering. */
export function handedOutlets(): Outlets {
  return { names: ['slot', 'slots'], content: { has: () => undefined, fill: (_, print) => [print], readAsValue: true } }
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
  if (key !== undefined) {
    const has = outlets.content.has(key)
    // A plain read calls nothing, so it finds the slot without rendering it.
    return has === undefined ? ({ ...test, isPlainRead: true } as Expression) : constant(has, test.span)
  }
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
