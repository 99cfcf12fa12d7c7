import { TemplateError } from '../../errors/errors.js'
import type { Expression, ExpressionOf } from './ast.js'
import type { OpenTag } from './open-tag.js'

const IS_NO_FUNCTION = { table: 'operation', name: 'isNoFunction' } as const

/*
 * The first release had no calls, and read `a(b)` among an action's arguments as the two arguments `a` and `(b)`. Such
 * templates must keep working, so the tag is parsed both ways. The old reading is used if `a` holds no function.
 */

interface Readings<Reading> {
  readonly usual: Reading
  /** The old reading, and the test for when to use it. None if the tag has no call, or cannot be read so. */
  readonly withoutCalls: { readonly reading: Reading; readonly test: Expression } | undefined
}

export function readBothWays<Reading>({ scanner, expressions }: OpenTag, read: () => Reading): Readings<Reading> {
  const start = scanner.next
  const usual = read()
  const end = scanner.next
  const test = expressions.firstCall && testOf(expressions.firstCall)
  if (!test) return { usual, withoutCalls: undefined }
  try {
    scanner.goTo(start)
    return { usual, withoutCalls: { reading: expressions.withoutCalls(read), test } }
  } catch (error) {
    if (error instanceof TemplateError) return { usual, withoutCalls: undefined }
    throw error
  } finally {
    scanner.goTo(end)
  }
}

/** An expression that chooses, while rendering, between what `pick` takes from each reading. */
export function either<Reading>(
  { usual, withoutCalls }: Readings<Reading>,
  pick: (reading: Reading) => Expression,
): Expression {
  const no = pick(usual)
  return withoutCalls
    ? { kind: 'choice', test: withoutCalls.test, yes: pick(withoutCalls.reading), no, span: no.span }
    : no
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

/** The path with plain reads. The chosen reading evaluates it again, so the test must call nothing on the way. */
function uncalled(path: Expression): Expression | undefined {
  if (path.kind === 'literal') return path
  if (path.kind === 'variable') return { ...path, isPlainRead: true }
  if (path.kind !== 'member') return undefined
  const [owner, key] = [uncalled(path.owner), uncalled(path.key)]
  return owner && key && { ...path, owner, key, isPlainRead: true }
}
