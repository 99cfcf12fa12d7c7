import { TemplateError } from '../../errors/errors.js'
import type { Expression, ExpressionOf } from './ast.js'
import type { OpenTag } from './open-tag.js'

const IS_NO_FUNCTION = { table: 'operation', name: 'isNoFunction' } as const

/*
 * Language 1 had no calls, and took `a(b)` among an action's arguments for two of them. Such a tag is read both ways, and
 * the second reading holds where `a` turns out to hold a value that is no function.
 */

export interface Readings<Reading> {
  readonly usual: Reading
  /** With each bracket that touches a name beginning an argument, if the tag can be read so. */
  readonly apart: { readonly reading: Reading; readonly test: Expression } | undefined
}

export function readBothWays<Reading>({ scanner, expressions }: OpenTag, read: () => Reading): Readings<Reading> {
  const start = scanner.next
  const usual = read()
  const end = scanner.next
  const test = expressions.firstCall && testOf(expressions.firstCall)
  if (!test) return { usual, apart: undefined }
  try {
    scanner.goTo(start)
    return { usual, apart: { reading: expressions.withoutCalls(read), test } }
  } catch (error) {
    if (error instanceof TemplateError) return { usual, apart: undefined }
    throw error
  } finally {
    scanner.goTo(end)
  }
}

/** What `pick` makes of the reading that holds. */
export function either<Reading>(
  { usual, apart }: Readings<Reading>,
  pick: (reading: Reading) => Expression,
): Expression {
  const no = pick(usual)
  return apart ? { kind: 'choice', test: apart.test, yes: pick(apart.reading), no, span: no.span } : no
}

/** Whether `either` made it. */
export function hasTwoReadings({ test }: ExpressionOf<'choice'>): boolean {
  return test.kind === 'modifier' && test.builtin === IS_NO_FUNCTION
}

function testOf({ callee, span }: ExpressionOf<'call'>): Expression | undefined {
  const input = uncalled(callee)
  return (
    input && {
      kind: 'modifier',
      input,
      name: '',
      nameSpan: span,
      builtin: IS_NO_FUNCTION,
      args: [],
      convention: 'nunjucks',
      span,
    }
  )
}

/** A path that calls nothing on its way, since the reading that holds goes along it again. */
function uncalled(path: Expression): Expression | undefined {
  if (path.kind === 'literal') return path
  if (path.kind === 'variable') return { ...path, isPlainRead: true }
  if (path.kind !== 'member') return undefined
  const [owner, key] = [uncalled(path.owner), uncalled(path.key)]
  return owner && key && { ...path, owner, key, isPlainRead: true }
}
