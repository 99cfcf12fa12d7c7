import { type Arguments, type Body, constant, type Expression, isSpread, literalText } from '../syntax/ast.js'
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
    /** Whether an outlet shows anything, or `undefined` if only a render can tell. `slot` and `body` have the empty key. */
    has(key: string): boolean | undefined
    /** The steps that take the place of a print of the outlet. */
    fill(key: string, print: Step & { kind: 'print' }, given: Arguments): Steps
    /** Set once the variables are needed as values too. */
    readAsValue: boolean
  }
}

/** For a macro's own function, which is handed its content while rendering. */
export function handedOutlets(): Outlets {
  return { names: ['slot', 'slots'], content: { has: () => undefined, fill: (_, print) => [print], readAsValue: true } }
}

function outletKey(expression: Expression, outlets: Outlets | undefined): string | undefined {
  const root = expression.kind === 'member' ? expression.owner : expression
  if (root.kind !== 'variable' || !outlets?.names.includes(root.name)) return undefined
  if (expression.kind === 'member') return root.name === 'slots' ? literalText(expression.key) || undefined : undefined
  return root.name === 'slots' ? undefined : ''
}

const NO_ARGUMENTS: Arguments = { args: [], kwargs: [] }

/** The outlet that a print shows, as `slots.row` and `slots.row(item)` do, and what it is given. */
export function shownOutlet(
  value: Expression,
  outlets: Outlets | undefined,
): { key: string; given: Arguments } | undefined {
  const given = value.kind === 'call' ? value : NO_ARGUMENTS
  const key = outletKey(value.kind === 'call' ? value.callee : value, outlets)
  return key === undefined || valuesOf(given).some(isSpread) ? undefined : { key, given }
}

export function valuesOf({ args, kwargs }: Arguments): Expression[] {
  return [...args, ...kwargs.map(({ value }) => value)]
}

/** Replaces a test such as `slots.footer` with its answer, where that is known. Other reads of an outlet are noted. */
export function foldOutletTests(test: Expression, outlets: Outlets | undefined): Expression {
  if (!outlets) return test
  const key = outletKey(test, outlets)
  if (key !== undefined) {
    const has = outlets.content.has(key)
    return has === undefined ? test : constant(has, test.span)
  }
  if (test.kind === 'not') return { ...test, operand: foldOutletTests(test.operand, outlets) }
  if (test.kind === 'and' || test.kind === 'or')
    return { ...test, left: foldOutletTests(test.left, outlets), right: foldOutletTests(test.right, outlets) }
  noteReads([test], outlets)
  return test
}

/** Whether steps write anything but white space, or `undefined` if that depends on the data. */
export function showsAnything(steps: Steps): boolean | undefined {
  const answers = steps.map((step): boolean | undefined => {
    if (step.kind === 'text') return /\S/.test(step.text)
    if (step.kind === 'scope' || step.kind === 'slot') return showsAnything(step.body)
    // Rendering it to find out would hold the page up.
    if (step.kind === 'defer') return true
    if (step.kind !== 'if') return undefined
    const possible = step.branches.filter(({ test }) => test.kind !== 'literal' || test.value)
    const sure = possible.findIndex(({ test }) => test.kind === 'literal')
    const bodies = possible.slice(0, sure === -1 ? undefined : sure + 1).map(({ body }) => body)
    const [first, ...others] = (sure === -1 ? [...bodies, step.otherwise] : bodies).map(showsAnything)
    return others.every((other) => other === first) ? first : undefined
  })
  return answers.includes(true) || (answers.includes(undefined) ? undefined : false)
}

/** Sets `readAsValue` if any of the expressions mentions an outlet. */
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
